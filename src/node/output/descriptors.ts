import * as fs from 'node:fs';
import { codeOf, systemError } from '../file-error.js';
import { pause } from '../text/read.js';

export function withOpen<Result>(
  path: string,
  flags: string,
  use: (descriptor: number) => Result,
  mode?: number,
): Result {
  const descriptor = fs.openSync(path, flags, mode);
  try {
    return use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes it all before returning. The result is false if the reader has had enough (`| head`). */
export function writeAll(descriptor: number, bytes: Uint8Array): boolean {
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return false;
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause();
    }
  }
  return true;
}

const CHUNK_BYTES = 1 << 20;

/** An open file from its start, in pieces, since it may be too large for one Buffer. */
export function* chunksOf(descriptor: number): Generator<Buffer> {
  const { size } = fs.fstatSync(descriptor);
  for (let at = 0; at < size;) {
    const chunk = Buffer.allocUnsafe(Math.min(size - at, CHUNK_BYTES));
    const length = fs.readSync(descriptor, chunk, 0, chunk.length, at);
    if (length === 0) return;
    yield chunk.subarray(0, length);
    at += length;
  }
}

/** The result is false once nobody reads it. */
export function writeStandardOutput(text: string | Uint8Array): boolean {
  try {
    return writeAll(1, typeof text === 'string' ? Buffer.from(text) : text);
  } catch (cause) {
    throw systemError('write', '<stdout>', cause);
  }
}

export function writeStandardError(text: string): void {
  try {
    writeAll(2, Buffer.from(text));
  } catch {
    // There is nowhere left to say so.
  }
}
