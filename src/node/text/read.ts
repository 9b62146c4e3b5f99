import { readFileSync, readSync } from 'node:fs';
import type { Source } from '../../runtime/errors/span.js';
import { decode } from './decode.js';
import { codeOf, systemError } from '../file-error.js';

export const STANDARD_INPUT = '<stdin>';

/** A file that a command names, where `-` is standard input. */
export function readSource(path: string, encoding: string | undefined): Source {
  return path === '-'
    ? { name: STANDARD_INPUT, text: readStandardInput(encoding) }
    : { name: path, text: readText(path, encoding) };
}

/** The one way that templates, partials, data and variables files are read. */
export function readText(path: string, encoding?: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    throw systemError('read', path, cause);
  }
  return decode(bytes, path, encoding);
}

function readStandardInput(encoding?: string): string {
  const chunks: Uint8Array[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (let size = -1; size !== 0;) {
    try {
      size = readSync(0, buffer);
      chunks.push(Buffer.from(buffer.subarray(0, size)));
    } catch (cause) {
      if (codeOf(cause) === 'EOF') break;
      if (codeOf(cause) !== 'EAGAIN') throw systemError('read', STANDARD_INPUT, cause);
      pause();
    }
  }
  return decode(Buffer.concat(chunks), STANDARD_INPUT, encoding);
}

/** Waits a moment for a pipe that another process made non-blocking. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}
