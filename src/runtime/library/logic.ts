import { asCondition } from '../calls/blocks.js';
import { invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { isBlank, numberIn } from './numbers.js';

/** Two texts are equal only as texts, so that `007` is not `7`. */
export function eq(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  if (left instanceof Date && right instanceof Date) return +left === +right;
  const number = numberIn(left);
  return number === undefined ? left == null && right == null : number == numberIn(right);
}

export const ne = (left: unknown, right: unknown): boolean => !eq(left, right);

/** Negative, zero or positive. A blank value has no place in any order. */
function order(left: unknown, right: unknown, name: string, at: Span): number {
  if (isBlank(left) || isBlank(right)) return NaN;
  const sign = <Value>(a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN);
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a !== undefined && b !== undefined) return sign(a, b);
  if (typeof left === 'string' && typeof right === 'string') return sign(left, right);
  if (left instanceof Date && right instanceof Date) return sign(left, right);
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

function sum(left: unknown, right: unknown, sign: 1 | -1, at: Span): number | bigint {
  const [a, b] = [numberIn(left), numberIn(right)];
  if (a === undefined || b === undefined)
    throw invalidValue(at, sign > 0 ? 'add' : 'sub', 'numbers');
  const isBig = (typeof a === 'bigint' || typeof b === 'bigint') && isWhole(a) && isWhole(b);
  return isBig ? BigInt(a) + BigInt(sign) * BigInt(b) : Number(a) + sign * Number(b);
}

export const add = (left: unknown, right: unknown, at: Span): number | bigint =>
  sum(left, right, 1, at);

export const sub = (left: unknown, right: unknown, at: Span): number | bigint =>
  sum(left, right, -1, at);

function isEven(value: unknown, name: string, at: Span): boolean {
  const number = numberIn(value);
  if (!isWhole(number)) throw invalidValue(at, name, 'integers');
  return typeof number === 'bigint' ? number % 2n === 0n : number % 2 === 0;
}

export const even = (value: unknown, at: Span): boolean => isEven(value, 'even', at);

export const odd = (value: unknown, at: Span): boolean => !isEven(value, 'odd', at);
