// A test that nothing could pass leaves the type as it was.
import type { Absent } from './basics.js';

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
