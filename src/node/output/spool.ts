import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { chunksOf, writeAll } from './descriptors.js';
import { temporaryIn } from './files.js';

const MOST_BYTES_IN_MEMORY = 1 << 23;

/** Holds output until it is whole: in memory, and then in a file without a name, which nothing can leave behind. */
export class Spool {
  #chunks: Uint8Array[] = [];
  #size = 0;
  #file: number | undefined;

  /** The file is made in `folder`, if that allows it, since the system's may be small. */
  constructor(private readonly folder: string) {}

  add(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    if ((this.#size += chunk.length) < MOST_BYTES_IN_MEMORY) return;
    this.#file ??= this.#open();
    for (const each of this.#chunks) writeAll(this.#file, each);
    [this.#chunks, this.#size] = [[], 0];
  }

  *content(): Generator<Uint8Array> {
    if (this.#file !== undefined) yield* chunksOf(this.#file);
    yield* this.#chunks;
  }

  close(): void {
    if (this.#file !== undefined) fs.closeSync(this.#file);
  }

  #open(folder = this.folder): number {
    const path = temporaryIn(folder);
    try {
      const file = fs.openSync(path, 'wx+', 0o600);
      fs.unlinkSync(path);
      return file;
    } catch (error) {
      if (folder === tmpdir()) throw error;
      return this.#open(tmpdir());
    }
  }
}
