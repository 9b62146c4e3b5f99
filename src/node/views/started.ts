import type { ByteStream } from '../../runtime/host-types.js';
import { readingOnceStarted, type Chunk } from './first-chunk.js';

/** The same page, once its first bytes are ready. It rejects if the render fails before that. */
export async function started(stream: ByteStream): Promise<ByteStream> {
  const reader = stream.getReader();
  const read = await readingOnceStarted(reader);
  const source: UnderlyingDefaultSource<Chunk> = {
    async pull(controller) {
      const { done, value } = await read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
