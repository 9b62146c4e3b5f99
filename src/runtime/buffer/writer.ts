// Runs generated code that writes into the buffer. A render that starts within another finds the
// buffer taken, and must join strings instead.
import { streamOf, type Stream } from '../data/iterables.js';
import type { Span } from '../errors/span.js';
import { bytes, chunk, native, NodeBuffer } from './chunk.js';

/** Writes a render from position 0, and gives where it ends. */
export type BufferWriter = (data: unknown) => number;

export type OnChunk = (chunk: Uint8Array<ArrayBuffer>) => void;

export const isBufferFree = (): boolean => native !== undefined && chunk.take === undefined;

function run(
  writer: BufferWriter,
  data: unknown,
  take: (end: number) => void,
  result: 'text' | 'bytes' | 'chunks',
): number {
  chunk.take = take;
  chunk.isWide = result === 'text';
  chunk.isStreaming = result === 'chunks';
  chunk.highEnd = -1;
  try {
    return writer(data);
  } finally {
    chunk.take = undefined;
  }
}

/** The buffer's start, for the caller to keep. It may be transferred, so it must not come from Node's pool. */
function copyOf(length: number): Uint8Array<ArrayBuffer> {
  const copy = NodeBuffer!.allocUnsafeSlow(length);
  if (length > 64) copy.set(new Uint8Array(bytes.buffer, 0, length));
  else for (let index = 0; index < length; index++) copy[index] = bytes[index]!;
  return copy;
}

export function writtenText(writer: BufferWriter, data: unknown): string {
  let text = '';
  const end = run(writer, data, (full) => void (text += native!.ucs2Slice(0, full)), 'text');
  return text + native!.ucs2Slice(0, end);
}

export function writtenBytes(writer: BufferWriter, data: unknown): Uint8Array<ArrayBuffer> {
  let chunks: Uint8Array[] | undefined;
  const last = copyOf(
    run(writer, data, (full) => void (chunks ??= []).push(copyOf(full)), 'bytes'),
  );
  return chunks ? NodeBuffer!.concat([...chunks, last]) : last;
}

export function writeChunks(writer: BufferWriter, data: unknown, onChunk: OnChunk): void {
  const end = run(writer, data, (full) => onChunk(copyOf(full)), 'chunks');
  if (end > 0) onChunk(copyOf(end));
}

/** The items of an iterable one by one, if this render streams. */
export const streamed = (value: unknown, at: Span): Stream | undefined =>
  chunk.isStreaming ? streamOf(value, at) : undefined;
