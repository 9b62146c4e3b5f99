// A render that may wait runs in synchronous stretches. Between them it holds nothing but this.
import { stopClock, type Budget } from '../budget.js';
import { endRender, runningRender } from '../data/iterables.js';
import type { Span } from '../errors/span.js';
import { setting, useSetting } from '../locale.js';
import { Pending } from './pending.js';

/** How many items of arrays a stream may render ahead of its reader. */
export const ITEMS_AHEAD = 20_000;

/** Runs a callback once timers and I/O have had their turn. */
export function soon(callback: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
  (setImmediate ?? setTimeout)(callback);
}

const STEPS_A_TURN = 8192;
const MILLISECONDS_A_TURN = 10;

// Reading the clock costs as much as a small item, so while it stands still it is read less often.
const MOST_STEPS_A_READING = 16;

let renders = 0;

export class Render {
  readonly id = --renders;
  readonly setting = setting;
  budget: Budget | undefined;
  /** Set between its stretches, since `limits.time` does not count waiting. */
  restartClock: (() => void) | undefined;
  itemsAhead = ITEMS_AHEAD;
  /** What ends each iterator that is open. */
  readonly closers = new Set<() => unknown>();
  isOver = false;
  /** A query builder runs its query on each call of its `then`, so each is called once. */
  #thenables: WeakMap<object, Pending> | undefined;

  /** How many of its readers are only letting others run. */
  pauses = 0;
  #steps = 0;
  #endOfTurn: number | undefined;
  #lastReading = 0;
  #stepsAReading = 1;

  constructor(readonly isStreaming: boolean) {}

  /** Now and then, something to await. A source that is always ready would keep timers, and so an abort, from running. */
  pause(): Promise<void> | undefined {
    if (++this.#steps % this.#stepsAReading !== 0) return undefined;
    const now = Date.now();
    this.#stepsAReading =
      now === this.#lastReading ? Math.min(this.#stepsAReading * 2, MOST_STEPS_A_READING) : 1;
    this.#lastReading = now;
    this.#endOfTurn ??= now + MILLISECONDS_A_TURN;
    if (this.#steps < STEPS_A_TURN && now < this.#endOfTurn) return undefined;
    [this.#steps, this.#endOfTurn] = [0, undefined];
    this.pauses++;
    return new Promise((resume) => soon(() => (this.pauses--, resume())));
  }

  pendingOf(thenable: PromiseLike<unknown>): Pending {
    if (thenable instanceof Pending) return thenable;
    if (thenable instanceof Promise) return Pending.of(thenable);
    const known = (this.#thenables ??= new WeakMap());
    if (!known.has(thenable)) known.set(thenable, Pending.of(thenable));
    return known.get(thenable)!;
  }

  /** Nothing more of it runs. The result settles once its idle iterators have closed. */
  async end(): Promise<void> {
    this.isOver = true;
    const closers = [...this.closers];
    this.closers.clear();
    await Promise.allSettled(closers.map(async (close) => await close()));
  }
}

/** What the call stack would tell, were it still there after a wait. */
export interface Context {
  readonly render: Render;
  /** The tag that included this template, and the context of that. */
  readonly includedAt: Span | undefined;
  readonly outer: Context | undefined;
  /** Whether a function gets this text, whose own tag then pays for it under `limits`. */
  readonly isCaptured: boolean;
}

let current: Context | undefined;

export const context = (): Context => current!;

/** Whether the running stretch has left text that is still to come. */
let isPastGap = false;

export const hasLeftGap = (): boolean => isPastGap;

export function leaveGap(): void {
  isPastGap = true;
}

export function within<Result, Argument>(
  inner: Context,
  work: (argument: Argument) => Result,
  argument: Argument,
): Result {
  const outer = current;
  const wasPastGap = isPastGap;
  const outerRender = runningRender();
  const outerSetting = setting;
  const { render } = inner;
  const { id, budget } = render;
  const isOutermost = outer?.render !== render;
  if (isOutermost) render.restartClock?.();
  const output = budget?.output;
  current = inner;
  isPastGap = false;
  endRender(id);
  useSetting(render.setting);
  try {
    return work(argument);
  } finally {
    current = outer;
    isPastGap = wasPastGap;
    endRender(outerRender);
    useSetting(outerSetting);
    if (isOutermost) render.restartClock = stopClock(render.budget);
    if (budget && inner.isCaptured) budget.output = output!;
  }
}

export function enterInclude(includedAt: Span): void {
  const outer = current!;
  current = { render: outer.render, includedAt, outer, isCaptured: outer.isCaptured };
}

export function leaveInclude(): void {
  current = current!.outer;
}

export function adoptBudget({ budget }: { readonly budget?: Budget | undefined }): void {
  current!.render.budget ??= budget;
}

export function ignore(): void {}

/** Its rejection is reported where the render reaches it, or not at all if an earlier one ends the render. */
export function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(ignore);
  return promise;
}

/** Stays pending, so that a render which is over calls no more of the user's functions. */
export const never = (): Promise<never> => new Promise(ignore);

/** What `resume` makes of a value once it has come, back in the current context. */
export function after(
  thenable: PromiseLike<unknown>,
  resume: (value: unknown) => unknown,
): Pending {
  const own = current!;
  const pending = new Pending();
  own.render.pendingOf(thenable).listen(({ state, result }) => {
    if (own.render.isOver) return;
    if (state === 'failed') return pending.settle(state, result);
    let resumed: unknown;
    try {
      resumed = within(own, resume, result);
    } catch (error) {
      return pending.settle('failed', error);
    }
    pending.resolve(resumed);
  });
  return pending;
}
