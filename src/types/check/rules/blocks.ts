// Each block lists pairs of an item and its key.
import type { Absent, AnyFunction, Some, Synchronous } from './basics.js';

type Pairs<T, Item, Key = any> = unknown extends T ? [any, any][] : [Item, Key][];

type ItemOf<T> = T extends string
  ? T
  : T extends Iterable<infer Item>
    ? Item
    : T extends AnyFunction
      ? true
      : Exclude<T, Absent>;

export type ValueOf<T> = T extends object
  ? T extends Iterable<infer Item>
    ? Item
    : T[keyof T]
  : never;

type KeyOf<T> = T extends object
  ? T extends Iterable<unknown>
    ? number
    : `${keyof T & (string | number)}`
  : never;

type BlockItem<T, Current> = T extends readonly (infer Item)[]
  ? Item
  : T extends true
    ? Current
    : Exclude<T, Absent | false>;

export declare function items<T>(value: Synchronous<T>): Pairs<T, ItemOf<T>>;

export declare function once<T>(value: T): Pairs<T, Exclude<T, Absent | false>>;

export declare function each<T>(
  value: Synchronous<T, Some<T, object>>,
): Pairs<T, ValueOf<T>, KeyOf<T>>;

export declare function block<T, Current>(
  value: Synchronous<T>,
  current: Current,
): Pairs<T, BlockItem<T, Current>, number>;

export declare function entries<T>(
  mapping: Synchronous<
    T,
    Some<
      T,
      Record<string, unknown>,
      Extract<T, ReadonlyMap<any, any>> | Exclude<Extract<T, object>, Iterable<unknown>>
    >
  >,
): unknown extends T ? any : EntryOf<T>[];

type EntryOf<T> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? { key: Key; value: Value }
    : T extends object
      ? { key: KeyOf<T>; value: ValueOf<T> }
      : never;

/** What a helper gives its block, if the type of its `options.fn` says. */
export declare function contexts<Options>(
  options: Options | undefined,
): Options extends { fn(context: infer Context, ...rest: any[]): unknown }
  ? [Context, any][]
  : [any, any][];
