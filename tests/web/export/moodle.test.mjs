import { describe, expect, test } from 'vitest';
import { worksheet } from '../../../web/engine/exercises.ts';
import { worksheetInMoodleXml } from '../../../web/export/moodle.ts';
import { spellingsOf } from '../../../web/export/spellings.ts';
import { pw } from '../support.mjs';
import { questionsIn } from './moodle-model.mjs';

const levels = ['whole', 'fractions', 'singular'];

function exported(operation, level, order, count) {
  const exercises = worksheet(pw, { operation, level, order, count, seed: 'Week 5' });
  return { exercises, xml: worksheetInMoodleXml({ title: 'Week 5', operation, exercises }) };
}

function answersTo(matrix, operation) {
  const result = pw[operation](matrix);
  if (operation === 'determinant') return [result];
  if (operation === 'inverse') return result.inverse?.flat() ?? matrix.flat().map(() => 'none');
  return result.nullSpace.length > 0 ? matrix.map(() => 'many') : result.solution;
}

/** The value that a person reads in `typed`. */
function meaningOf(typed) {
  const text = typed.replace(/[−–]/g, '-').replace(',', '.').replace(/\.$/, '');
  return pw.parse([[text.replace(/^(-?)(\d+) (\d+\/\d+)$/, '$1($2+$3)')]]).rows[0][0];
}

function likelyForms(exact) {
  const [p, q = 1] = exact.split('/').map(Number);
  const decimal = String(p / q);
  const decimals =
    decimal.length > 8
      ? []
      : [decimal, decimal.replace(/^(-?)0\./, '$1.'), q > 1 ? `${decimal}0` : `${p}.0`];
  return [
    exact,
    ` ${exact} `,
    `${p} / ${q}`,
    `${2 * p}/${2 * q}`,
    `${3 * p}/${3 * q}`,
    `${-p}/${-q}`,
  ]
    .concat(
      decimals,
      decimals.map((text) => text.replace('.', ',')),
    )
    .flatMap((text) => [text, text.replaceAll('-', '−')]);
}

function nearMisses(exact) {
  const [p, q = 1] = exact.split('/').map(Number);
  const numbers = [
    `${p}/${7 * q}`,
    `${-p}/${q}`,
    `${p + 1}/${q}`,
    `${exact}1`,
    `1${p < 0 ? -p : p}`,
  ]
    .concat((p / q).toFixed(2), (p / q).toFixed(0), `${p}.5`, p === 0 ? [] : `${q}/${p}`)
    .filter((text) => meaningOf(text) !== exact);
  return [...numbers, '', '*', 'none', 'many', 'xxxxxxxxxxxx', `${exact}x`, `${exact} or 1`];
}

describe.each(['determinant', 'inverse', 'solve'])('Moodle questions for %s', (operation) => {
  test.each(levels)('give marks for right answers and no others, at level %s', (level) => {
    const seen = new Set();
    for (const [order, count] of [
      [2, 30],
      [3, 30],
      [4, 8],
      [6, 3],
    ]) {
      const { exercises, xml } = exported(operation, level, order, count);
      const questions = questionsIn(xml);
      expect(questions).toHaveLength(count);
      questions.forEach(({ fields }, k) => {
        const answers = answersTo(exercises[k].matrix, operation);
        expect(fields).toHaveLength(answers.length);
        answers.forEach((exact, place) => {
          const { mark, listed } = fields[place];
          const scoring = (texts) => texts.filter((text) => mark(text) > 0);
          if (seen.has(exact + listed)) return;
          seen.add(exact + listed);
          if (/^[a-z]/.test(exact)) {
            expect(scoring(['None', 'many', '0', '1', ''])).toEqual([
              exact.replace('none', 'None'),
            ]);
            return;
          }
          expect([...listed, ...likelyForms(exact)].filter((text) => mark(text) < 1)).toEqual([]);
          expect(listed.filter((text) => meaningOf(text) !== exact)).toEqual([]);
          expect(scoring(nearMisses(exact))).toEqual([]);
        });
      });
    }
  });

  test('look alike, whatever the answer is', () => {
    const looks = levels
      .flatMap((level) => questionsIn(exported(operation, level, 3, 20).xml))
      .map(({ wording, fields }) => [
        wording.replace(/\\begin\{pmatrix\}.*?\\end/, ''),
        fields.map(({ weight, width }) => [weight, width]),
      ]);
    expect(new Set(looks.map(String)).size).toBe(1);
    expect(new Set(looks[0][1].map(String)).size).toBe(1);
  });

  test.each(levels)('stay under the upload limit, a hundred of order 3 at level %s', (level) => {
    const { xml } = exported(operation, level, 3, 100);
    expect(xml.match(/<generalfeedback.*Result/g)).toHaveLength(100);
    expect(xml).not.toContain('&lt;math');
    expect(Buffer.byteLength(xml)).toBeLessThan(2_000_000);
  });
});

test('the model shows the fault of a numerical field', () => {
  const [{ fields }] = questionsIn('<questiontext><text>{1:NUMERICAL:=-9:0}</text>');
  expect(['-9/7', '-18/2'].map(fields[0].mark)).toEqual([1, 0]);
});

test.each([
  ['1/2', '0.5', '1', ['.5', '0,5', ',5', '+1/2', '-1/-2']],
  ['-7/2', '-3.5', '1', ['-3.50', '−3,5', '–7/2', '-3 1/2', '7/-2', '-(7/2)']],
  ['17/4', '4.25', '1', ['17 / 4', '17/ 4', '4 1/4']],
  ['-9', '-9', '-13', ['-18/2', '- 9', '-9.0', '117/-13', '-117/13']],
  ['0', '0', '8', ['-0', '0.0', '0/8']],
])('%s is also typed in other ways', (exact, decimal, determinant, forms) =>
  expect(spellingsOf(exact, decimal, determinant)).toEqual(expect.arrayContaining(forms)),
);
