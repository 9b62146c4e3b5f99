// Passing on the chunks of a streamed page.
import { setImmediate as nextTurn } from 'node:timers/promises';

type Chunk = Uint8Array<ArrayBuffer>;

type Read = () => Promise<ReadableStreamReadResult<Chunk>>;

/**
 * Gives what reads the chunks, once the first is ready. A server can answer with an error only
 * until it has sent something.
 */
export async function readingOnceStarted(
  reader: ReadableStreamDefaultReader<Chunk>,
): Promise<Read> {
  const ahead = [reader.read(), reader.read()];
  for (const step of ahead) step.catch(() => {});
  await ahead[0];
  // A render that has failed gives the text before its fault first, and the error straight after.
  await Promise.race([ahead[1], nextTurn()]);
  return () => ahead.shift() ?? reader.read();
}

/** A stream that reads only when its own reader does. */
export function streamReading(
  read: Read,
  cancel: (reason: unknown) => Promise<void>,
): ReadableStream<Chunk> {
  const source: UnderlyingDefaultSource<Chunk> = {
    async pull(controller) {
      const { done, value } = await read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel,
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
