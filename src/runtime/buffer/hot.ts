import { chunk } from './chunk.js';
import { toBytes, withOutputs, type Outputs } from './encode.js';
import { filledBytes, filledText, isBufferFree, writeFilled, type Fill } from './fill.js';

// Output shorter than this is joined sooner than it is read out of the buffer.
const FEWEST_CHARACTERS = 300;

export const RENDERS_BEFORE_BUFFERING = 32;

/**
 * A function that joins strings until it has proved hot, and from then on goes through the buffer.
 * It goes back for as long as its output is short, or has many long values.
 */
export function buffering(
  join: (data: unknown) => string,
  makeFill: () => Fill | undefined,
  textOf = filledText,
): (data: unknown) => string {
  let fill: Fill | undefined;
  let joinsLeft = RENDERS_BEFORE_BUFFERING;
  return (data) => {
    if (joinsLeft > 0 || !isBufferFree()) {
      const text = join(data);
      if (
        text.length >= FEWEST_CHARACTERS &&
        joinsLeft > 0 &&
        --joinsLeft === 0 &&
        !(fill ??= makeFill())
      )
        joinsLeft = Infinity;
      return text;
    }
    chunk.bulk = 0;
    const text = textOf(fill!, data);
    if (text.length < FEWEST_CHARACTERS || chunk.bulk * 3 > text.length)
      joinsLeft = RENDERS_BEFORE_BUFFERING * 8;
    return text;
  };
}

/** A stored module's function, from its code for strings, for bytes and, if that gains, for UTF-16. */
export function buffered(
  join: (data: unknown) => string,
  narrow: Fill,
  wide?: Fill,
): typeof join & Outputs {
  const joined = withOutputs((data) => join(data));
  const outputs: Outputs = {
    bytes: (data) => (isBufferFree() ? filledBytes(narrow, data) : toBytes(join(data))),
    write: (data, onChunk) =>
      isBufferFree() ? writeFilled(narrow, data, onChunk) : joined.write(data, onChunk),
  };
  return Object.assign(wide ? buffering(join, () => wide) : join, outputs);
}
