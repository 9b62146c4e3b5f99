// Filters and helpers: the user's, and the library's.
import type { Absent, AnyFunction, Some, Synchronous } from './basics.js';
import type { ValueOf } from './blocks.js';
import type { Printable, Prints } from './printing.js';

export declare function result<T>(
  value: T,
): unknown extends T ? any : T extends (...args: any[]) => infer Result ? Result : T;

type Listed<T> = T extends readonly (infer Item)[]
  ? [Extract<Item, PromiseLike<unknown>>] extends [never]
    ? T
    : Awaited<Item>[]
  : T extends Iterable<unknown>
    ? T
    : T extends AsyncIterable<infer Item>
      ? Awaited<Item>[]
      : T;

/** Where a render may wait: a Promise as its value, and an async iterable as a list. */
export declare function arrived<T>(value: T): unknown extends T ? T : Listed<Awaited<T>>;

type Padded<Args extends unknown[]> = number extends Args['length']
  ? Args
  : [...Args, ...unknown[]];

export declare function helper<F>(
  callee: Some<F, (...args: any[]) => unknown>,
): unknown extends F
  ? any
  : Extract<F, AnyFunction> extends (...args: infer Args) => infer Result
    ? (...args: Padded<Args>) => Result
    : any;

/** As `helper`, for what is sure to be a function. A generic one stays generic. */
export declare function exported<Args extends unknown[] = any[], Result = any>(
  callee: (...args: Args) => Result,
): (...args: Padded<Args>) => Result;

type TakesOptions<Parameter> = Parameter extends unknown
  ? object extends Parameter
    ? true
    : Parameter extends
          string | number | boolean | bigint | Absent | AnyFunction | Iterable<unknown>
      ? false
      : [
            keyof Parameter &
              ('hash' | 'fn' | 'inverse' | 'data' | 'name' | 'loc' | 'lookupProperty'),
          ] extends [never]
        ? false
        : true
  : never;

/** Whether the parameter after a tag's arguments, which gets the options, was meant for something else. */
export declare function lacksArgument<F, Count extends number>(
  callee: F,
  count: Count,
): unknown extends F
  ? false
  : [Extract<F, AnyFunction>] extends [(...args: infer Args) => unknown]
    ? `${Count}` extends keyof Args
      ? true extends TakesOptions<Args[`${Count}`]>
        ? false
        : true
      : false
    : false;

/** Fails unless it is given `true`: see `complainIf`. Only `any` and `never` would pass for 0. */
export declare function holds<const Verdict>(
  verdict: Verdict,
  ...lacking: [Verdict] extends [0] ? [0] : [Verdict] extends [true] ? [] : [0]
): void;

export declare function filter<F>(
  callee: F,
): unknown extends F
  ? any
  : F extends (value: infer Value, ...rest: any[]) => infer Result
    ? (value: Value, ...words: string[]) => Result
    : any;

/** The object is one such as decimal.js's. */
type Numeric = [number | bigint | string | { toFixed(...digits: never[]): string }][0];

export declare function json<T>(value: Synchronous<T>): string;
export declare function hex<T>(value: Some<T, number | bigint>): string;
export declare function formatNumber<T>(value: Some<T, Numeric>, ...rest: unknown[]): string;
export declare function formatDate<T>(
  value: Some<T, Date | number | string>,
  ...rest: unknown[]
): string;
export declare function join<T>(
  list: Some<T, Iterable<Printable>, Joinable<T>>,
  ...rest: unknown[]
): string;
export declare function orDefault<T, Other>(value: T, fallback: Other): Exclude<T, Absent> | Other;
export declare function test(...values: unknown[]): boolean;

/** A text or a number that is not a literal type could be any constant. */
type MayEqual<T, Constant extends string | number> = T extends string | number | bigint
  ? `${Constant}` extends `${T}`
    ? true
    : T extends string
      ? Record<never, 0> extends Record<T, 0>
        ? true
        : false
      : number extends T
        ? false
        : Record<never, 0> extends Record<T & PropertyKey, 0>
          ? true
          : false
  : T extends boolean | Absent
    ? false
    : true;

export declare function equal<T, const Constant>(
  value: T,
  constant: unknown extends T
    ? Constant
    : [Exclude<T, Absent>] extends [never]
      ? Constant
      : Constant extends string | number
        ? true extends MayEqual<T, Constant>
          ? Constant
          : NoInfer<Exclude<T, Absent>>
        : Constant,
): boolean;

export declare function compare<A, B>(
  left: Some<A, Numeric | Date>,
  right: Some<B, Numeric | Date>,
): boolean;
export declare function sum<A, B>(left: Some<A, Numeric>, right: Some<B, Numeric>): number;
export declare function parity<T>(value: Some<T, Numeric>): boolean;

type Joinable<T> = T extends object & Iterable<infer Item> ? Prints<Item[]> : never;

type Member<T, K> = T extends Absent ? never : K extends keyof T ? T[K] : ValueOf<T>;

export declare function isKeyed<T>(
  holder: T,
): unknown extends T
  ? false
  : [Exclude<T, Absent>] extends [never]
    ? false
    : [Exclude<T, Absent>] extends [ReadonlyMap<any, any> | ReadonlySet<any>]
      ? true
      : false;

export declare function lookup<T, const K>(
  holder: T,
  key: K,
): unknown extends T | K
  ? any
  : string extends K
    ? string extends keyof NonNullable<T>
      ? Member<T, K>
      : any
    : Member<T, K>;

export declare function same<T>(value: T): T;
export declare function either<Values extends unknown[]>(...values: Values): Values[number];
export declare function other(...values: unknown[]): any;

declare const anything: any, aNumber: number, aBoolean: boolean;

export { anything as any, aNumber as number, aBoolean as boolean };
