import type { Operation } from '../records/calculation.js';
import type { Grading } from '../records/work.js';

export const teacherWords = {
  open: 'For teachers',
  question: 'What would you like to do?',
  wishes: {
    example: 'Show an example',
    homework: 'Set marked homework',
    worksheet: 'Print a worksheet',
  },
  wishHints: {
    example: 'Put the problem that is open now into your course site.',
    homework: 'Each student gets their own exercises, and the score goes to your gradebook.',
    worksheet: 'Exercises with worked solutions, on paper or as LaTeX.',
  },
  back: '‹ Back',
  backName: 'Back',
  where: 'Where',
  stepsTitle: 'What to do',

  exampleSites: {
    moodle: 'Moodle',
    canvas: 'Canvas',
    pretext: 'PreTeXt',
    other: 'Another site',
  },
  exampleForm: 'Kind of example',
  exampleForms: { worked: 'Worked, to read', live: 'Live, to pivot' },
  copyHtml: 'Copy HTML',
  copySnippet: 'Copy snippet',
  workedSteps: {
    moodle: [
      'Copy the HTML. Its mathematics is TeX, which survives Moodle’s editor and forums.',
      'In a page or a forum post, choose Tools > Source code in the editor.',
      'Paste, and save. Moodle’s MathJax filter draws the tables.',
    ],
    canvas: [
      'Copy the HTML.',
      'Edit a page, and switch to the HTML editor with the </> button.',
      'Paste, and save.',
    ],
    other: ['Copy the HTML.', 'Open the HTML view of your site’s editor.', 'Paste, and save.'],
  },
  liveSteps: {
    moodle: [
      'Copy the snippet.',
      'Add a Page. Forums remove frames, so a post will not do.',
      'Under Page content, choose Tools > Source code.',
      'Paste, and save.',
    ],
    canvas: [
      'Copy the snippet.',
      'Edit a page, and switch to the HTML editor with the </> button.',
      'Paste, and save.',
    ],
    pretext: [
      'Copy the snippet.',
      'Paste it into a section or a figure, with an xml:id of its own.',
      'Build the book for the web.',
    ],
    other: ['Copy the snippet.', 'Open the HTML view of your site’s editor.', 'Paste, and save.'],
  },

  homeworkSites: {
    moodle: 'Moodle',
    quiz: 'Moodle, as quiz questions',
    canvas: 'Canvas',
    blackboard: 'Blackboard',
    brightspace: 'Brightspace',
    link: 'A link, with no gradebook',
  },
  homeworkSteps: {
    moodle: [
      'Download the package, and leave it zipped.',
      'In your course, add the activity SCORM package.',
      'Drop the file into Package file.',
      'Keep Grading method at Highest grade, set Number of attempts to 1, and save.',
    ],
    quiz: [
      'Download the questions.',
      'In the Question bank, choose Import, and Moodle XML format.',
      'Drop the file in, and import it.',
      'In a quiz, add a random question from the new category.',
    ],
    canvas: [
      'Download the package, and leave it zipped.',
      'Open SCORM in the course navigation. An administrator may have to switch it on.',
      'Upload the file, and import it as a graded assignment.',
      'Publish the assignment.',
    ],
    blackboard: [
      'Download the package, and leave it zipped.',
      'In Course Content, choose +, Create, and SCORM package.',
      'Upload the file.',
      'Select Grade SCORM, allow one attempt, and save.',
    ],
    brightspace: [
      'Download the package, and leave it zipped.',
      'In a module of Content, add a new SCORM object.',
      'Upload the file, and let Brightspace create a grade item for it.',
    ],
    link: [
      'Copy the link, and send it to your students.',
      'Each student enters their student number, which chooses their exercises.',
      'At the end they hand in a link, which shows you their score.',
    ],
  },
  notAnExam: 'The marking happens in the student’s browser, so this is no secure exam.',
  quizHint: 'Moodle marks the final answers, and shows the worked solution afterwards.',
  order: 'Order',
  level: 'Level',
  name: 'Name',
  defaultName: 'Exercises',
  nameHint: 'The same name gives the same exercises again, and another name gives new ones.',
  count: 'Number of exercises',
  grading: 'What counts',
  gradings: { first: 'First tries', final: 'Final answers' } satisfies Record<Grading, string>,
  link: 'Assignment link',
  copyLink: 'Copy link',
  copyFrame: 'Copy as a frame',
  print: 'Print',
  downloads: {
    moodle: 'Download Moodle XML',
    scorm: 'Download SCORM package',
    latex: 'Download LaTeX',
    html: 'Download HTML',
  },
  sheetHint: 'The exercises come first, and then each solution on a page of its own.',
  studentPreview: 'Preview: one student’s first exercise',
  sheetPreview: 'Preview: the first exercise',

  tasks: {
    determinant: 'Find the determinant of A by reducing the order.',
    inverse: 'Find the inverse of A by exchange, or show that there is none.',
    solve: 'Solve A·x = b by exchange. The last column is b.',
  } satisfies Record<Operation, string>,
  exercise: (k: number): string => `Exercise ${k}`,
  solution: (k: number): string => `Solution ${k}`,
  otherPivots: 'Other pivots give other tables, and the same result.',
  whatToType: {
    determinant: 'Type the exact value, as a whole number or a fraction a/b in lowest terms.',
    inverse:
      'Type exact values, as whole numbers or fractions a/b in lowest terms; if there is no inverse, type “none” in every box.',
    solve:
      'Type exact values, as whole numbers or fractions a/b in lowest terms; for no solution type “none” in every box, and for infinitely many type “many”.',
  } satisfies Record<Operation, string>,
  noneAnswers: ['none', '“none”', '"none"', 'none.'],
  manyAnswers: ['many', '“many”', '"many"', 'many.', 'infinite'],
};
