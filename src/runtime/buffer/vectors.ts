// Escaping through WebAssembly, where the host allows it.
import { bytes, native, WORKSPACE, wasmMemory } from './chunk.js';
import code from './escape.wat';

/** Escaped, a text of this length still fits in the buffer's spare room. */
export const LONGEST_VECTORISED = 2048;

const SCRATCH = WORKSPACE;
const TABLES = SCRATCH + LONGEST_VECTORISED * 3 + 32;
const TABLE_SIZE = 16 + 128 * 16;

type Kernel = (from: number, end: number, to: number, table: number, wide: number) => number;

/** False once the host has refused it. */
let kernel: Kernel | false | undefined;

function loadKernel(): Kernel | false {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(code));
    return new WebAssembly.Instance(module, { buffer: { memory: wasmMemory! } }).exports
      .escape as Kernel;
  } catch {
    return false;
  }
}

const tables = /* @__PURE__ */ new Map<string, number>();

/** Where the kernel's table for the entities of ASCII lies, or 0 if it cannot escape with them. */
export function tableOf(entities: readonly string[]): number {
  const key = entities.join();
  if (tables.has(key)) return tables.get(key)!;
  const table = TABLES + tables.size * TABLE_SIZE;
  const fits =
    table + TABLE_SIZE <= bytes.length &&
    entities.every((each) => /^[^\x80-\uffff]{1,8}$/.test(each));
  if (!fits || !(kernel ??= loadKernel())) return 0;
  entities.forEach((entity, ascii) => {
    const entry = table + 16 + ascii * 16;
    if (entity.length > 1) bytes[table + (ascii & 15)]! |= 1 << (ascii >> 4);
    bytes[entry + 8] = native!.utf8Write(entity, entry, 8);
  });
  tables.set(key, table);
  return table;
}

export const putVectorised16 = (text: string, at: number, table: number): number =>
  (kernel as Kernel)(
    SCRATCH,
    SCRATCH + native!.ucs2Write(text, SCRATCH, text.length * 2),
    at,
    table,
    1,
  );

export const putVectorised8 = (text: string, at: number, table: number): number =>
  (kernel as Kernel)(
    SCRATCH,
    SCRATCH + native!.utf8Write(text, SCRATCH, text.length * 3),
    at,
    table,
    0,
  );
