// Numbers, and the text that spells one. Money needs every digit, so sums go by way of BigInt.
import { spendWork } from '../meter.js';

const decimal = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** The spelling of numeric text, or of an object such as decimal.js's, whose text is its value. */
function spellingOf(value: unknown): string | undefined {
  const isObject = typeof value === 'object' && value !== null && !(Symbol.iterator in value);
  if (!isObject && typeof value !== 'string') return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- that text is no number
    const text = String(value).trim();
    return decimal.test(text) ? text : undefined;
  } catch {
    // An object without a text is no number.
    return undefined;
  }
}

/** A number, however a data file spelt it, or text that is one. Else nothing. */
export function numberIn(value: unknown): number | bigint | undefined {
  const plain: unknown = value instanceof Number ? value.valueOf() : value;
  if (typeof plain === 'number' || typeof plain === 'bigint') return plain;
  const text = spellingOf(plain);
  if (text === undefined) return undefined;
  return /^[+-]?\d{16,}$/.test(text) ? bigIntOf(text) : Number(text);
}

/** Its cost, and that of turning it back into text, grows faster than its length. */
function bigIntOf(digits: string): bigint {
  spendWork(digits.length ** 2 / 1000);
  return BigInt(digits);
}

/** As `numberIn`, but as text wherever a double could lose a digit. */
export function exactNumberIn(value: unknown): number | bigint | string | undefined {
  return typeof value === 'number' ? value : (spellingOf(value) ?? numberIn(value));
}

/** Whether a value is missing, or an empty cell. */
export const isBlank = (value: unknown): boolean => value == null || value === '';

// Past a double's range, an exponent would only ask for a huge power of ten.
const MOST_EXPONENT = 400;

/** The number is `units` divided by ten to the power of `scale`. */
function scaled(value: unknown): [units: bigint, scale: number] | undefined {
  const [, sign, whole, fraction = '', exponent = 0] =
    decimal.exec(`${exactNumberIn(value)}`) ?? [];
  if (whole === undefined || Math.abs(+exponent) > MOST_EXPONENT) return undefined;
  return [bigIntOf(sign + whole + fraction), fraction.length - +exponent];
}

/** The exact sum or difference, as text. Nothing, unless both numbers are finite. */
export function exactSum(left: unknown, right: unknown, sign: 1 | -1): string | undefined {
  const [a, b] = [scaled(left), scaled(right)];
  if (!a || !b) return undefined;
  const scale = Math.max(a[1], b[1], 0);
  const units =
    a[0] * 10n ** BigInt(scale - a[1]) + BigInt(sign) * b[0] * 10n ** BigInt(scale - b[1]);
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, '0');
  const point = digits.length - scale;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end--;
  const fraction = end > point ? '.' + digits.slice(point, end) : '';
  return (units < 0 ? '-' : '') + digits.slice(0, point) + fraction;
}
