// Which scope a name is found in, and what it may read there.
import type { Absent, Keys, Names, Without } from './basics.js';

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
export type Visible<T> = T extends Absent
  ? never
  : T extends string
    ? Pick<string, 'length'>
    : T extends readonly unknown[]
      ? [Exclude<keyof T, keyof unknown[]>] extends [never]
        ? Pick<T[number][], 'length' | number>
        : Pick<T[number][], 'length' | number> & Without<T, keyof unknown[]>
      : T extends BuiltIn
        ? [Exclude<keyof T, BuiltInKeys<T>>] extends [never]
          ? Pick<T, never>
          : Without<T, BuiltInKeys<T>>
        : T extends object
          ? T
          : Pick<T, never>;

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
type Around<All, K extends PropertyKey> = [K] extends [unknown]
  ? { readonly [Key in K]: Indexed<All, Key> }
  : never;

type WithOthers<Own, All> = [Exclude<Keys<All>, keyof Own>] extends [never]
  ? Own
  : Own & Around<All, Exclude<Keys<All>, keyof Own>>;

type OrNoFields<Fields, Item> = [Fields] extends [never] ? Pick<Item, never> : Fields;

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

export declare function lacks<K extends string, Item>(
  key: K,
  item: Item,
): K extends keyof Found<K, [Item]> ? false : true;

/** For a key whose absence is an error when rendering. */
export declare function need<T, K extends string>(
  holder: T,
  key: unknown extends T
    ? K
    : [K] extends [keyof T]
      ? object extends Pick<T, K>
        ? 'a key that is never missing. Read an optional one inside a block on it.'
        : K
      : K,
): T;
