// A template's `async` and `stream`.
import { toBytes } from '../buffer/encode.js';
import { isThenable } from '../data/promises.js';
import type { Span } from '../errors/span.js';
import type { ByteStream, Signal } from '../host-types.js';
import type { RenderOptions } from '../locale.js';
import { drive, wholeText, type Reader } from './driver.js';
import { after, Render, soon, type Context } from './render.js';
import { holdErrors } from './sources.js';
import { joinText, stretch, type Text } from './text.js';

export interface WaitOptions extends RenderOptions {
  /** Stops the render, and fails it with the signal's reason. */
  readonly signal?: Signal | undefined;
}

export interface WaitingOutputs {
  async(data?: unknown, options?: WaitOptions): Promise<string>;
  stream(data?: unknown, options?: WaitOptions): ByteStream;
}

/** Renders as far as it can without waiting. */
export type Start = (data: unknown) => Text;

function begin(start: Start, data: unknown, render: Render, at: Span): Text {
  const root: Context = { render, includedAt: undefined, outer: undefined, isCaptured: false };
  function run(given: unknown): Text {
    const text = stretch(root, start, given, at);
    if (typeof text !== 'string') holdErrors(given, render);
    return text;
  }
  if (!isThenable(data)) return run(data);
  return stretch(root, (given) => joinText('', after(given, run)), data, at);
}

/** Calls `fail` if the signal aborts before the render is over. */
function heed(
  signal: AbortSignal | undefined,
  render: Render,
  fail: (reason: unknown) => void,
): void {
  if (!signal) return;
  const abort = (): void => fail(signal.reason);
  signal.addEventListener('abort', abort);
  render.closers.add(() => signal.removeEventListener('abort', abort));
}

async function renderWhole(
  start: Start,
  at: Span,
  data: unknown,
  signal: AbortSignal | undefined,
): Promise<string> {
  signal?.throwIfAborted();
  const render = new Render(false);
  const text = begin(start, data, render, at);
  if (typeof text === 'string' && render.closers.size === 0 && !signal?.aborted) {
    render.isOver = true;
    return text;
  }
  return new Promise((resolve, reject) => {
    // Only an abort does not wait for the iterators to close.
    function abort(): void {
      reject(signal!.reason as Error);
      void render.end();
    }
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort, { once: true });
    const ending =
      <Outcome>(settle: (outcome: Outcome) => void) =>
      async (outcome: Outcome): Promise<void> => {
        if (render.closers.size > 0) await render.end();
        render.isOver = true;
        signal?.removeEventListener('abort', abort);
        settle(outcome);
      };
    wholeText(text, render, at).then(ending(resolve), ending(reject));
  });
}

const CHUNK_CHARACTERS = 1 << 14;

/** Gathers text into chunks. All that is ready goes out once the render has to wait. */
class Chunks implements Reader {
  #held = '';
  #isFlushDue = false;
  #isWanted = false;
  #wake: (() => void) | undefined;

  constructor(
    private readonly controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>,
    private readonly render: Render,
  ) {}

  readonly emit = (text: string): void => {
    this.#held += text;
    if (this.#held.length >= CHUNK_CHARACTERS) return this.flush(false);
    if (this.#isFlushDue) return;
    // A Promise that has settled, such as a cursor's next row, is no wait: it comes back before this runs.
    this.#isFlushDue = true;
    soon(this.#flushIfWaiting);
  };

  readonly #flushIfWaiting = (): void => {
    if (this.render.pauses > 0) return soon(this.#flushIfWaiting);
    this.#isFlushDue = false;
    this.flush(false);
  };

  demand(): Promise<void> | undefined {
    return this.#isWanted ? undefined : new Promise((wake) => (this.#wake = wake));
  }

  pull(): void {
    this.#isWanted = true;
    this.#wake?.();
  }

  flush(isLast: boolean): void {
    const held = this.#held;
    // The second half of a surrogate pair may be still to come.
    const keeps = !isLast && (held.charCodeAt(held.length - 1) & 0xfc00) === 0xd800;
    const text = keeps ? held.slice(0, -1) : held;
    this.#held = held.slice(text.length);
    if (text === '' || this.render.isOver) return;
    this.#isWanted = false;
    this.controller.enqueue(toBytes(text));
  }
}

function renderStream(
  start: Start,
  at: Span,
  data: unknown,
  signal: AbortSignal | undefined,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const render = new Render(true);
  let chunks: Chunks;

  async function run(
    controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>,
  ): Promise<void> {
    const fail = (reason: unknown): void => {
      controller.error(reason);
      void render.end();
    };
    if (signal?.aborted) return fail(signal.reason);
    heed(signal, render, fail);
    try {
      await drive(begin(start, data, render, at), render, chunks);
      chunks.flush(true);
      if (!render.isOver) controller.close();
      void render.end();
    } catch (error) {
      // An error empties the stream's queue, so the reader first gets the text before it.
      chunks.flush(true);
      void render.end();
      await chunks.demand();
      controller.error(error);
    }
  }

  const source: UnderlyingDefaultSource<Uint8Array<ArrayBuffer>> = {
    start(controller) {
      chunks = new Chunks(controller, render);
      void run(controller);
    },
    pull: () => chunks.pull(),
    cancel: () => render.end(),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

/** `at` is where errors point that belong to no one tag. */
export const waitingOutputs = (start: Start, at: Span): WaitingOutputs => ({
  async: (data, options) => renderWhole(start, at, data, options?.signal),
  stream: (data, options) => renderStream(start, at, data, options?.signal),
});
