import { asCondition } from '../calls/blocks.js';
import { invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { isDate, momentOf } from './dates.js';
import { exactSum, isBlank, numberIn } from './numbers.js';

/** Two texts are equal only as texts, so that `007` is not `7`. */
export function eq(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  const areObjects = typeof left === 'object' && typeof right === 'object';
  if (areObjects && momentOf(left)[0] === momentOf(right)[0]) return true;
  return numberOrder(left, right) === 0 || (left == null && right == null);
}

const signOf = <Value>(a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN);

/** Nothing, unless both values are numbers. */
function numberOrder(left: unknown, right: unknown): number | undefined {
  const a = numberIn(left);
  const b = a === undefined ? a : numberIn(right);
  if (b === undefined) return undefined;
  const sign = signOf(a, b);
  // Digits that a double has no room for may still tell two apart.
  const mayDiffer = sign === 0 && (typeof left !== 'number' || typeof right !== 'number');
  return mayDiffer ? Number(exactSum(left, right, -1) ?? 0) : sign;
}

export const ne = (left: unknown, right: unknown): boolean => !eq(left, right);

/** Negative, zero or positive. A blank value has no place in any order. */
function order(left: unknown, right: unknown, name: string, at: Span): number {
  if (isBlank(left) || isBlank(right)) return NaN;
  const sign = numberOrder(left, right);
  if (sign !== undefined) return sign;
  const difference = momentOf(left)[0] - momentOf(right)[0];
  if (!Number.isNaN(difference) || (isDate(left) && isDate(right))) return difference;
  if (typeof left === 'string' && typeof right === 'string') return signOf(left, right);
  throw invalidValue(at, name, 'two numbers, two texts or two dates');
}

export const lt = (left: unknown, right: unknown, at: Span): boolean =>
  order(left, right, 'lt', at) < 0;

export const le = (left: unknown, right: unknown, at: Span): boolean =>
  order(left, right, 'le', at) <= 0;

export const gt = (left: unknown, right: unknown, at: Span): boolean =>
  order(left, right, 'gt', at) > 0;

export const ge = (left: unknown, right: unknown, at: Span): boolean =>
  order(left, right, 'ge', at) >= 0;

export const not = (value: unknown, at: Span): boolean =>
  !(typeof value === 'object' ? asCondition(value, at) : value);

// In these two, the span follows the values.

export function and(...values: unknown[]): boolean {
  const at = values.pop() as Span;
  return !values.some((value) => not(value, at));
}

export function or(...values: unknown[]): boolean {
  const at = values.pop() as Span;
  return !values.every((value) => not(value, at));
}

const isWhole = (number: unknown): number is number | bigint =>
  typeof number === 'bigint' || Number.isInteger(number);

/** Text, where neither a double nor a BigInt can hold every digit that the values had. */
type Sum = number | bigint | string;

function sum(left: unknown, right: unknown, sign: 1 | -1, at: Span): Sum {
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a === undefined || b === undefined)
    throw invalidValue(at, sign > 0 ? 'add' : 'sub', 'numbers');
  const rough = Number(a) + sign * Number(b);
  const areDoubles = typeof left === 'number' && typeof right === 'number';
  if (areDoubles && Number.isInteger(a) && Number.isInteger(b) && !(Math.abs(rough) >= 2 ** 53))
    return rough;
  const exact = exactSum(left, right, sign);
  if (exact === undefined) return rough;
  if (exact.includes('.')) return areDoubles || `${+exact}` === exact ? +exact : exact;
  const isBig = typeof a === 'bigint' || typeof b === 'bigint' || !Number.isSafeInteger(+exact);
  return isBig && !(areDoubles && Math.abs(rough) >= 1e21) ? BigInt(exact) : +exact;
}

export const add = (left: unknown, right: unknown, at: Span): Sum => sum(left, right, 1, at);

export const sub = (left: unknown, right: unknown, at: Span): Sum => sum(left, right, -1, at);

function isEven(value: unknown, name: string, at: Span): boolean {
  const number = numberIn(value);
  if (!isWhole(number)) throw invalidValue(at, name, 'integers');
  return typeof number === 'bigint' ? number % 2n === 0n : number % 2 === 0;
}

export const even = (value: unknown, at: Span): boolean => isEven(value, 'even', at);

export const odd = (value: unknown, at: Span): boolean => !isEven(value, 'odd', at);
