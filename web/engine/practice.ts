// Practise mode: how far a student has come, and what they have earned.

import type { Input, OutcomeOptions, Working } from '../records/calculation.js';
import { pathOf, stepsOf } from '../records/pivots.js';
import type { Attempt, MarkedTable, Slip } from '../records/practice.js';
import {
  type Credit,
  type Entry,
  type Grading,
  hintStages,
  type Judgement,
  missedIn,
  type Points,
  type Slot,
  sumOf,
  type Tally,
  type Work,
} from '../records/work.js';
import type { Engine } from './calls.js';
import { Refusal } from './error.js';
import {
  type Asking,
  markAt,
  mostPlaces,
  type Stage,
  stagesOf,
  stepsIn,
  textAt,
} from './stages.js';

export interface Score extends Tally {
  /** The share of the places that were right at first try. */
  score: number;
  tables: Tally[];
  /** First tries that were missed in tables that the student left. `rightFirst` is less by them. */
  missedElsewhere: number;
  /** How often each slip was made at a first try. */
  slips: Partial<Record<Slip, number>>;
}

/** The table that the student is filling in. */
export interface OpenTable {
  key: string;
  /** 1 for the table after the first pivot. */
  index: number;
  slots: Slot[];
  marked: MarkedTable;
  firstTries: MarkedTable;
}

/** Neither `open` nor `score` is present while a pivot is to be chosen. */
export interface Practice {
  open?: OpenTable;
  score?: Score;
  /** Until there is a score, this is out of the most places that the exercise can ask for. */
  credit: Credit;
  /** A judgement for each entry of `Work`, in the tables that the student left too. */
  judgements: Record<string, Record<string, Judgement>>;
}

export interface PracticeTask extends OutcomeOptions, Asking {
  readonly matrix: Input;
  readonly work: Work;
  /** Points that were missed in tables that `work` no longer holds. */
  readonly lost: Points;
}

interface MarkedStage extends Stage {
  marked: MarkedTable;
  firstTries: MarkedTable;
  judgements: Record<string, Judgement>;
}

function judge(entry: Entry, slot: Slot, marked: MarkedTable, firstTries: MarkedTable): Judgement {
  const isRight = entry.checked && markAt(marked, slot).verdict === 'right';
  const { verdict } = markAt(firstTries, slot);
  const [isRightFirst, wasShown] = [verdict === 'right', entry.hints === hintStages];
  const hasTried = isRight || (entry.first !== undefined && verdict !== 'unreadable');
  return {
    value: textAt(marked.expected, slot),
    isRight,
    earned: { first: Number(isRightFirst), final: Number(isRightFirst || (isRight && !wasShown)) },
    missed: { first: Number(hasTried && !isRightFirst), final: Number(wasShown && !isRightFirst) },
  };
}

function markStages(engine: Engine, task: PracticeTask, working: Working): MarkedStage[] {
  const stages = stagesOf(working, task);
  const entryAt = ({ key }: Stage, slot: Slot): Entry | undefined => task.work[key]?.[String(slot)];
  function marksOf(part: 'text' | 'first'): MarkedTable[] {
    const tables = stages.map((stage): Attempt => {
      const text = (i: number, j: number): string => entryAt(stage, [i, j])?.[part] ?? '';
      const { rows, columns } = stage.table;
      return {
        rows: rows.map((_, i) => text(i + 1, 0)),
        columns: columns.map((_, j) => text(0, j + 1)),
        cells: rows.map((_, i) => columns.map((_, j) => text(i + 1, j + 1))),
        d: text(0, 0),
      };
    });
    const marking = engine.mark(task.matrix, {
      ...task,
      ...pathOf(stepsOf(working)),
      tables,
      carry: false,
      derivations: part === 'text',
    });
    if (marking.refused) throw new Refusal(marking.refused);
    return marking.tables;
  }
  const [now, first] = [marksOf('text'), marksOf('first')];
  return stages.map((stage, k) => {
    const [marked, firstTries] = [now[k] as MarkedTable, first[k] as MarkedTable];
    const judgements = stage.slots.flatMap((slot) => {
      const entry = entryAt(stage, slot);
      return entry ? [[String(slot), judge(entry, slot, marked, firstTries)]] : [];
    });
    return { ...stage, marked, firstTries, judgements: Object.fromEntries(judgements) };
  });
}

/** The stages of each other choice of pivots under which the student has tried something. */
function abandonedPaths(engine: Engine, task: PracticeTask, taken: MarkedStage[]): MarkedStage[][] {
  const seen = new Set(taken.map(({ key }) => key));
  const paths: MarkedStage[][] = [];
  for (const key of Object.keys(task.work).sort((a, b) => b.length - a.length)) {
    const isTried = Object.values(task.work[key] ?? {}).some(({ first }) => first !== undefined);
    const { matrix, operation, numbers, notation } = task;
    const steps = stepsIn(key, notation);
    if (seen.has(key) || !isTried || !steps) continue;
    const working = engine.steps(matrix, {
      operation,
      numbers,
      notation,
      ...pathOf(steps),
      derivations: true,
      lenient: true,
    });
    const path = markStages(engine, task, working);
    for (const stage of path) seen.add(stage.key);
    paths.push(path);
  }
  return paths;
}

const earnedIn = ({ judgements }: MarkedStage): Points =>
  sumOf(Object.values(judgements).map(({ earned }) => earned));

function scoreOf(
  stages: MarkedStage[],
  work: Work,
  credit: Credit,
  missedElsewhere: number,
): Score {
  const hintsIn = (key: string): number =>
    Object.values(work[key] ?? {}).reduce((sum, { hints }) => sum + hints, 0);
  const slips: Score['slips'] = {};
  for (const { slots, firstTries } of stages) {
    for (const slip of slots.flatMap((slot) => markAt(firstTries, slot).slips.slice(0, 1)))
      slips[slip] = (slips[slip] ?? 0) + 1;
  }
  return {
    score: credit.first / credit.asked,
    asked: credit.asked,
    rightFirst: credit.first,
    hints: Object.keys(work).reduce((sum, key) => sum + hintsIn(key), 0),
    tables: stages.map((stage) => ({
      asked: stage.slots.length,
      rightFirst: earnedIn(stage).first,
      hints: hintsIn(stage.key),
    })),
    missedElsewhere,
    slips,
  };
}

/**
 * `working` has all of its tables. A miss costs a point whichever pivots the student ends with.
 * Until they end, the path that has earned most counts, so starting again loses no credit.
 */
export function assess(engine: Engine, task: PracticeTask, working: Working): Practice {
  const stages = markStages(engine, task, working);
  const paths = [stages, ...abandonedPaths(engine, task, stages)];
  const judgements = Object.fromEntries(paths.flat().map((stage) => [stage.key, stage.judgements]));
  function missedBeside(path: MarkedStage[]): Points {
    const others = Object.entries(judgements).filter(([key]) => path.every((on) => on.key !== key));
    return sumOf([task.lost, missedIn(others.map(([, table]) => table))]);
  }
  function creditOf(among: MarkedStage[][], asked: number): Credit {
    const net = among.map((path) => [sumOf(path.map(earnedIn)), missedBeside(path)] as const);
    const best = (by: Grading): number =>
      Math.max(0, ...net.map(([earned, missed]) => earned[by] - missed[by]));
    return { asked, first: best('first'), final: best('final') };
  }

  const index = stages.findIndex((stage) =>
    stage.slots.some((slot) => !stage.judgements[String(slot)]?.isRight),
  );
  const asked = stages.flatMap(({ slots }) => slots).length;
  if (index < 0 && working.outcome && asked > 0) {
    const credit = creditOf([stages], asked);
    const score = scoreOf(stages, task.work, credit, missedBeside(stages).first);
    return { score, credit, judgements };
  }
  const [start, first, open] = [working.tables[0], paths.flat()[0]?.table, stages[index]];
  return {
    open: open && {
      key: open.key,
      index: index + 1,
      slots: open.slots,
      marked: open.marked,
      firstTries: open.firstTries,
    },
    credit: creditOf(paths, start && first ? Math.max(asked, mostPlaces(start, first, task)) : 0),
    judgements,
  };
}
