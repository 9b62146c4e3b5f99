// What has a text, and so may be printed.
import type { Absent, Some } from './basics.js';

/** What has a text of its own. An object has none, unless its type declares a `toString`. */
export type Printable = [string | number | bigint | boolean | Date][0];

export type Prints<T> = T extends readonly (infer Item)[]
  ? Some<Item, never, Item extends readonly unknown[] ? Item : Prints<Item>> extends never
    ? [Item] extends [never]
      ? T
      : never
    : T
  : T extends string | number | bigint | boolean | symbol
    ? T
    : [Extract<keyof T, 'toString' | 'toHTML' | 'stack' | typeof Symbol.toPrimitive>] extends [
          never,
        ]
      ? never
      : T;

export declare function text<T>(
  value: Some<T, Printable, Prints<Exclude<T, Absent>>>,
  ...rest: unknown[]
): string;
