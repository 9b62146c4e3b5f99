import { chunk } from './chunk.js';
import { toBytes, withOutputs, type Outputs } from './encode.js';
import {
  writtenBytes,
  writtenText,
  isBufferFree,
  writeChunks,
  type BufferWriter,
} from './writer.js';

// Output shorter than this is joined sooner than it is read out of the buffer.
const FEWEST_CHARACTERS = 300;

export const RENDERS_BEFORE_BUFFERING = 32;

/**
 * A function that joins strings until it has proved hot, and from then on goes through the buffer.
 * It goes back for as long as its output is short, or has many long values.
 */
export function buffering(
  join: (data: unknown) => string,
  makeWriter: () => BufferWriter | undefined,
  textOf = writtenText,
): (data: unknown) => string {
  let writer: BufferWriter | undefined;
  let joinsLeft = RENDERS_BEFORE_BUFFERING;
  return (data) => {
    if (joinsLeft > 0 || !isBufferFree()) {
      const text = join(data);
      if (
        text.length >= FEWEST_CHARACTERS &&
        joinsLeft > 0 &&
        --joinsLeft === 0 &&
        !(writer ??= makeWriter())
      )
        joinsLeft = Infinity;
      return text;
    }
    chunk.bulk = 0;
    const text = textOf(writer!, data);
    if (text.length < FEWEST_CHARACTERS || chunk.bulk * 3 > text.length)
      joinsLeft = RENDERS_BEFORE_BUFFERING * 8;
    return text;
  };
}

/** A stored module's function, from its code for strings, for bytes and, if that gains, for UTF-16. */
export function buffered(
  join: (data: unknown) => string,
  narrow: BufferWriter,
  wide?: BufferWriter,
): typeof join & Outputs {
  const joined = withOutputs((data) => join(data));
  const outputs: Outputs = {
    bytes: (data) => (isBufferFree() ? writtenBytes(narrow, data) : toBytes(join(data))),
    write: (data, onChunk) =>
      isBufferFree() ? writeChunks(narrow, data, onChunk) : joined.write(data, onChunk),
  };
  return Object.assign(wide ? buffering(join, () => wide) : join, outputs);
}
