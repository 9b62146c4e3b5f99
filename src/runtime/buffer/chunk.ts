// The one buffer that generated code writes into. It never grows: once it is full enough, its
// content is handed on, so a huge render pins nothing. Being a constant, V8 builds it into the code.

/** Past this many bytes, the next check hands the content on. */
export const FULL = 1 << 16;

// Fixed text is written without a check, and a function may hold this much of it.
const SPARE = 3 << 16;

const memory = /* @__PURE__ */ new ArrayBuffer(FULL + SPARE);

export const view: DataView = /* @__PURE__ */ new DataView(memory);
export const bytes: Uint8Array = /* @__PURE__ */ new Uint8Array(memory);
export const units: Uint16Array = /* @__PURE__ */ new Uint16Array(memory);

/** The methods behind Buffer's `write` and `toString`, which cost more than a short copy. */
export interface NativeBuffer extends Uint8Array {
  utf8Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  ucs2Slice(start: number, end: number): string;
}

// Not by its bare name, for which bundlers add a polyfill.
export const NodeBuffer = /* @__PURE__ */ (() =>
  (globalThis as { Buffer?: BufferConstructor }).Buffer)();

/** Absent in a host without Buffer, and on a big-endian machine. */
export const native = /* @__PURE__ */ (() => {
  const buffer = NodeBuffer?.from(memory) as Partial<NativeBuffer> | undefined;
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return buffer?.ucs2Slice && isLittleEndian ? (buffer as NativeBuffer) : undefined;
})();

/** What the running render does with the buffer. */
export const chunk = {
  /** Takes the content up to an offset. Absent while no render has the buffer. */
  take: undefined as ((end: number) => void) | undefined,
  /** Whether the content is UTF-16. */
  isWide: false,
  /** Whether iterables are to be read as they are rendered. */
  isStreaming: false,
  /** The first half of a surrogate pair, if the text so far ends in one, and where its U+FFFD ends. */
  high: 0,
  highEnd: -1,
  /** How many characters came in long pieces, which a buffer only slows down. */
  bulk: 0,
};

/** Hands the content on, and gives the new position. */
export function drain(position: number): number {
  const kept = position === chunk.highEnd ? 3 : 0;
  chunk.take!(position - kept);
  bytes.copyWithin(0, position - kept, position);
  chunk.highEnd = kept || -1;
  return kept;
}
