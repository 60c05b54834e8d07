import type { Grading } from '../records/work.js';

export const assignmentWords = {
  name: 'Assignment',
  position: (number: number, count: number): string => `Exercise ${number} of ${count}`,
  scoreSoFar: (percent: number): string => `Score so far: ${percent}%`,
  finalScore: (percent: number): string => `Your score: ${percent}%`,
  gradings: {
    first: 'Your first try in each box counts.',
    final: 'Your final answer in each box counts, unless a hint has shown the value.',
  } satisfies Record<Grading, string>,
  next: 'Next exercise',
  complete: 'You have finished the assignment.',

  noGradebook:
    'Your score is not being recorded, and your work is not saved. For that, open this assignment from your course site.',
  notRead:
    'Your score is not being recorded: the course site did not give back your saved work. Open the assignment again from your course, and tell your teacher if this stays.',
  noCredit:
    'Your score is not being recorded: the course site has opened this assignment as a preview or a review.',
  notStored:
    'Your score is not being recorded: the course site did not accept it. You can go on, and this page keeps trying. Leave it open until this notice goes.',
};
