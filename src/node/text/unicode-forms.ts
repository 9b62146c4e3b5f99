// Tells which form of Unicode some bytes are in, where they show it.
import { isUtf8 } from 'node:buffer';

const marks = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

export function markedEncoding(bytes: Uint8Array): string | undefined {
  return marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** A code that text seldom holds: not a tab, a line end, a form feed or an escape. */
const isControl = (code: number): boolean => code < 9 || (code > 13 && code < 32 && code !== 27);

const SAMPLE_BYTES = 1 << 14;

/** Without a mark, UTF-16 would pass for 8-bit text that is full of control characters. */
export function unmarkedEncoding(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length < 4 || !sample.some(isControl)) return undefined;
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const unitsOf = (size: 2 | 4, isLittle: boolean): number[] =>
    Array.from({ length: sample.length / size }, (_, index) =>
      view[size === 2 ? 'getUint16' : 'getUint32'](index * size, isLittle),
    );

  const isCodePoint = (unit: number): boolean => unit <= 0x10ffff && !isControl(unit);
  if (bytes.length >= 8 && [true, false].some((order) => unitsOf(4, order).every(isCodePoint)))
    return 'utf-32';

  const [little, big] = [true, false].map((order) => evidenceFor(unitsOf(2, order))) as [
    number,
    number,
  ];
  // Chinese or Korean shows little, but is then no UTF-8 either.
  const needed = sample.includes(0) && !isUtf8(bytes) ? Number.MIN_VALUE : 0.5;
  if (Math.max(little, big) < needed) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** The share of units that are common in UTF-16, and unlikely as a pair of 8-bit characters. */
function evidenceFor(units: readonly number[]): number {
  const isKana = (unit: number): boolean => unit > 0x3040 && unit < 0x3100;
  let telling = 0;
  let asciiRun = 0;
  let longestAsciiRun = 0;
  for (const unit of units) {
    if (isControl(unit)) telling--;
    // Swapped, ASCII gives units whose low byte is zero.
    else if ((unit < 0x1100 && (unit & 0xff) !== 0) || isKana(unit)) telling++;
    asciiRun = unit < 0x80 && !isControl(unit) ? asciiRun + 1 : 0;
    longestAsciiRun = Math.max(longestAsciiRun, asciiRun);
  }
  const share = telling / units.length;
  // Five is the length of the shortest tag.
  return longestAsciiRun >= 5 ? 0.5 + share : share;
}
