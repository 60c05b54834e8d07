// A worksheet in Moodle's XML question format, as questions with embedded answers (cloze).
// All questions of one operation and order look alike, so that none gives its answer away.
import type { SolvedExercise } from '../engine/exercises.js';
import { row } from '../formula/formula.js';
import { toLatex } from '../formula/latex.js';
import { escapeXml } from '../formula/markup.js';
import type { Answer, Asked, Definition } from '../operations/definition.js';
import { definitionOf, wordsOf } from '../operations/list.js';
import type { Outcome } from '../records/calculation.js';
import { inlineTex, sectionInHtmlWithTex } from './html-tex.js';
import { spellingsOf } from './spellings.js';
import { exerciseSection, solutionSections, type Worksheet } from './worksheet.js';

/** Moodle makes a box as wide as its longest answer, so each box gets this wrong one. */
const filler = 'x'.repeat(12);

const text = (content: string): string => `<text>${escapeXml(content)}</text>`;

/** Answers are compared as text. Moodle's numerical field would read -9/7 as -9. */
function box(answers: readonly string[]): string {
  const listed = answers.filter((answer, k) => k === 0 || answer.length <= filler.length);
  return `{1:SHORTANSWER:=${listed.join('~=')}~%0%${filler}}`;
}

/** A single box stands in the line of its name, and several stand in a table below it. */
function askedInHtml({ name, boxes }: Asked, determinant: string): string {
  const boxOf = (answer: Answer): string =>
    box(
      'exact' in answer ? spellingsOf(answer.exact, answer.decimal, determinant) : answer.spellings,
    );
  const [lead, cells] = [inlineTex(toLatex(row(name, '='))), boxes.map((line) => line.map(boxOf))];
  if (cells.flat().length === 1) return `<p>${lead} ${cells.flat()[0]}</p>`;
  const rows = cells.map((line) => `<tr><td>${line.join('</td><td>')}</td></tr>`);
  return `<p>${lead}</p><table>${rows.join('')}</table>`;
}

function answerBoxes(
  { matrix, working, inDecimals }: SolvedExercise,
  definition: Definition,
): string {
  const outcome = working.outcome as Outcome;
  return definition
    .asked(matrix.length, outcome, inDecimals)
    .map((asked) => askedInHtml(asked, outcome.determinant || '1'))
    .join('');
}

export function worksheetInMoodleXml(sheet: Worksheet): string {
  const { title, operation, exercises } = sheet;
  const definition = definitionOf({ operation });
  const questions = exercises.map((exercise, k) => {
    const section = exerciseSection(exercise, k, operation);
    const question = [
      `<p>${wordsOf(sheet).task}</p>`,
      sectionInHtmlWithTex(section),
      `<p>${definition.words.whatToType}</p>`,
      answerBoxes(exercise, definition),
    ];
    const solution = solutionSections(exercise, sheet).map(
      (part) => `<h5>${part.title}</h5>${sectionInHtmlWithTex(part)}`,
    );
    return `<question type="cloze">
<name>${text(`${title}: ${section.title}`)}</name>
<questiontext format="html">${text(question.join(''))}</questiontext>
<generalfeedback format="html">${text(solution.join(''))}</generalfeedback>
</question>`;
  });
  // A single slash would start a subcategory.
  return `<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category"><category>${text(`$course$/Pivotwise: ${title.replaceAll('/', '//')}`)}</category></question>
${questions.join('\n')}
</quiz>
`;
}
