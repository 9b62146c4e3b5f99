// An iterator gives each item once, yet a template may test it, count it and loop over it. So what
// a render has read is kept until that render ends, and what no loop took is kept for the next.
import { spentIterator } from '../errors/catalogue.js';
import { NOWHERE, type Span } from '../errors/span.js';

interface Reading {
  readonly iterator: Iterator<unknown>;
  items: unknown[];
  /** How many came before `items`. Only a stream lets go of any. */
  dropped: number;
  isDone: boolean;
  isTaken: boolean;
  render: number;
}

const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

// Only one render runs at any moment, so one number tells which is running. Modules of format 1 leave it 0.
let currentRender = 0;
let renders = 0;

/** Gives what `endRender` needs. A render within another counts as part of it. */
export function beginRender(): number {
  const outer = currentRender;
  currentRender ||= ++renders;
  return outer;
}

export function endRender(outer: number): void {
  currentRender = outer;
}

/** A number that each render has to itself, or 0 between them. It is negative for one that may wait. */
export const runningRender = (): number => currentRender;

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function' &&
  !(value instanceof String);

/** The first `most` items or more. Unless it `takes` them, a later render gets them too. */
export function readItems(
  iterable: Iterable<unknown>,
  most: number,
  takes: boolean,
  at = NOWHERE,
): unknown[] {
  let reading = readingOf(iterable);
  if (reading.dropped > 0 && most > 1) reading = reopened(iterable, reading, at);
  reading.isTaken ||= takes;
  readUpTo(reading, most);
  return reading.items;
}

function readUpTo(reading: Reading, most: number): void {
  const { iterator, items } = reading;
  while (!reading.isDone && reading.dropped + items.length < most) {
    const step = iterator.next();
    if (step.done) reading.isDone = true;
    else items.push(step.value);
  }
}

function reopened(iterable: Iterable<unknown>, spent: Reading, at: Span): Reading {
  const iterator = iterable[Symbol.iterator]();
  if (iterator === spent.iterator) throw spentIterator(at, MOST_KEPT);
  return { ...spent, iterator, items: [], dropped: 0, isDone: false };
}

const MOST_KEPT = 1000;

/** A list that is read as it is rendered. `length` stays one ahead, to tell which item is the last. */
export class Stream {
  length = 0;
  #index = 0;
  #reading: Reading;

  constructor(
    private readonly iterable: Iterable<unknown>,
    private readonly at: Span,
  ) {
    this.#reading = readingOf(iterable);
    this.#reading.isTaken = true;
    this.#readUpTo(1);
  }

  take(): unknown {
    this.#readUpTo(this.#index + 2);
    const reading = this.#reading;
    const item = reading.items[this.#index++ - reading.dropped];
    if (this.#index - reading.dropped > MOST_KEPT && this.#index < this.length) {
      reading.items = reading.items.slice(this.#index - reading.dropped);
      reading.dropped = this.#index;
    }
    return item;
  }

  get iterator(): Iterator<unknown> {
    return this.#reading.iterator;
  }

  #readUpTo(count: number): void {
    if (this.#reading.dropped > this.#index)
      this.#reading = reopened(this.iterable, this.#reading, this.at);
    readUpTo(this.#reading, count);
    this.length = this.#reading.dropped + this.#reading.items.length;
  }
}

export const streamOf = (value: unknown, at: Span): Stream | undefined =>
  isIterable(value) && !Array.isArray(value) ? new Stream(value, at) : undefined;

function readingOf(iterable: Iterable<unknown>): Reading {
  const known = readings.get(iterable);
  if (known && currentRender !== 0 && known.render === currentRender) return known;
  const iterator = iterable[Symbol.iterator]();
  const items = known?.iterator === iterator && !known.isTaken ? known.items : [];
  const reading = {
    iterator,
    items,
    dropped: 0,
    isDone: false,
    isTaken: false,
    render: currentRender,
  };
  // These can be read again, and are too common to pay for it.
  if (!(iterable instanceof Set || iterable instanceof Map)) readings.set(iterable, reading);
  return reading;
}
