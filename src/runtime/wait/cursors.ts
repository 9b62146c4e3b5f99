// An async iterable gives each item once, yet a template may test it and then loop over it, or loop
// twice. So a render reads it through one cursor, which keeps what it has read.
import { spentIterator, tooManyIterations } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { ITEMS_A_TURN, soon } from './driver.js';
import { context, handled, never, type Render } from './render.js';

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof value === 'object' &&
  typeof (value as AsyncIterable<unknown> | null)?.[Symbol.asyncIterator] === 'function' &&
  !(Symbol.iterator in value!);

/** A stream lets go of older items. */
const MOST_KEPT = 1000;

const ALWAYS_COLLECTED = 100_000;

interface Source {
  next(): PromiseLike<IteratorResult<unknown>>;
  close(isIdle: boolean): unknown;
}

/** An iterator's `return` waits for its next item, which a live source may never send. */
function open(iterable: AsyncIterable<unknown>): Source {
  const { getReader, destroy, pipe } = iterable as unknown as Record<string, unknown>;
  if (typeof getReader === 'function') {
    const reader = (iterable as ReadableStream<unknown>).getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      close: () => reader.cancel(),
    };
  }
  const iterator = iterable[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    close(isIdle) {
      if (typeof destroy === 'function' && typeof pipe === 'function') destroy.call(iterable);
      const closing = handled(Promise.resolve(iterator.return?.()));
      return isIdle ? closing : undefined;
    },
  };
}

export class Cursor {
  #items: unknown[] = [];
  #dropped = 0;
  #pending: Promise<unknown> | undefined;
  isDone = false;
  readonly #source: Source;
  readonly #close = (): unknown => this.#source.close(!this.#pending);

  constructor(
    iterable: AsyncIterable<unknown>,
    private readonly render: Render,
  ) {
    this.#source = open(iterable);
    render.closers.add(this.#close);
  }

  /** How many items have come. */
  get count(): number {
    return this.#dropped + this.#items.length;
  }

  /** Nothing, if `count` items have come or no more will. Else its result must go to `receive`. */
  fetch(count: number): Promise<unknown> | undefined {
    if (this.isDone || this.count >= count) return undefined;
    return (this.#pending ??= Promise.resolve(this.#source.next()));
  }

  /** Each reader that waited calls this, and the first one counts. */
  receive(fetched: Promise<unknown>, result: unknown): void {
    if (fetched !== this.#pending) return;
    this.#pending = undefined;
    const step = result as IteratorResult<unknown>;
    if (!step.done) return void this.#items.push(step.value);
    this.isDone = true;
    this.render.closers.delete(this.#close);
  }

  async readUpTo(count: number): Promise<void> {
    for (let fetched; (fetched = this.fetch(count));) {
      this.receive(fetched, await fetched);
      if (this.count % ITEMS_A_TURN === 0 && this.count > 0) await new Promise<void>(soon);
      if (this.render.isOver) return never();
    }
  }

  take(index: number, at: Span): unknown {
    const place = index - this.#dropped;
    if (place < 0) throw spentIterator(at, MOST_KEPT);
    const item = this.#items[place];
    if (place >= MOST_KEPT && this.render.isStreaming)
      [this.#items, this.#dropped] = [this.#items.slice(place), index];
    return item;
  }

  /** For what takes a list whole. Either of the `limits` bounds it, since there may be no last item. */
  async all(at: Span): Promise<unknown[]> {
    const { budget } = this.render;
    const caps = [budget?.iterations, budget?.longestResult].map((cap) => cap ?? Infinity);
    await this.readUpTo(Math.max(Math.min(...caps), ALWAYS_COLLECTED) + 1);
    if (!this.isDone) throw tooManyIterations(at);
    if (this.#dropped > 0) throw spentIterator(at, MOST_KEPT);
    return [...this.#items];
  }
}

const cursors = /* @__PURE__ */ new WeakMap<Render, WeakMap<object, Cursor>>();

export function cursorOf(iterable: AsyncIterable<unknown>): Cursor {
  const { render } = context();
  if (!cursors.has(render)) cursors.set(render, new WeakMap());
  const known = cursors.get(render)!;
  if (!known.has(iterable)) known.set(iterable, new Cursor(iterable, render));
  return known.get(iterable)!;
}
