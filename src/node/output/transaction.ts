import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../file-error.js';
import { nearestExisting } from '../paths.js';
import { forbidsRenaming, overwriteFrom, takeOwner } from './files.js';

/** Changes to files, which can all be undone. Each step is a rename, wherever the system allows one. */
export class Transaction {
  readonly #undoings: (() => void)[] = [];
  /** For each disk, a temporary folder, since a rename cannot cross disks. */
  readonly #stagingFolders = new Map<number, string>();
  #names = 0;

  /** `home` is the temporary folder that holds the staged files. */
  constructor(private readonly home: string) {}

  /** Moves a file, or a whole folder, to where there is nothing yet. */
  create(staged: string, target: string): void {
    const made = fs.mkdirSync(dirname(target), { recursive: true });
    if (made) this.#undoings.push(() => fs.rmSync(made, { recursive: true }));
    this.#onItsDisk(staged, target, (source) => fs.renameSync(source, target));
    this.#undoings.push(() => fs.rmSync(target, { recursive: true }));
  }

  replace(staged: string, target: string, existing: fs.Stats, mode: number): void {
    try {
      this.#onItsDisk(staged, target, (source, stagingFolder) => {
        takeOwner(source, existing);
        fs.chmodSync(source, mode);
        const backup = this.#newPathIn(stagingFolder);
        const putBack = (): void => fs.renameSync(backup, target);
        const isLinked = keepAs(backup, target);
        // Only what has been changed is undone, so that any failure to undo is a real one.
        if (!isLinked) this.#undoings.push(putBack);
        fs.renameSync(source, target);
        if (isLinked) this.#undoings.push(putBack);
      });
    } catch (error) {
      if (!forbidsRenaming(error) || !fs.existsSync(target)) throw error;
      const backup = this.#newPathIn(this.home);
      fs.copyFileSync(target, backup);
      overwriteFrom(target, staged);
      this.#undoings.push(() => overwriteFrom(target, backup));
      this.setMode(target, existing, mode);
    }
  }

  setMode(target: string, existing: fs.Stats, mode: number): void {
    if (((existing.mode ^ mode) & 0o7777) === 0) return;
    fs.chmodSync(target, mode);
    this.#undoings.push(() => fs.chmodSync(target, existing.mode));
  }

  /** The result is false if something could not be put back. */
  undo(): boolean {
    let isWhole = true;
    for (let undoing; (undoing = this.#undoings.pop());) {
      try {
        undoing();
      } catch {
        isWhole = false;
      }
    }
    return isWhole;
  }

  /** Lets go of the old files. */
  close(): void {
    for (const folder of this.#stagingFolders.values())
      fs.rmSync(folder, { recursive: true, force: true });
  }

  #onItsDisk(
    staged: string,
    target: string,
    move: (source: string, stagingFolder: string) => void,
  ): void {
    try {
      move(staged, this.home);
    } catch (error) {
      if (codeOf(error) !== 'EXDEV') throw error;
      const folder = nearestExisting(dirname(target));
      const { dev } = fs.statSync(folder);
      if (!this.#stagingFolders.has(dev))
        this.#stagingFolders.set(dev, fs.mkdtempSync(join(folder, '.flong-')));
      const stagingFolder = this.#stagingFolders.get(dev)!;
      const copy = this.#newPathIn(stagingFolder);
      fs.cpSync(staged, copy, { recursive: true });
      move(copy, stagingFolder);
    }
  }

  #newPathIn(folder: string): string {
    return join(folder, `${this.#names++}`);
  }
}

/** By a second link where the disk allows it, so that a reader never finds the file missing. Tells whether it is. */
function keepAs(backup: string, file: string): boolean {
  try {
    fs.linkSync(file, backup);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EXDEV') throw error;
    fs.renameSync(file, backup);
    return false;
  }
}
