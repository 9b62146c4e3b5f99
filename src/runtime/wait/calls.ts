// The user's functions, which may give a Promise. Its rejection fails the tag as a throw would.
import { errorOfHelper } from '../calls/helpers.js';
import { isThenable } from '../data/promises.js';
import type { Scope } from '../data/scope.js';
import { blockMustWait, filterFailed } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { withItem, type Rest } from './blocks.js';
import { wholeText } from './driver.js';
import { Pending } from './pending.js';
import { context, handled, within, type Render } from './render.js';
import { finished, Unfinished, type Text } from './text.js';

const ended = (): Error => Object.assign(new Error('the render has ended'), { name: 'AbortError' });

/** Rejects if the render ends first, so that a helper which awaits it gets to its `finally`. */
const untilEnd = (text: Promise<string>, { closers }: Render): Promise<string> =>
  new Promise((resolve, reject) => {
    const fail = (): void => reject(ended());
    closers.add(fail);
    void text.then(resolve, reject).then(() => closers.delete(fail));
  });

/** A text as one string, or a Promise of that. */
export function captured<Argument>(
  make: (argument: Argument) => Text,
  argument: Argument,
  at: Span,
  where = context(),
): string | Promise<string> {
  const { render } = where;
  if (render.isOver) return handled(Promise.reject(ended()));
  const text = within({ ...where, isCaptured: true }, make, argument);
  return (
    finished(text) ?? handled(untilEnd(wholeText(text, render, at, render.budget?.output), render))
  );
}

/** The Promises that functions have been given in place of text. */
const ofBlocks = /* @__PURE__ */ new WeakSet<object>();

let blocksWaiting = 0;

/** Text for a function. If it is a Promise, taking it for a string is an error and prints nothing. */
export function handedOver(
  text: string | Promise<string>,
  name: string,
  at: Span,
): string | Promise<string> {
  if (typeof text === 'string') return text;
  blocksWaiting++;
  ofBlocks.add(text);
  return Object.assign(text, {
    [Symbol.toPrimitive](): never {
      throw blockMustWait(at, name);
    },
  });
}

/** A block for a helper, which may call it after a wait of its own. */
export function helperBlock(block: Rest, name: string, at: Span): (scope: Scope) => unknown {
  const where = context();
  const run: Rest = (scope) => withItem(block, scope, at);
  return (scope) => handedOver(captured(run, scope, at, where), name, at);
}

function ofHelper(result: unknown, name: string, at: Span): unknown {
  if (typeof result !== 'object') return result;
  // `{{#if @partial-block}}` calls that block, as any function in the data, and tests its text.
  if (result instanceof Unfinished) return captured(() => result as Text, undefined, at);
  if (!isThenable(result)) return result;
  return Pending.of(result, (cause) => errorOfHelper(cause, name, at));
}

const ofFilter = (result: unknown, name: string, at: Span): unknown =>
  isThenable(result) ? Pending.of(result, (cause) => filterFailed(at, name, cause)) : result;

/** A function whose block had to wait must give a Promise of its own. */
export function callWithBlock(call: () => unknown, name: string, at: Span): unknown {
  const before = blocksWaiting;
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    if (blocksWaiting === before) throw error;
  }
  if (blocksWaiting !== before && (!isThenable(result) || ofBlocks.has(result)))
    throw blockMustWait(at, name);
  return result;
}

/** Calls one of the user's functions `through` the runtime's usual function for that. */
export function awaitCall(
  kind: 'helper' | 'block' | 'filter',
  name: string,
  at: Span,
  through: (...args: never[]) => unknown,
  ...args: unknown[]
): unknown {
  const given = args as never[];
  if (kind === 'filter') return ofFilter(through(...given), name, at);
  const result =
    kind === 'block' ? callWithBlock(() => through(...given), name, at) : through(...given);
  return ofHelper(result, name, at);
}

export const awaitBlock = (block: Rest, scope: Scope, at: Span): unknown =>
  captured(block, scope, at);
