import type { Operation, Rule } from '../records/calculation.js';
import type { ExampleName, exampleGroups } from '../state/examples.js';

export const shellWords = {
  name: 'Pivotwise',
  tagline: 'Determinants and inverses, one pivot at a time',
  loading: 'Starting…',
  working: 'Calculating…',
  cancel: 'Cancel',
  retry: 'Calculate again',
  noWebAssembly:
    'Pivotwise calculates with WebAssembly, which this browser or this site does not allow. Try a current Firefox, Chrome, Edge or Safari, or switch off a lockdown or enhanced security mode for this page.',
  tooLarge: 'The exact result is too large. A rounded one has about 16 digits in each entry.',
  inFloat64: 'Calculate in float64',
  mendFirst: 'The tables appear here once the matrix can be read.',

  operation: 'Operation',
  operations: { determinant: 'Determinant', inverse: 'Inverse', solve: 'Solve' } satisfies Record<
    Operation,
    string
  >,
  settings: 'Settings',
  rule: 'Pivot rule',
  ruleHint: 'Next pivot and Finish follow this rule.',
  rules: {
    simplest: 'Simplest numbers',
    first: 'First nonzero',
    partial: 'Partial pivoting',
    complete: 'Complete pivoting',
  } satisfies Record<Rule, string>,
  decimals: 'Show decimals',
  decimalsHint: '≈ marks a rounded value. The calculation stays exact.',

  steps: 'Steps',
  progress: (taken: number, all: number): string =>
    `${taken} of ${all} ${all === 1 ? 'pivot' : 'pivots'}`,
  undo: 'Undo',
  redo: 'Redo',
  restart: 'Start again',
  next: 'Next pivot',
  finish: 'Finish',

  share: 'Share link',
  link: 'Link',
  copyLink: 'Copy',
  linkChanged: 'The link has changed. Copy it again.',
  localLink: 'Other people need the address of a hosted Pivotwise before the # sign.',
  title: 'Title',
  note: 'Note to the reader',
  qr: 'QR code of the link',
  saveQr: 'Save QR code',
  qrTooLong: 'The link is too long for a QR code.',
  copied: 'Copied',
  linkCopied: 'Link copied.',
  copyByHand: 'The browser would not copy it. Select it here and copy it yourself.',

  examples: 'Examples',
  exampleGroups: {
    basic: 'To begin with',
    numbers: 'Other numbers',
    systems: 'Linear systems',
    rounding: 'Rounding',
  } satisfies Record<keyof typeof exampleGroups, string>,
  exampleNames: {
    paper: 'The paper’s example',
    printed: 'The paper’s, as printed',
    small: '2 × 2',
    zeroFirst: 'A zero in the first place',
    singular: 'A singular matrix',
    hilbert: 'Hilbert’s matrix',
    rotation: 'A rotation by 30°',
    complex: 'Complex entries',
    parameter: 'A parameter k',
    characteristic: 'A characteristic polynomial',
    hill: 'A Hill cipher key',
    noUnit: 'Modulo 26, with no pivot',
    oneSolution: 'One solution',
    manySolutions: 'A plane of solutions',
    noSolution: 'No solution',
    tinyPivot: 'The tiny pivot',
    wilkinson: 'Wilkinson’s growth matrix',
    roundedHilbert: 'Hilbert’s matrix, rounded',
  } satisfies Record<ExampleName, string>,
  exampleNotes: {
    printed:
      'The paper prints row 3 as 1 5 2 2, which gives the determinant 12, but its tables and its answer −28 belong to 1 5 2 1.',
    zeroFirst: 'The first entry is zero, so start on another. No rows need swapping.',
    hilbert: 'Every entry is a fraction, yet the inverse has only whole numbers.',
    rotation: 'The inverse turns back by the same angle, and is the transpose.',
    parameter: 'For which k is A invertible? The determinant decides, whichever pivots you take.',
    characteristic: 'This is A − λI, so the zeros of its determinant are the eigenvalues.',
    hill: 'The key multiplies pairs of letters, numbered 0 to 25. Its inverse modulo 26 deciphers them.',
    tinyPivot: 'Pivot on 0.0001 first. Then start again, and pivot on the 1 below it.',
    wilkinson:
      'Partial pivoting doubles the last column at every step, and complete pivoting does not. Compare the pivot rules.',
    roundedHilbert:
      'Rounding the entries already spoils the inverse, so no pivot rule saves it. Compare the pivot rules.',
  } as Partial<Record<ExampleName, string>>,
};
