// What Handlebars offers as `Utils`.
/* eslint-disable @typescript-eslint/no-explicit-any -- as the original's types have it */
import { inheriting } from '../../runtime/data/variables.js';
import { escapeMarkup } from '../../runtime/escape.js';

/** Text that is printed as it is. */
export interface SafeString {
  string: string;
  toString(): string;
  toHTML(): string;
}

// Not a class, since programs subclass it with `SafeString.call(this)`.
export const SafeString = function (this: SafeString, text: string) {
  this.string = text;
} as unknown as { new (text: string): SafeString; prototype: SafeString };

SafeString.prototype.toString = SafeString.prototype.toHTML = function (this: SafeString) {
  return '' + this.string;
};

/** Handlebars appends with `+`, which prefers `valueOf` to `toString`. */
export const appended = (value: unknown): string => '' + ((value as string | null) ?? '');

export function escapeExpression(value: unknown): string {
  const toHTML = (value as { toHTML?: unknown } | null)?.toHTML;
  return typeof toHTML === 'function'
    ? (toHTML.call(value) as string)
    : escapeMarkup(appended(value));
}

export const createFrame: (data: any) => any = inheriting;

export const Utils = {
  escapeExpression,
  createFrame,
  extend: (target: any, ...sources: any[]): any =>
    Object.assign(target as object, ...(sources as object[])),
  isEmpty: (value: any): boolean =>
    Array.isArray(value) ? value.length === 0 : !value && value !== 0,
  isArray: (value: any): boolean => Array.isArray(value),
  isFunction: (value: any): boolean => typeof value === 'function',
  indexOf: (list: ArrayLike<any>, value: any): number => Array.prototype.indexOf.call(list, value),
  blockParams: (values: any[], path: any[]): any[] =>
    Object.assign<unknown[], object>(values, { path }),
  appendContextPath: (path: string | undefined, name: string): string =>
    path ? `${path}.${name}` : name,
  // eslint-disable-next-line @typescript-eslint/unbound-method -- programs give it a `this`
  toString: Object.prototype.toString as (value?: any) => string,
};
