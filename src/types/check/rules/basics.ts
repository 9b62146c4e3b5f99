// What the other rules are made of. An error shows the name of an interface or of a plain alias, so
// what a user may see is written out, or is the result of a conditional type.

export type Absent = null | undefined;

export type AnyFunction = (...args: any[]) => unknown;

/** The keys that are named, and not stood for by an index signature. */
export type Keys<T> = T extends unknown
  ? keyof { [K in keyof T as Record<never, 0> extends Record<K, 0> ? never : K]: 0 }
  : never;

export type Names<T> = `${Keys<T> & (string | number)}`;

/** Unlike `Omit`, this keeps named keys beside an index signature, and each member of a union. */
export type Without<T, Hidden> = T extends unknown
  ? { [K in keyof T as K extends Hidden ? never : K]: T[K] }
  : never;

/** What a loop may run over. A render cannot wait for the items of an async iterable. */
export type Synchronous<T, Else = T> = unknown extends T
  ? Else
  : [AsyncOnly<T>] extends [never]
    ? Else
    : { 'await the items of this async iterable first': never };

type AsyncOnly<T> = Exclude<Extract<T, AsyncIterable<unknown>>, Iterable<unknown>>;

/** The value itself if some member of its union is wanted, and else what was wanted. */
export type Some<T, Wanted, Fitting = Extract<T, Wanted>> = unknown extends T
  ? T
  : [Exclude<T, Absent>] extends [never]
    ? T
    : [Fitting] extends [never]
      ? Wanted
      : T;
