// Types of the host, for a project that may have neither the DOM's nor Node's.

/** In memory of its own. Only TypeScript 5.7 and later can say so, as `Uint8Array<ArrayBuffer>`. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** A `ReadableStream` of bytes. */
export type ByteStream = typeof globalThis extends { Response: { prototype: { body: infer Body } } }
  ? NonNullable<Body>
  : unknown;

/** An `AbortSignal`. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } }
  ? Own
  : unknown;
