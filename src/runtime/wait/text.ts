// The output of a render that may wait. What is still to come is an object among the pieces, and
// never a marker in the text.
import type { Span } from '../errors/span.js';
import { addIncludes, TemplateError } from '../errors/template-error.js';
import { explain } from '../parts.js';
import { flatten } from '../text.js';
import type { Pending } from './pending.js';
import { context, leaveGap, within, type Context } from './render.js';

export type Text = string | Pieces | Hole | Feed | Indented;

export const LONG = 2 ** 29;

export abstract class Unfinished {
  /** Not known yet, and taken to be long. */
  get length(): number {
    return LONG;
  }

  toString(): never {
    throw new TypeError('this text must be waited for. Call the block from an async helper.');
  }
}

export class Pieces extends Unfinished {
  /** The text after the last of `list`. */
  tail = '';

  constructor(readonly list: Text[]) {
    super();
  }
}

/** Text whose every line gets a margin. */
export class Indented extends Unfinished {
  readonly context = context();

  constructor(
    readonly text: Text,
    readonly margin: string,
    readonly at: Span,
    readonly outer: string | undefined,
  ) {
    super();
  }
}

/** The items of a loop, which are rendered one at a time, when the output has reached them. */
export abstract class Feed extends Unfinished {
  readonly context = context();

  constructor() {
    super();
    leaveGap();
  }

  /** Starts to read what the next item needs. Its result goes to `receive`, unless it is nothing. */
  abstract fetch(): Promise<unknown> | undefined;
  abstract receive(fetched: Promise<unknown>, result: unknown): void;
  /** Nothing, after the last. */
  abstract next(): Text | undefined;
}

const traced = /* @__PURE__ */ new WeakSet<TemplateError>();

/** An error with the includes that led to it, as the call stack would have added them. */
export function withIncludes(error: unknown, where: Context | undefined): unknown {
  if (!(error instanceof TemplateError) || traced.has(error)) return error;
  traced.add(error);
  for (; where?.includedAt; where = where.outer) addIncludes(error, where.includedAt);
  return error;
}

/** The holes that the running stretches have left, in the order of the output. */
const recent: Hole[] = [];

let stretches = 0;

export class Hole extends Unfinished {
  readonly #coming: Pending;
  readonly #place: Context;

  constructor(coming: PromiseLike<unknown>, where = context()) {
    super();
    this.#coming = where.render.pendingOf(coming);
    this.#place = where;
    leaveGap();
    if (stretches > 0) recent.push(this);
  }

  /** Nothing, if its text has come or it has failed. */
  settling(): Promise<unknown> | undefined {
    return this.#coming.state === 'waiting'
      ? new Promise((settled) => this.#coming.listen(() => settled(undefined)))
      : undefined;
  }

  /** Once it has settled: its text. */
  take(): Text {
    const { state, result } = this.#coming;
    if (state === 'failed') throw withIncludes(result, this.#place);
    return result as Text;
  }
}

// A rope can take 30 times the memory of its text, so a long one is set aside in one piece.
const LONGEST_ROPE = 1 << 16;

/** A Promise of text is a hole. `before` may be changed. */
export function joinText(before: Text, after: Text | PromiseLike<unknown>): Text {
  if (typeof after === 'string') {
    if (typeof before === 'string') {
      if (before.length < LONGEST_ROPE) return before + after;
    } else if (before instanceof Pieces && before.tail.length < LONGEST_ROPE) {
      before.tail += after;
      return before;
    }
  }
  return joinPieces(before, after);
}

function joinPieces(before: Text, after: Text | PromiseLike<unknown>): Text {
  const piece = typeof after === 'string' || after instanceof Unfinished ? after : new Hole(after);
  if (before === '') return piece;
  const pieces =
    before instanceof Pieces
      ? before
      : new Pieces([typeof before === 'string' ? flatten(before) : before]);
  if (pieces.tail !== '') pieces.list.push(flatten(pieces.tail));
  if (typeof piece !== 'string') pieces.list.push(piece);
  pieces.tail = typeof piece === 'string' ? piece : '';
  return pieces;
}

/**
 * Runs one stretch of a template. If it throws, a hole that it has left may yet fail too, and that
 * error would have come first. So the result is then a hole that waits for those.
 */
export function stretch<Argument>(
  where: Context,
  work: (argument: Argument) => Text,
  argument: Argument,
  at: Span,
): Text {
  const first = recent.length;
  stretches++;
  try {
    return within(where, work, argument);
  } catch (error) {
    return new Hole(failAfter(recent.slice(first), explain(error, at)), where);
  } finally {
    stretches--;
    if (recent.length > first) recent.length = first;
  }
}

async function failAfter(holes: Text[], error: unknown): Promise<never> {
  for (let piece: Text | undefined, rest = holes.reverse(); (piece = rest.pop()) !== undefined;) {
    if (piece instanceof Hole) await piece.settling();
    if (piece instanceof Hole) rest.push(piece.take());
    else if (piece instanceof Indented) rest.push(piece.text);
    else if (piece instanceof Pieces) for (const each of piece.list.toReversed()) rest.push(each);
  }
  throw error;
}

/** The whole of a text, if none of it is still to come. */
export function finished(text: Text): string | undefined {
  if (!(text instanceof Pieces)) return typeof text === 'string' ? text : undefined;
  let whole = '';
  for (const piece of text.list) {
    const own = finished(piece);
    if (own === undefined) return undefined;
    whole += own;
  }
  return whole + text.tail;
}
