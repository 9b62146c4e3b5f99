import { join } from 'node:path';
import { listFiles, staysInside } from '../folder.js';
import { NameIndex } from './name-index.js';

/** The templates under some roots, each read once. It lasts for one build, or one question. */
export class Listings {
  readonly #files = new Map<string, readonly string[]>();
  readonly #indexes = new Map<readonly string[], NameIndex>();

  /** As paths from the root. */
  files(root: string, extension: string): readonly string[] {
    const key = `${extension}\0${root}`;
    if (!this.#files.has(key)) {
      const fits = (file: string): boolean =>
        file.toLowerCase().endsWith(extension.toLowerCase()) && staysInside(root, join(root, file));
      this.#files.set(key, listFiles(root).filter(fits));
    }
    return this.#files.get(key)!;
  }

  /** Those of `files` that `file` could be a slip for. */
  filesNear(root: string, extension: string, file: string): string[] {
    const files = this.files(root, extension);
    if (!this.#indexes.has(files)) this.#indexes.set(files, new NameIndex(files));
    return this.#indexes.get(files)!.near(file);
  }
}
