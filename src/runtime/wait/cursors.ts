// An async iterable gives each item once, yet a template may test it and then loop over it, or loop
// twice. So a render reads it through one cursor, which keeps what it has read.
import { spentIterator, tooManyIterations } from '../errors/catalogue.js';
import { tagOf } from '../data/tag.js';
import type { Span } from '../errors/span.js';
import { context, never, type Render } from './render.js';
import { isByteStream, open, type Source } from './sources.js';

/** A stream lets go of older items. */
const MOST_KEPT = 1000;

const ALWAYS_COLLECTED = 100_000;

export class Cursor {
  #items: unknown[] = [];
  #dropped = 0;
  #pending: Promise<unknown> | undefined;
  isDone = false;
  /** Whether its items are the pieces of one text. */
  #isText: boolean;
  #decoder: TextDecoder | undefined;
  readonly #source: Source;
  readonly #close = (): unknown => this.#source.close(!this.#pending);

  constructor(
    iterable: AsyncIterable<unknown>,
    private readonly render: Render,
  ) {
    this.#isText = isByteStream(iterable);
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
    if (!step.done) return this.#add(step.value);
    const unfinished = this.#decoder?.decode();
    if (unfinished) this.#items.push(unfinished);
    this.isDone = true;
    this.render.closers.delete(this.#close);
  }

  #add(item: unknown): void {
    if (!ArrayBuffer.isView(item) || tagOf(item) !== 'Uint8Array')
      return void this.#items.push(item);
    this.#isText = true;
    const text = (this.#decoder ??= new TextDecoder()).decode(item, { stream: true });
    if (text !== '') this.#items.push(text);
  }

  async readUpTo(count: number): Promise<void> {
    for (let fetched; (fetched = this.fetch(count));) {
      this.receive(fetched, await fetched);
      const pause = this.render.pause();
      if (pause) await pause;
      if (this.render.isOver) return never();
    }
  }

  take(index: number, at: Span): unknown {
    const position = index - this.#dropped;
    if (position < 0) throw spentIterator(at, MOST_KEPT);
    const item = this.#items[position];
    if (position >= MOST_KEPT && this.render.isStreaming)
      [this.#items, this.#dropped] = [this.#items.slice(position), index];
    return item;
  }

  /** For what takes a list whole. Either of the `limits` bounds it, since there may be no last item. */
  async all(at: Span): Promise<unknown[] | string> {
    const { budget } = this.render;
    const caps = [budget?.iterations, budget?.longestResult].map((cap) => cap ?? Infinity);
    await this.readUpTo(Math.max(Math.min(...caps), ALWAYS_COLLECTED) + 1);
    if (!this.isDone) throw tooManyIterations(at);
    if (this.#dropped > 0) throw spentIterator(at, MOST_KEPT);
    return this.#isText ? this.#items.join('') : [...this.#items];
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
