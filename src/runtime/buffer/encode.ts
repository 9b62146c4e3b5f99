// Bytes from strings, for renders that do not go through the buffer.
import type { OnChunk } from './writer.js';

/** In memory of its own. `Buffer.from` would take a small one from a pool, which a transfer detaches. */
export function toBytes(text: string): Uint8Array<ArrayBuffer> {
  const NodeBuffer = (globalThis as { Buffer?: BufferConstructor }).Buffer;
  if (!NodeBuffer) return new TextEncoder().encode(text);
  if (text.length >= NodeBuffer.poolSize) return NodeBuffer.from(text);
  const bytes = NodeBuffer.allocUnsafeSlow(NodeBuffer.byteLength(text));
  bytes.write(text);
  return bytes;
}

const CHUNK_CHARACTERS = 1 << 15;

/** Hands on, in chunks, all the text that `render` emits or gives. */
export function writeText(
  render: (emit: (text: string) => void) => string,
  onChunk: OnChunk,
): void {
  let held = '';
  const emit = (text: string): void => {
    held += text;
    while (held.length > CHUNK_CHARACTERS) {
      // A surrogate pair stays whole.
      const end = CHUNK_CHARACTERS - +((held.charCodeAt(CHUNK_CHARACTERS - 1) & 0xfc00) === 0xd800);
      onChunk(toBytes(held.slice(0, end)));
      held = held.slice(end);
    }
  };
  emit(render(emit));
  if (held !== '') onChunk(toBytes(held));
}

export interface Outputs {
  bytes(data?: unknown): Uint8Array<ArrayBuffer>;
  write(data: unknown, onChunk: OnChunk): void;
}

/** Gives a function `bytes` and `write` that go by way of its string. */
export function withOutputs(render: (data: unknown) => string): typeof render & Outputs {
  const outputs: Outputs = {
    bytes: (data) => toBytes(render(data)),
    write: (data, onChunk) => writeText(() => render(data), onChunk),
  };
  return Object.assign(render, outputs);
}
