import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { systemError } from '../file-error.js';
import { descriptorPath, fileReachedBy, nearestExisting } from '../paths.js';
import { withOpen, writeAll } from './descriptors.js';
import { forbidsRenaming, overwrite, takeOwner, temporaryIn } from './files.js';
import { onInterrupt } from './interrupts.js';
import { Spool } from './spool.js';

type Content = () => Iterable<Uint8Array>;

/**
 * Replaces a file whole or not at all, keeping its mode and owner, and following links. `make`
 * hands over the bytes, and what it throws passes unchanged.
 * Not write-file-atomic: that ignores a short write, so a full disk gets it to keep half a file.
 */
export async function writeAtomically(
  path: string,
  make: (onChunk: (chunk: Uint8Array) => void) => Promise<void>,
): Promise<void> {
  function writing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      throw systemError('write', path, cause);
    }
  }
  const target = writing(() => {
    if (/(^|[\\/])\.{0,2}$/.test(path)) throw new Error("it is a folder's name. Add a file's.");
    return fileReachedBy(path);
  });
  const spool = new Spool(nearestExisting(dirname(target)));
  try {
    await make((chunk) => writing(() => spool.add(chunk)));
    writing(() => writeTo(target, () => spool.content()));
  } finally {
    spool.close();
  }
}

/** `target` has no link in it, unless it is a descriptor. */
export function writeTo(target: string, content: Content): void {
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  const [, owner, descriptor] = descriptorPath.exec(target) ?? [];
  if (descriptor !== undefined && (owner ?? `${process.pid}`) === `${process.pid}`) {
    // Opening it anew would lose the place that the shell has reached in it.
    pour(Number(descriptor), content);
  } else if (descriptor !== undefined || (existing && !existing.isFile())) {
    withOpen(target, 'a', (device) => pour(device, content));
  } else {
    const release = onInterrupt();
    try {
      if (existing) replaceExisting(target, content, existing);
      else replace(target, content, undefined);
    } finally {
      release();
    }
  }
}

function pour(descriptor: number, content: Content): void {
  for (const chunk of content()) if (!writeAll(descriptor, chunk)) return;
}

function replaceExisting(target: string, content: Content, existing: fs.Stats): void {
  // A rename asks only the folder, and root may write anything.
  if ((existing.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  try {
    replace(target, content, existing);
  } catch (error) {
    if (!forbidsRenaming(error)) throw error;
    overwrite(target, content);
  }
}

function replace(target: string, content: Content, existing: fs.Stats | undefined): void {
  fs.mkdirSync(dirname(target), { recursive: true });
  const temporary = temporaryIn(dirname(target));
  try {
    const fill = (file: number): void => {
      pour(file, content);
      fs.fsyncSync(file);
    };
    withOpen(temporary, 'wx', fill, existing ? 0o600 : 0o666);
    if (existing) {
      takeOwner(temporary, existing);
      fs.chmodSync(temporary, existing.mode);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
