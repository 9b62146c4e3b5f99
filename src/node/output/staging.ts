import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { codeOf, FileError, systemError } from '../file-error.js';
import { writeAtomically } from './write.js';

export interface StagingOptions {
  /** Whether it is only to be compared, so that nothing near the folder may be written. */
  readonly isCheck: boolean;
  /** Whether a file that is there already takes the staged one's mode. */
  readonly setsModes: boolean;
}

/** Something that the folder lacks, or has otherwise. */
interface Change {
  readonly staged: string;
  readonly target: string;
  readonly existing: fs.Stats | undefined;
}

const statOf = (path: string): fs.Stats | undefined => fs.statSync(path, { throwIfNoEntry: false });

export function nearestExisting(path: string): string {
  return fs.existsSync(path) ? path : nearestExisting(dirname(resolve(path)));
}

const modeOf = ({ mode }: fs.Stats): number => mode & 0o777;

/** Files for a folder, kept aside on disk until all are made, so that a failure leaves it as it was. */
export class Staging {
  readonly #temporary: string;
  readonly #staged: string;

  constructor(
    private readonly folder: string,
    private readonly options: StagingOptions,
  ) {
    try {
      // On the folder's own disk, moving a file is one step.
      this.#temporary = fs.mkdtempSync(
        join(options.isCheck ? tmpdir() : nearestExisting(folder), '.flong-'),
      );
    } catch (cause) {
      throw systemError('write', folder, cause);
    }
    this.#staged = join(this.#temporary, 'files');
    fs.mkdirSync(this.#staged);
  }

  /** `write` is given the path to make. The result is false if an earlier file has that name, or is in its way. */
  add(name: string, write: (path: string) => void): boolean {
    const path = join(this.#staged, name);
    try {
      if (name.includes('/')) fs.mkdirSync(dirname(path), { recursive: true });
      write(path);
      return true;
    } catch (cause) {
      if (['EEXIST', 'ENOTDIR', 'EISDIR'].includes(codeOf(cause) ?? '')) return false;
      throw systemError('write', join(this.folder, name), cause);
    }
  }

  /** The paths in the folder that are missing or out of date. */
  *outdated(): Generator<string> {
    for (const { target } of this.#changes()) yield target;
  }

  /** What would stop `commit` halfway. */
  obstacles(): FileError[] {
    const found: FileError[] = [];
    for (const { staged, target, existing } of this.#changes()) {
      const reason = obstacleTo(fs.statSync(staged), target, existing);
      if (reason) found.push(new FileError(`cannot write it: ${reason}`, target));
    }
    return found;
  }

  commit(): void {
    for (const { staged, target, existing } of this.#changes()) {
      if (existing) this.#replace(staged, target, existing);
      else move(staged, target);
    }
  }

  discard(): void {
    fs.rmSync(this.#temporary, { recursive: true, force: true });
  }

  #replace(staged: string, target: string, existing: fs.Stats): void {
    if (this.options.setsModes) fs.chmodSync(target, modeOf(existing) | 0o200);
    writeAtomically(target, (onChunk) => onChunk(fs.readFileSync(staged)));
    if (this.options.setsModes) fs.chmodSync(target, modeOf(fs.statSync(staged)));
  }

  *#changes(staged = this.#staged, target = this.folder): Generator<Change> {
    const [own, existing] = [fs.statSync(staged), statOf(target)];
    if (!own.isDirectory() || !existing?.isDirectory()) {
      if (!existing || !this.#isSame(staged, own, target, existing))
        yield { staged, target, existing };
      return;
    }
    // There may be a million, so they are not listed at once.
    const entries = fs.opendirSync(staged);
    try {
      for (let entry; (entry = entries.readSync());)
        yield* this.#changes(join(staged, entry.name), join(target, entry.name));
    } finally {
      entries.closeSync();
    }
  }

  #isSame(staged: string, own: fs.Stats, target: string, existing: fs.Stats): boolean {
    const { isCheck, setsModes } = this.options;
    // Of a mode, a checkout keeps only whether the file can be run.
    const bits = !setsModes ? 0 : isCheck ? 0o100 : 0o777;
    return (
      own.isFile() &&
      existing.isFile() &&
      own.size === existing.size &&
      ((own.mode ^ existing.mode) & bits) === 0 &&
      fs.readFileSync(staged).equals(fs.readFileSync(target))
    );
  }
}

function obstacleTo(
  own: fs.Stats,
  target: string,
  existing: fs.Stats | undefined,
): string | undefined {
  if (existing && existing.isDirectory() !== own.isDirectory())
    return existing.isDirectory() ? 'it is a folder' : 'it is not a folder';
  // One that is meant to be read-only was made so by an earlier run.
  const isReadOnly = ({ mode }: fs.Stats): boolean => (mode & 0o222) === 0;
  if (existing && isReadOnly(existing) && !isReadOnly(own)) return 'it is read-only';
  try {
    fs.accessSync(
      existing && !isReadOnly(existing) ? target : nearestExisting(dirname(target)),
      fs.constants.W_OK,
    );
    return undefined;
  } catch {
    return 'permission denied';
  }
}

function move(staged: string, target: string): void {
  try {
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.renameSync(staged, target);
  } catch (cause) {
    // Another disk is mounted within the folder.
    if (codeOf(cause) === 'EXDEV') fs.cpSync(staged, target, { recursive: true });
    else throw systemError('write', target, cause);
  }
}
