// A render that may wait can write into the buffer too. At a hole it takes out what it has written,
// so the buffer is never held across a wait.
import { chunk, drain, native } from '../buffer/chunk.js';
import { writtenText, type BufferWriter } from '../buffer/writer.js';
import { buffering } from '../buffer/hot.js';
import { put16 } from '../buffer/put.js';
import type { Span } from '../errors/span.js';
import { waitingOutputs, type Start, type WaitingOutputs } from './outputs.js';
import { joinText, LONG, type Text } from './text.js';

const MOST_HOLES = 4;

/** What has been taken out of the buffer, once the running render has met a hole. */
let taken: Text | undefined;

/** A number is the position after what a part has written itself. */
export function putText(text: Text | PromiseLike<unknown> | number, at: number): number {
  if (typeof text === 'string') return put16(text, at);
  if (typeof text === 'number') return text;
  if (taken === undefined) {
    taken = '';
    chunk.take = (end) => void (taken = joinText(taken!, native!.ucs2Slice(0, end)));
  }
  // Each hole costs a read of the buffer, so a template with many is joined sooner.
  chunk.bulk += LONG / 3 / MOST_HOLES;
  drain(at);
  taken = joinText(taken, text);
  return 0;
}

export function filledPieces(writer: BufferWriter, data: unknown): Text {
  try {
    // After a hole all goes to `taken`, which follows what came before it.
    const before = writtenText((given) => {
      const end = writer(given);
      return taken === undefined ? end : drain(end);
    }, data);
    return taken === undefined ? before : joinText(before, taken);
  } finally {
    taken = undefined;
  }
}

/** As `buffering`, which looks only at the length of a text. */
export const bufferingPieces = (start: Start, makeWriter: () => BufferWriter | undefined): Start =>
  buffering(start as (data: unknown) => string, makeWriter, filledPieces as typeof writtenText);

/** Gives a stored module's function `async` and `stream`. */
export const withWaiting = <Render extends object>(
  render: Render,
  at: Span,
  start: Start,
  writer?: BufferWriter,
): Render & WaitingOutputs =>
  Object.assign(render, waitingOutputs(writer ? bufferingPieces(start, () => writer) : start, at));
