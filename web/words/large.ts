import type { Position } from '../records/calculation.js';

const grouped = (count: number): string => count.toLocaleString('en');

export const largeWords = {
  size: ([rows, columns]: Position): string => `${grouped(rows)} × ${grouped(columns)}`,
  gridHint: 'Choose an entry to see it in full.',
  digits: ([top = 0, bottom]: readonly number[]): string =>
    `${grouped(top)}${bottom ? ` / ${grouped(bottom)}` : ''} ${top === 1 && !bottom ? 'digit' : 'digits'}`,
  fullValue: 'Full value',
  showInFull: 'Show in full',
  copyValue: 'Copy value',
  download: 'Download',
  vectors: 'Weights with which the rows add up to zero, and a null vector',
  vectorNames: ['weight', 'null vector'],
  tooLongToExport: 'This result is too long for this box. Use Download, beside the result.',
};
