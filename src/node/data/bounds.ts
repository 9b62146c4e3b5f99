// What keeps a small data file from taking unbounded time or memory.
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';

/** Deeper than real data, and well within the call stack of each parser. */
export const MOST_DEPTH = 1000;

export const tooDeep = (format: string, source: Source, offset: number): FileError =>
  new FileError(`this ${format} nests more than ${MOST_DEPTH} levels deep`, [
    source,
    offset,
    offset + 1,
  ]);

/** Runs what recurses over a file's data, and names the file if the call stack runs out. */
export function withinStack<Result>(filename: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof RangeError && cause.message.includes('call stack'))) throw cause;
    throw new FileError('its data nests too deep', filename, { cause });
  }
}

const MOST_EXPANDED = 5_000_000;
const MOST_GROWTH = 100;

/** Refuses data whose aliases, each of which repeats a whole value, multiply it beyond all use. */
export function checkAliases(data: unknown, { name, text }: Source): void {
  const sizes = new Map<object, number>();
  function sizeOf(value: unknown): number {
    if (typeof value === 'string') return 1 + value.length / 16;
    if (typeof value !== 'object' || value === null) return 1;
    let size = sizes.get(value);
    if (size === undefined) {
      // An alias within its own anchor adds nothing.
      sizes.set(value, 1);
      size = Object.values(value).reduce<number>((sum, item) => sum + sizeOf(item), 1);
      sizes.set(value, size);
    }
    return size;
  }
  if (text.includes('*') && sizeOf(data) > Math.max(MOST_EXPANDED, text.length * MOST_GROWTH))
    throw new FileError(`its aliases expand to more than ${MOST_EXPANDED} values`, name);
}
