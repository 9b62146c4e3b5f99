import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { codeOf, FileError, systemError } from '../file-error.js';
import { isInside } from '../folder.js';
import { fileReachedBy, nearestExisting } from '../paths.js';
import { haveSameBytes } from './files.js';
import { onInterrupt } from './interrupts.js';
import { withLock } from './lock.js';
import { Transaction } from './transaction.js';
import { writeTo } from './write.js';

export interface StagingOptions {
  /** Whether it is only to be compared, so that nothing near the folder may be written. */
  readonly isCheck: boolean;
  /** Whether what is there already takes the staged mode. */
  readonly setsModes: boolean;
}

/** Something that the folder lacks, or has otherwise. */
interface Change {
  readonly staged: string;
  readonly own: fs.Stats;
  readonly target: string;
  readonly existing: fs.Stats | undefined;
}

/** Files for a folder, kept aside on disk until all are made, so that a failure leaves it as it was. */
export class Staging {
  readonly #real: string;
  readonly #isThere: boolean;
  readonly #temporary: string;
  readonly #staged: string;
  /** The staged files whose path leads out of the folder by a link, by where it leads. */
  readonly #outside = new Map<string, string>();
  readonly #release = onInterrupt(() => this.discard());
  #isNeeded = false;

  constructor(
    private readonly folder: string,
    private readonly options: StagingOptions,
  ) {
    try {
      this.#real = fileReachedBy(folder);
      this.#isThere = fs.existsSync(this.#real);
      // On the folder's own disk, moving a file is one step.
      const near = options.isCheck ? tmpdir() : nearestExisting(this.#real);
      this.#temporary = fs.mkdtempSync(join(near, '.flong-'));
      fs.mkdirSync((this.#staged = join(this.#temporary, 'files')));
    } catch (cause) {
      this.discard();
      throw systemError('write', folder, cause);
    }
  }

  /** Whether a link takes this name out of the folder. */
  leaves(name: string): boolean {
    return !isInside(this.#real, this.#targetOf(name));
  }

  /** `write` is given the path to make. The result is false if an earlier file reaches the same one, or is in its way. */
  add(name: string, write: (path: string) => void): boolean {
    const target = this.#targetOf(name);
    try {
      const path = this.#pathFor(target);
      if (dirname(path) !== this.#staged) fs.mkdirSync(dirname(path), { recursive: true });
      write(path);
      return true;
    } catch (cause) {
      if (['EEXIST', 'ENOTDIR', 'EISDIR'].includes(codeOf(cause) ?? '')) return false;
      throw systemError('write', join(this.folder, name), cause);
    }
  }

  /** For a folder that has been staged, or that holds what has. Its owner keeps full access. */
  setFolderMode(name: string, mode: number): void {
    const target = this.#targetOf(name);
    if (!isInside(this.#real, target)) return;
    const path = this.#pathFor(target);
    const own = fs.statSync(path, { throwIfNoEntry: false });
    if (own) fs.chmodSync(path, (own.mode & 0o7000) | (mode & 0o777) | 0o700);
  }

  /** The paths in the folder that are missing or out of date. */
  *outdated(): Generator<string> {
    for (const { target, own, existing } of this.#changes())
      if (!(own.isDirectory() && existing?.isDirectory())) yield this.#shown(target);
  }

  /** Puts all files in place, or else none, and then gives what stood in the way. */
  commit(): FileError[] {
    const isFolder = fs.statSync(this.#real, { throwIfNoEntry: false })?.isDirectory();
    if (isFolder) return withLock(this.#real, () => this.#commit([...this.#changes()]));
    // A new folder comes by one rename, which fails if another run was sooner.
    const changes = [...this.#changes()];
    return changes[0]?.target === this.#real ? this.#commit(changes) : this.commit();
  }

  #commit(changes: readonly Change[]): FileError[] {
    const obstacles = changes.flatMap((change) => {
      const reason = obstacleTo(change);
      return reason ? new FileError(`cannot write it: ${reason}`, this.#shown(change.target)) : [];
    });
    if (obstacles.length > 0) return obstacles;
    const transaction = new Transaction(this.#temporary);
    for (const change of changes) {
      try {
        this.#apply(change, transaction);
      } catch (cause) {
        obstacles.push(systemError('write', this.#shown(change.target), cause));
        this.#isNeeded = !transaction.undo();
        if (this.#isNeeded)
          return [
            ...obstacles,
            new FileError('not all could be put back. The old files are here.', this.#temporary),
          ];
        break;
      }
    }
    transaction.close();
    return obstacles;
  }

  discard(): void {
    if (this.#temporary && !this.#isNeeded)
      fs.rmSync(this.#temporary, { recursive: true, force: true });
    this.#release();
  }

  #targetOf(name: string): string {
    try {
      return this.#isThere ? fileReachedBy(join(this.#real, name)) : join(this.#real, name);
    } catch (cause) {
      throw systemError('write', join(this.folder, name), cause);
    }
  }

  #pathFor(target: string): string {
    if (isInside(this.#real, target)) return join(this.#staged, relative(this.#real, target));
    if (!this.#outside.has(target))
      this.#outside.set(target, join(this.#temporary, `outside-${this.#outside.size}`));
    return this.#outside.get(target)!;
  }

  #shown(target: string): string {
    return isInside(this.#real, target) ? join(this.folder, relative(this.#real, target)) : target;
  }

  #apply({ staged, own, target, existing }: Change, transaction: Transaction): void {
    if (!existing) transaction.create(staged, target);
    else if (existing.isDirectory())
      transaction.setMode(target, existing, closedLike(own, existing));
    else if (!existing.isFile()) writeTo(target, () => [fs.readFileSync(staged)]);
    else
      transaction.replace(staged, target, existing, (this.options.setsModes ? own : existing).mode);
  }

  *#changes(): Generator<Change> {
    yield* this.#changesAt(this.#staged, this.#real);
    for (const [target, staged] of this.#outside) yield* this.#changesAt(staged, target);
  }

  *#changesAt(staged: string, target: string): Generator<Change> {
    const [own, existing] = [fs.statSync(staged), fs.statSync(target, { throwIfNoEntry: false })];
    const change = { staged, own, target, existing };
    if (!own.isDirectory() || !existing?.isDirectory()) {
      if (!this.#isCurrent(change)) yield change;
      return;
    }
    const isTooOpen = closedLike(own, existing) !== existing.mode;
    if (isTooOpen && this.options.setsModes && target !== this.#real) yield change;
    for (const name of fs.readdirSync(staged))
      yield* this.#changesAt(join(staged, name), join(target, name));
  }

  #isCurrent({ staged, own, target, existing }: Change): boolean {
    const { isCheck, setsModes } = this.options;
    // Of a mode, a checkout keeps only whether the file can be run.
    const bits = !setsModes ? 0 : isCheck ? 0o100 : 0o777;
    try {
      return (
        own.isFile() &&
        existing?.isFile() === true &&
        own.size === existing.size &&
        ((own.mode ^ existing.mode) & bits) === 0 &&
        haveSameBytes(staged, target)
      );
    } catch (cause) {
      throw systemError('read', this.#shown(target), cause);
    }
  }
}

/** The mode of a folder that is there already. It is closed to whom the staged one is closed, and never opened. */
function closedLike(own: fs.Stats, existing: fs.Stats): number {
  const closed = [0o070, 0o007].filter((bits) => (own.mode & bits) === 0);
  return closed.reduce((mode, bits) => mode & ~bits, existing.mode);
}

function obstacleTo({ own, target, existing }: Change): string | undefined {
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
