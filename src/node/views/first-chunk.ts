// A server can answer with an error only until it has sent something. So it waits for a page's start.
import { setImmediate as nextTurn } from 'node:timers/promises';

export type Chunk = Uint8Array<ArrayBuffer>;

/** Gives what reads the chunks, once the first is ready. */
export async function readingOnceStarted(
  reader: ReadableStreamDefaultReader<Chunk>,
): Promise<() => Promise<ReadableStreamReadResult<Chunk>>> {
  const ahead = [reader.read(), reader.read()];
  for (const step of ahead) step.catch(() => {});
  await ahead[0];
  // A render that has failed gives the text before its fault first, and the error straight after.
  await Promise.race([ahead[1], nextTurn()]);
  return () => ahead.shift() ?? reader.read();
}
