// What an include offers, and whether that fits its partial.
import type { Absent, AnyFunction, Keys, Without } from './basics.js';
import type { Visible } from './names.js';

type Chain<Scopes> = Scopes extends [infer Item, ...infer Outer]
  ? Outer extends []
    ? Item
    : unknown extends Item | Outer[number & keyof Outer]
      ? any
      : Item extends boolean | Absent
        ? Chain<Outer>
        : Item & Without<Chain<Outer>, Keys<Visible<Item>>>
  : never;

/** All scopes as one value. */
export declare function chain<Scopes extends unknown[]>(...scopes: Scopes): Chain<Scopes>;

export declare function merge<T, const Fields>(
  base: T,
  fields: Fields,
): unknown extends T ? any : (T extends object ? Without<T, keyof Fields> : unknown) & Fields;

/** A template cannot see private members, and needs none of the keys if all are optional. */
type Seen<Data> = Data extends AnyFunction
  ? Data
  : Data extends object
    ? { [K in keyof Data]: Data[K] } & NonNullable<unknown>
    : Data;

type Fits<T, Data> = T extends
  Seen<Data> | (Data extends object ? (object extends Data ? object & Seen<Data> : never) : never)
  ? true
  : false;

export declare function offer<Data>(): <T>(
  context: Fits<T, Data> extends true ? T : unknown extends T ? T : NoInfer<Data>,
) => void;

/** It is enough that one member of a union fits. */
export declare function mayOffer<Data>(): <T>(
  context: true extends Fits<T, Data> ? T : NoInfer<Data>,
) => void;
