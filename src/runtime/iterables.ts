// An iterator gives each item once, yet a template may test it, count it and loop over it. So what
// a render has read is kept until that render ends, and what no loop took is kept for the next.

interface Reading {
  readonly iterator: Iterator<unknown>;
  readonly items: unknown[];
  isDone: boolean;
  isTaken: boolean;
  render: number;
}

const readings = /* @__PURE__ */ new WeakMap<object, Reading>();

// Renders are synchronous, so one number tells which is running. Modules of format 1 leave it 0.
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

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function' &&
  !(value instanceof String);

/** The first `most` items or more. Unless it `takes` them, a later render gets them too. */
export function readItems(iterable: Iterable<unknown>, most: number, takes: boolean): unknown[] {
  const reading = readingOf(iterable);
  const { iterator, items } = reading;
  reading.isTaken ||= takes;
  while (!reading.isDone && items.length < most) {
    const step = iterator.next();
    if (step.done) reading.isDone = true;
    else items.push(step.value);
  }
  return items;
}

function readingOf(iterable: Iterable<unknown>): Reading {
  const known = readings.get(iterable);
  if (known && currentRender !== 0 && known.render === currentRender) return known;
  const iterator = iterable[Symbol.iterator]();
  const items = known?.iterator === iterator && !known.isTaken ? known.items : [];
  const reading = { iterator, items, isDone: false, isTaken: false, render: currentRender };
  // These can be read again, and are too common to pay for it.
  if (!(iterable instanceof Set || iterable instanceof Map)) readings.set(iterable, reading);
  return reading;
}
