import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { FileError, systemError } from '../../node/file-error.js';
import { isLeftover } from '../../node/output/files.js';
import type { Problems } from '../reporting/problems.js';

export interface Entry {
  /** From the top of the tree, with forward slashes. */
  readonly name: string;
  readonly stats: fs.Stats;
}

export interface Tree {
  readonly top: string;
  /** Files, and empty folders. Other folders are made for their files, so one that holds only partials is not. */
  readonly entries: readonly Entry[];
  /** All of them, the top too. */
  readonly folders: readonly Entry[];
}

export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    throw systemError('read', path, cause);
  }
}

/** Follows links, and takes hidden files too. It leaves out the output, `.git`, and what a killed run left. */
export function listTree(top: string, realOut: string | undefined, errors: Problems): Tree {
  const entries: Entry[] = [];
  const folders: Entry[] = [];
  function visit(name: string, above: readonly string[]): void {
    const path = join(top, name);
    const [stats, real] = reading(path, () => [fs.statSync(path), fs.realpathSync(path)] as const);
    if (real === realOut || basename(name) === '.git' || isLeftover(basename(name), stats)) return;
    if (above.includes(real))
      throw new FileError('this link leads to a folder that holds it', path);
    if (!stats.isFile() && !stats.isDirectory())
      throw new FileError('this is neither a file nor a folder', path);
    const children = stats.isFile() ? [] : reading(path, () => fs.readdirSync(path)).sort();
    if (stats.isDirectory()) folders.push({ name, stats });
    if (name !== '' && children.length === 0) entries.push({ name, stats });
    for (const child of children)
      errors.attempt(() => visit(name ? `${name}/${child}` : child, [...above, real]));
  }
  visit('', []);
  return { top, entries, folders };
}
