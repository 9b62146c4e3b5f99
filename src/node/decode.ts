import { FileError } from './file-error.js';

/** Bytes to text. A byte-order mark decides; else UTF-16 if it plainly is; else `encoding`. */
export function decode(bytes: Uint8Array, filename: string, encoding = 'utf-8'): string {
  if (isUtf32(bytes)) throw new FileError('this is UTF-32: save it as UTF-8 or UTF-16', filename);
  const label = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? encoding;
  try {
    return decodeAs(label, bytes, false);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    const text = validStart(label, bytes);
    const advice = 'Save it as UTF-8, or name its code page with --encoding, such as windows-1252.';
    const reason = `this is not valid ${label.toUpperCase()}. ${advice}`;
    throw new FileError(reason, [{ name: filename, text }, text.length, text.length], { cause });
  }
}

export function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

function decodeAs(label: string, bytes: Uint8Array, isCutShort: boolean): string {
  const decoder = new TextDecoder(label, { fatal: true });
  if (decoder.encoding === 'utf-8' && !isCutShort) return decoder.decode(bytes);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and quotes.
  return decoder.decode(bytes, { stream: true }) + (isCutShort ? '' : decoder.decode());
}

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

const isUtf32 = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff);

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  return startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** Without a mark, UTF-16 would pass as UTF-8 in which every other character is NUL. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 1024);
  if (bytes.length < 6 || bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (
    Math.max(even, odd) <= Math.max(2, sample.length / 4) ||
    Math.min(even, odd) > sample.length / 20
  )
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The text before the first fault. Decoders do not say where it is, so it is found by halving. */
function validStart(label: string, bytes: Uint8Array): string {
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1;
    try {
      text = decodeAs(label, bytes.subarray(0, middle), true);
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}
