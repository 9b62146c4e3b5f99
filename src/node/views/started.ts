import type { ByteStream } from '../../runtime/host-types.js';
import { readingOnceStarted, streamReading } from './chunks.js';

/** The same page, once its first bytes are ready. It rejects if the render fails before that. */
export async function started(stream: ByteStream): Promise<ByteStream> {
  const reader = stream.getReader();
  return streamReading(await readingOnceStarted(reader), (reason) => reader.cancel(reason));
}
