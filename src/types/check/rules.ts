// The rules of rendering, as types. The generated checks call these, and nothing runs them.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is how a check says that it cannot know. */

type Absent = null | undefined;

type AnyFunction = (...args: any[]) => unknown;

/** The keys that are named, and not stood for by an index signature. */
type Keys<T> = T extends unknown
  ? keyof { [K in keyof T as Record<never, 0> extends Record<K, 0> ? never : K]: 0 }
  : never;

type Names<T> = `${Keys<T> & (string | number)}`;

/** Unlike `Omit`, this keeps named keys beside an index signature, and each member of a union. */
type Without<T, Hidden> = { [K in keyof T as K extends Hidden ? never : K]: T[K] };

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- errors show it by name.
export interface NoFields<_Value> {}

export interface Text {
  readonly length: number;
}

export interface List<Item> {
  readonly length: number;
  readonly [index: number]: Item;
}

type BuiltIn =
  | Date
  | RegExp
  | Map<any, any>
  | ReadonlyMap<any, any>
  | Set<any>
  | ReadonlySet<any>
  | Promise<any>;

type BuiltInKeys<T, Kind = BuiltIn> = Kind extends unknown
  ? T extends Kind
    ? keyof Kind
    : never
  : never;

/** What a template can read of a value: nothing that a built-in prototype gives. */
type Visible<T> = T extends Absent
  ? never
  : T extends string
    ? Text
    : T extends readonly unknown[]
      ? [Exclude<keyof T, keyof unknown[]>] extends [never]
        ? List<T[number]>
        : List<T[number]> & Without<T, keyof unknown[]>
      : T extends BuiltIn
        ? NoFields<T> & Without<T, BuiltInKeys<T>>
        : T extends object
          ? T
          : NoFields<T>;

type IsUnknown<T> = unknown extends T ? true : [T] extends [never] ? true : false;

type Naming<T, K> = T extends unknown ? (K extends Names<T> ? T : never) : never;

type Indexed<T, K> = T extends unknown
  ? K extends keyof T
    ? T[K]
    : K extends `${number}`
      ? T extends { readonly [index: number]: infer Item }
        ? number extends keyof T
          ? Item
          : never
        : never
      : never
  : never;

/** Of the innermost scope that names a key, the members of its union that do. */
type Holder<K, Scopes> = Scopes extends [infer Item, ...infer Outer]
  ? IsUnknown<Item> extends true
    ? any
    : [Naming<Visible<Item>, K>] extends [never]
      ? Holder<K, Outer>
      : Naming<Visible<Item>, K>
  : never;

/** The other names in reach, which an editor offers too. */
export type Around<All, K extends PropertyKey> = { readonly [Key in K]: Indexed<All, Key> };

type WithOthers<Own, All> = [Exclude<Keys<All>, keyof Own>] extends [never]
  ? Own
  : Own & Around<All, Exclude<Keys<All>, keyof Own>>;

type OrNoFields<Fields, Item> = [Fields] extends [never] ? NoFields<Item> : Fields;

type Found<
  K extends string,
  Scopes extends unknown[],
  Own = Holder<K, Scopes>,
  All = Visible<Scopes[number]>,
> = unknown extends Own
  ? any
  : [Own] extends [never]
    ? [Indexed<All, K>] extends [never]
      ? WithOthers<OrNoFields<Visible<Scopes[0]>, Scopes[0]>, All>
      : Record<K, Indexed<All, K>>
    : WithOthers<Own, All>;

/** What to read a key from. It lacks the key only if no scope could have it. */
export declare function find<K extends string, Scopes extends unknown[]>(
  key: K,
  ...scopes: Scopes
): Found<K, Scopes>;

/** An optional key, where it is an error for one to be missing. Open a block on it first. */
export interface NeverMissing {
  readonly isOptional: false;
}

export declare function need<T, K extends string>(
  holder: T,
  key: unknown extends T
    ? K
    : [K] extends [keyof T]
      ? object extends Pick<T, K>
        ? NeverMissing
        : K
      : K,
): T;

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

// Narrowing. A test that nothing could pass leaves the type as it was.

type OrAsItWas<Narrow, T> = unknown extends T ? any : [Narrow] extends [never] ? T : Narrow;

type At<T, K> = K extends keyof T ? T[K] : undefined;

type Only<T, K, V> = T extends unknown ? ([V & At<T, K>] extends [never] ? never : T) : never;

type Except<T, K extends string, V> = T extends unknown
  ? [At<T, K>] extends [V]
    ? never
    : [Extract<At<T, K>, V>] extends [never]
      ? T
      : T & { [Key in K]: Exclude<At<T, K>, V> }
  : never;

export declare function only<T, K extends string, const V extends unknown[]>(
  holder: T,
  key: K,
  ...values: V
): OrAsItWas<Only<T, K, V[number]>, T>;

export declare function except<T, K extends string, const V extends unknown[]>(
  holder: T,
  key: K,
  ...values: V
): OrAsItWas<Except<T, K, V[number]>, T>;

export declare function present<T>(value: T): OrAsItWas<Exclude<T, Absent>, T>;

// Blocks. Each lists pairs of an item and its key.

type Pairs<T, Item, Key = any> = unknown extends T ? [any, any][] : [Item, Key][];

type ItemOf<T> = T extends string
  ? T
  : T extends Iterable<infer Item>
    ? Item
    : T extends AnyFunction
      ? true
      : Exclude<T, Absent>;

type ValueOf<T> = T extends object ? (T extends Iterable<infer Item> ? Item : T[keyof T]) : never;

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

/** The value itself if some member of its union is wanted, and else what was wanted. */
type Some<T, Wanted, Fitting = Extract<T, Wanted>> = unknown extends T
  ? T
  : [Exclude<T, Absent>] extends [never]
    ? T
    : [Fitting] extends [never]
      ? Wanted
      : T;

export declare function items<T>(value: T): Pairs<T, ItemOf<T>>;

export declare function once<T>(value: T): Pairs<T, Exclude<T, Absent | false>>;

export declare function each<T>(value: Some<T, object>): Pairs<T, ValueOf<T>, KeyOf<T>>;

export declare function block<T, Current>(
  value: T,
  current: Current,
): Pairs<T, BlockItem<T, Current>, number>;

export declare function entries<T>(
  mapping: Some<
    T,
    Record<string, unknown>,
    Extract<T, ReadonlyMap<any, any>> | Exclude<Extract<T, object>, Iterable<unknown>>
  >,
): unknown extends T ? any : EntryOf<T>[];

type EntryOf<T> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? { key: Key; value: Value }
    : T extends object
      ? { key: KeyOf<T>; value: ValueOf<T> }
      : never;

type ContextIn<Options> = Options extends { fn(context: infer Context, ...rest: any[]): unknown }
  ? Context
  : never;

/** What a helper gives its block, if the type of its `options.fn` says. */
export declare function contexts<F>(
  helper: F,
): F extends (...args: infer Args) => unknown ? [ContextIn<Args[number]>, any][] : [any, any][];

// Printing.

/** What has a text of its own. An object has none, unless its type declares a `toString`. */
export type Printable = string | number | bigint | boolean | Date;

type Prints<T> = T extends readonly (infer Item)[]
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

// Functions.

export declare function result<T>(
  value: T,
): unknown extends T ? any : T extends (...args: any[]) => infer Result ? Result : T;

type Padded<Args extends unknown[]> = number extends Args['length']
  ? Args
  : [...Args, ...unknown[]];

export declare function helper<F>(
  callee: Some<F, AnyFunction>,
): unknown extends F
  ? any
  : Extract<F, AnyFunction> extends (...args: infer Args) => infer Result
    ? (...args: Padded<Args>) => Result
    : any;

export declare function filter<F>(
  callee: F,
): unknown extends F
  ? any
  : F extends (value: infer Value, ...rest: any[]) => infer Result
    ? (value: Value, ...words: string[]) => Result
    : any;

type Numeric = number | bigint | string;

export declare function json(value: unknown): string;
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
export declare function compare<A, B>(
  left: Some<A, Numeric | Date>,
  right: Some<B, Numeric | Date>,
): boolean;
export declare function sum<A, B>(left: Some<A, Numeric>, right: Some<B, Numeric>): number;
export declare function parity<T>(value: Some<T, Numeric>): boolean;

type Joinable<T> = T extends object & Iterable<infer Item> ? Prints<Item[]> : never;

type Member<T, K> = T extends Absent ? never : K extends keyof T ? T[K] : ValueOf<T>;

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
