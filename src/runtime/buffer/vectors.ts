// Escaping through WebAssembly, where the host allows it. V8 reserves gigabytes of address space
// for any memory of that, so it has one of its own, which is made for the first long text.
import { bytes, NodeBuffer, type NativeBuffer } from './chunk.js';
import code from './escape.wat';

/** Escaped, a text of this length still fits in the buffer's spare room. */
export const LONGEST_VECTORISED = 2048;

// The one page holds a text, then its result, and then the tables.
const RESULT = LONGEST_VECTORISED * 3 + 32;
const TABLES = RESULT + LONGEST_VECTORISED * 16 + 32;
const TABLE_SIZE = 16 + 128 * 16;

type Kernel = (from: number, end: number, to: number, table: number, wide: number) => number;

/** False once the host has refused it. */
let kernel: Kernel | false | undefined;
let page: NativeBuffer;

/** Views of the result, by their number of blocks, since making a view costs more than the copy. */
const results: Uint8Array[] = [];

function loadKernel(): Kernel | false {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(code));
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
    page = NodeBuffer!.from(memory.buffer) as unknown as NativeBuffer;
    return new WebAssembly.Instance(module, { buffer: { memory } }).exports.escape as Kernel;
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
  const areShort = entities.every((each) => /^[^\x80-\uffff]{1,8}$/.test(each));
  if (!areShort || !(kernel ??= loadKernel()) || table + TABLE_SIZE > page.length) return 0;
  entities.forEach((entity, ascii) => {
    const entry = table + 16 + ascii * 16;
    if (entity.length > 1) page[table + (ascii & 15)]! |= 1 << (ascii >> 4);
    page[entry + 8] = page.utf8Write(entity, entry, 8);
  });
  tables.set(key, table);
  return table;
}

const BLOCK = 64;

/** It copies whole blocks, which the buffer's spare room allows. */
function putResult(end: number, at: number): number {
  const length = end - RESULT;
  const blocks = Math.ceil(length / BLOCK);
  bytes.set((results[blocks] ??= new Uint8Array(page.buffer, RESULT, blocks * BLOCK)), at);
  return at + length;
}

export const putVectorised16 = (text: string, at: number, table: number): number =>
  putResult((kernel as Kernel)(0, page.ucs2Write(text, 0, text.length * 2), RESULT, table, 1), at);

export const putVectorised8 = (text: string, at: number, table: number): number =>
  putResult((kernel as Kernel)(0, page.utf8Write(text, 0, text.length * 3), RESULT, table, 0), at);
