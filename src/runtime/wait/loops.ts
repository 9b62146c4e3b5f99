// Sections over a list that may be still to come, or that comes an item at a time.
import { spendIteration, spendOutput } from '../budget.js';
import { isIterable, streamOf } from '../data/iterables.js';
import { Iteration } from '../data/iteration.js';
import { isThenable } from '../data/promises.js';
import { enter, type Scope, type Loop } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { Rendered, type SectionRules } from '../sections.js';
import { whenReady, type Rest } from './blocks.js';
import { cursorOf, type Cursor } from './cursors.js';
import { context, handled, never } from './render.js';
import { isAsyncIterable, isMessage } from './sources.js';
import { Feed, Hole, joinText, stretch, type Text } from './text.js';

export interface LoopRules extends SectionRules {
  /** Whether any iterable repeats it, and not only an array. */
  readonly iterates?: boolean;
  /** Whether its body asks which item is the last, so that it must read one ahead. */
  readonly asksLast?: boolean;
  /** Whether an item is rendered only once the one before it is done. */
  readonly isSequential?: boolean;
}

/** One run of a section. */
interface Section {
  readonly rules: LoopRules;
  readonly body: Rest;
  readonly otherwise: Rest;
  readonly scope: Scope;
  readonly at: Span;
}

const runOtherwise = ({ otherwise, scope }: Section): Text => otherwise(enter(scope, scope.item));

/** Whether a loop must leave a value to `section`. If not, an array's items are counted as rendered. */
export function mustWaitToLoop(value: unknown): boolean {
  if (typeof value !== 'object') return false;
  const { render } = context();
  if (!Array.isArray(value))
    return isThenable(value) || isAsyncIterable(value) || (render.isStreaming && isIterable(value));
  if (!render.isStreaming) return false;
  if (value.length > render.itemsAhead) return true;
  render.itemsAhead -= value.length;
  return false;
}

export function section(
  value: unknown,
  given: LoopRules,
  body: Rest,
  otherwise: Rest,
  scope: Scope,
  at: Span,
  ...ignoresOptions: boolean[]
): Text {
  // A stored module knows only now which of its helpers could read `options.data.last`.
  const rules = ignoresOptions.includes(false) ? { ...given, asksLast: true } : given;
  const own = { rules, body, otherwise, scope, at };
  return whenReady(value, at, (found) => runSection(found, own));
}

function runSection(value: unknown, own: Section): Text {
  const { rules, scope, at } = own;
  const { budget, isStreaming } = context().render;
  if (value instanceof Rendered) return budget ? spendOutput(budget, value.text, at) : value.text;
  if (isAsyncIterable(value)) {
    if (rules.runsOn !== 'nothing' && isMessage(value)) return own.body(enter(scope, value));
    const feed = new CursorFeed(cursorOf(value), own);
    return isStreaming || rules.isSequential ? feed : new Hole(readAhead(feed));
  }
  if (mustWaitToLoop(value) && (rules.iterates || Array.isArray(value)))
    return new ListFeed(value, own);
  const iteration = new Iteration(value, rules, at, scope, budget);
  let text = iteration.count === 0 ? runOtherwise(own) : '';
  for (let inner; (inner = iteration.next());) text = joinText(text, own.body(inner));
  return text;
}

/** In a stream: a synchronous iterable, or an array that is too long to render ahead of the reader. */
class ListFeed extends Feed {
  #iteration: Iteration | undefined;
  #isDone = false;
  #close: (() => unknown) | undefined;

  constructor(
    private readonly list: unknown,
    private readonly section: Section,
  ) {
    super();
    // An item may be rejected before its turn.
    if (Array.isArray(list))
      for (const item of list) if (item instanceof Promise) void handled(item);
  }

  fetch(): undefined {}

  receive(): void {}

  next(): Text | undefined {
    return this.#isDone
      ? undefined
      : stretch(this.context, ListFeed.#render, this, this.section.at);
  }

  static #render(this: void, feed: ListFeed): Text {
    const { list, section } = feed;
    const { render } = feed.context;
    const iteration = (feed.#iteration ??= feed.#open());
    let text = iteration.count === 0 ? runOtherwise(section) : '';
    // An array's items are rendered many at a time, so that their waits overlap.
    do {
      const inner = iteration.next();
      feed.#isDone = !inner;
      if (inner) text = joinText(text, section.body(inner));
    } while (!feed.#isDone && Array.isArray(list) && (render.itemsAhead -= ITEM_COST) > 0);
    if (feed.#isDone) render.closers.delete(feed.#close!);
    return text;
  }

  #open(): Iteration {
    const { rules, scope, at } = this.section;
    const { render } = this.context;
    const stream = streamOf(this.list, at);
    if (stream) render.closers.add((this.#close = () => stream.iterator.return?.()));
    return new Iteration(this.list, rules, at, scope, render.budget, stream);
  }
}

/** It leaves most of the room for the lists within the items. */
const ITEM_COST = 20;

class CursorFeed extends Feed {
  #index = 0;
  readonly #loop: Loop | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly section: Section,
  ) {
    super();
    this.#loop = section.rules.keysOf && { variables: undefined, index: -1 };
  }

  fetch(): Promise<unknown> | undefined {
    return this.cursor.fetch(this.#index + (this.section.rules.asksLast ? 2 : 1));
  }

  receive(fetched: Promise<unknown>, result: unknown): void {
    this.cursor.receive(fetched, result);
  }

  next(): Text | undefined {
    const { cursor, section, context: place } = this;
    if (this.#index < cursor.count) return stretch(place, CursorFeed.#render, this, section.at);
    return this.#index++ === 0 ? stretch(place, runOtherwise, section, section.at) : undefined;
  }

  static #render(this: void, feed: CursorFeed): Text {
    const { cursor } = feed;
    const { rules, body, scope, at } = feed.section;
    const { budget } = feed.context.render;
    const index = feed.#index++;
    const count = cursor.isDone ? cursor.count : Infinity;
    if (budget) spendIteration(budget, at);
    return body({
      item: cursor.take(index, at),
      parent: scope,
      block: rules.label,
      index,
      count,
      key: index,
      loop: feed.#loop,
    });
  }
}

/** Where the whole text is wanted, no loop waits for its turn, nor for an item's own holes. */
async function readAhead(feed: Feed): Promise<Text> {
  const { context: place } = feed;
  let text: Text = '';
  for (;;) {
    for (let fetched; (fetched = feed.fetch());) feed.receive(fetched, await fetched);
    const pause = place.render.pause();
    if (pause) await pause;
    if (place.render.isOver) return never();
    const item = feed.next();
    if (item === undefined) return text;
    text = joinText(text, item);
    // The driver gets to see this item now, so that its failure is not held up by the rest.
    if (typeof item !== 'string')
      return joinText(text, new Hole(Promise.resolve(feed).then(readAhead), place));
  }
}
