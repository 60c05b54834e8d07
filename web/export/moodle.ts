// A worksheet in Moodle's XML question format, as questions with embedded answers (cloze).
// All questions of one operation and order look alike, so that none gives its answer away.
import type { SolvedExercise } from '../engine/exercises.js';
import { determinantOfA, inverseOfA } from '../formula/explanations.js';
import { type Formula, label, row } from '../formula/formula.js';
import { toLatex } from '../formula/latex.js';
import { escapeXml } from '../formula/markup.js';
import type { Operation } from '../records/calculation.js';
import { teacherWords as words } from '../words/teacher.js';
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

const asking = (name: Formula, answer = ''): string =>
  `<p>${inlineTex(toLatex(row(name, '=')))} ${answer}</p>`;

function answerBoxes(
  { matrix, working, inDecimals }: SolvedExercise,
  operation: Operation,
): string {
  const { determinant = '', inverse, solved } = working.outcome ?? {};
  const valueBox = (exact: string, decimal?: string): string =>
    box(spellingsOf(exact, decimal, determinant || undefined));
  if (operation === 'determinant') return asking(determinantOfA, box(spellingsOf(determinant)));
  if (operation === 'inverse') {
    const cell = (i: number, j: number): string => {
      const exact = inverse?.[i]?.[j];
      return exact ? valueBox(exact, inDecimals.inverse?.[i]?.[j]) : box(words.noneAnswers);
    };
    const rows = matrix.map((line, i) => line.map((_, j) => `<td>${cell(i, j)}</td>`).join(''));
    return `${asking(inverseOfA)}<table><tr>${rows.join('</tr><tr>')}</tr></table>`;
  }
  const unknown = (i: number): string => {
    const exact = solved?.solution?.[i];
    if (!exact) return box(words.noneAnswers);
    if (solved.free.length > 0) return box(words.manyAnswers);
    return valueBox(exact, inDecimals.solved?.solution?.[i]);
  };
  return matrix.map((_, i) => asking(label(`x${i + 1}`), unknown(i))).join('');
}

export function worksheetInMoodleXml({ title, operation, exercises }: Worksheet): string {
  const questions = exercises.map((exercise, k) => {
    const section = exerciseSection(exercise, k, operation);
    const question = [
      `<p>${words.tasks[operation]}</p>`,
      sectionInHtmlWithTex(section),
      `<p>${words.whatToType[operation]}</p>`,
      answerBoxes(exercise, operation),
    ];
    const solution = solutionSections(exercise, operation).map(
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
