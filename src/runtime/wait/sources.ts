// How each kind of async iterable is read, and ended.
import { handled, ignore, type Render } from './render.js';

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === 'object' &&
  typeof (value as AsyncIterable<unknown> | null)?.[Symbol.asyncIterator] === 'function' &&
  !(Symbol.iterator in value!);

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableObjectMode?: boolean;
  destroy(): unknown;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

const has = (value: object, ...methods: string[]): boolean =>
  methods.every((name) => typeof (value as Record<string, unknown>)[name] === 'function');

const isNodeStream = (value: unknown): value is NodeStream =>
  isAsyncIterable(value) && has(value, 'pipe', 'destroy', 'on', 'off');

const isWebStream = (value: object): value is ReadableStream<Uint8Array> => has(value, 'getReader');

/** Whether it is known, without reading it, to give bytes or text and not items. */
export function isByteStream(iterable: AsyncIterable<unknown>): boolean {
  if (isNodeStream(iterable)) return iterable.readableObjectMode === false;
  if (!isWebStream(iterable)) return false;
  try {
    iterable.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** A request or a response, whose fields are wanted rather than its body. */
export const isMessage = (iterable: AsyncIterable<unknown>): boolean => 'headers' in iterable;

/** Without a listener, a Node stream's error ends the process. The stream gives it again when it is read. */
export function holdErrors(data: unknown, render: Render): void {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return;
  for (const key of Object.keys(data)) {
    // A getter runs only if the template reads it.
    const value: unknown = Object.getOwnPropertyDescriptor(data, key)?.value;
    if (!isNodeStream(value)) continue;
    value.on('error', ignore);
    render.closers.add(() => void value.off('error', ignore));
  }
}

export interface Source {
  next(): PromiseLike<IteratorResult<unknown>>;
  close(isIdle: boolean): unknown;
}

/** An iterator's `return` waits for its next item, which a live source may never send. */
export function open(iterable: AsyncIterable<unknown>): Source {
  if (isWebStream(iterable)) {
    const reader = iterable.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      // For one branch of a tee, this settles only once the other has ended too.
      close: () => void handled(reader.cancel()),
    };
  }
  if (isNodeStream(iterable)) iterable.on('error', ignore);
  const iterator = iterable[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    close(isIdle) {
      if (isNodeStream(iterable)) iterable.destroy();
      const closing = handled(Promise.resolve(iterator.return?.()));
      return isIdle ? closing : undefined;
    },
  };
}
