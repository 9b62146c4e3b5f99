// The data of a render that may wait.

/** These are printed or counted, and not searched for Promises. */
type Opaque = Date | RegExp | ArrayBufferView | ReadonlyMap<unknown, unknown>;

/** Some data, once all of it has come: a Promise as its value, and an async iterable as a list. */
export type Settled<Data> = unknown extends Data
  ? Data
  : Data extends PromiseLike<infer Value>
    ? Settled<Value>
    : Data extends (...args: infer Args) => infer Result
      ? (...args: Args) => Settled<Result>
      : Data extends Opaque | string
        ? Data
        : Data extends readonly unknown[]
          ? { [Index in keyof Data]: Settled<Data[Index]> }
          : Data extends Iterable<infer Item>
            ? Iterable<Settled<Item>>
            : Data extends AsyncIterable<infer Item>
              ? Iterable<Settled<Item>>
              : Data extends object
                ? { [Key in keyof Data]: Settled<Data[Key]> }
                : Data;

type WithPromises<Data> = Data extends (...args: infer Args) => infer Result
  ? (...args: Args) => Coming<Result>
  : Data extends Opaque | string
    ? Data
    : Data extends readonly (infer Item)[]
      ? readonly Coming<Item>[] | AsyncIterable<Coming<Item>>
      : Data extends Iterable<infer Item>
        ? Iterable<Coming<Item>> | AsyncIterable<Coming<Item>>
        : Data extends object
          ? { readonly [Key in keyof Data]: Coming<Data[Key]> }
          : Data;

type Coming<Data> = unknown extends Data
  ? Data
  : WithPromises<Data> | PromiseLike<WithPromises<Data>>;

/** Some data, where any value may be a Promise, and any list an async iterable. */
export type Awaitable<Data> = Data | Coming<Settled<Data>>;
