// The ways in which a student is likely to type a number, for a site that compares text.

/** A fraction is also listed with its top and bottom multiplied by each of these. */
const likelyFactors = [1n, 2n, 3n, 4n, 5n, 6n, 10n];

const size = (value: bigint): bigint => (value < 0n ? -value : value);

/** A decimal's spellings: with a point or a comma, with up to two more zeros at the end, and without a leading 0. */
function decimalsOf(digits: string): string[] {
  const pointed = digits.includes('.') ? digits : `${digits}.`;
  return [pointed, `${pointed}0`, `${pointed}00`]
    .flatMap((text) => (/^0\.\d/.test(text) ? [text, text.slice(1)] : [text]))
    .flatMap((text) => (text.endsWith('.') ? [text] : [text, text.replace('.', ',')]));
}

/**
 * Every text in the list has the value `exact`, which comes first. `exact` is a whole number or a
 * fraction in lowest terms. `decimal` counts only if it is not marked as rounded. `determinant`
 * is the denominator that the adjugate and Cramer's rule leave.
 */
export function spellingsOf(exact: string, decimal = '', determinant = '1'): string[] {
  const isNegative = exact.startsWith('-');
  const plain = exact.replace('-', '');
  const [top = 0n, bottom = 1n] = plain.split('/').map(BigInt);
  const digits = bottom === 1n ? plain : /^-?(\d+\.\d+)$/.exec(decimal)?.[1];
  const common = size(BigInt(determinant));
  const unreduced = common > 0n && common % bottom === 0n ? [common / bottom] : [];
  const scaled = (factors: bigint[]): bigint[][] => factors.map((k) => [k * top, k * bottom]);

  const usual = digits ? [plain, digits, digits.replace('.', ',')] : [plain];
  const unsigned = [
    ...usual,
    ...(digits ? decimalsOf(digits) : []),
    ...scaled([...likelyFactors, ...unreduced]).flatMap(([p, q]) => [`${p}/${q}`, `${p} / ${q}`]),
    ...(bottom > 1n ? [`${top}/ ${bottom}`, `${top} /${bottom}`] : []),
    ...(bottom > 1n && top > bottom ? [`${top / bottom} ${top % bottom}/${bottom}`] : []),
  ];
  const signs = isNegative ? ['-', '−'] : [''];
  const rarerSigns = isNegative ? ['–', '- ', '− '] : top === 0n ? ['-', '−', '+'] : ['+'];
  const overMinus = scaled([1n, ...unreduced]).flatMap(([p, q]) =>
    ['-', '−'].map((minus) => `${isNegative || top === 0n ? '' : minus}${p}/${minus}${q}`),
  );
  return [
    ...new Set([
      ...signs.flatMap((sign) => unsigned.map((text) => sign + text)),
      ...rarerSigns.flatMap((sign) => usual.map((text) => sign + text)),
      ...overMinus,
      `(${exact})`,
      ...(isNegative && bottom > 1n ? [`-(${plain})`, `(-${top})/${bottom}`] : []),
    ]),
  ];
}
