import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf, systemError } from './file-error.js';
import { pause } from './read.js';

/**
 * Replaces a file whole or not at all, keeping its mode and owner, and following links.
 * Not write-file-atomic: that ignores a short write, so a full disk gets it to keep half a file.
 */
export function writeAtomically(path: string, text: string): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    const target = followLinks(path);
    const [, owner, descriptor] = descriptorPath.exec(target) ?? [];
    if (descriptor !== undefined && (owner ?? `${process.pid}`) === `${process.pid}`) {
      // Opening it anew would lose the place that the shell has reached in it.
      writeAll(Number(descriptor), text);
    } else if (descriptor !== undefined || (existing && !existing.isFile())) {
      withOpen(target, 'a', (device) => writeAll(device, text));
    } else if (existing) {
      replaceExisting(target, text, existing);
    } else {
      replace(target, text, undefined);
    }
  } catch (cause) {
    throw systemError('write', path, cause);
  }
}

const descriptorPath = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** As `realpath`, but it stops at a descriptor, and the file at the end need not exist yet. */
function followLinks(path: string): string {
  let target = resolve(path);
  while (fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = join(fs.realpathSync(dirname(target)), basename(target));
    if (descriptorPath.test(target)) break;
    target = resolve(dirname(target), fs.readlinkSync(target));
  }
  return target;
}

function withOpen(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = fs.openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function replaceExisting(target: string, text: string, existing: fs.Stats): void {
  // A rename asks only the folder, and root may write anything.
  if ((existing.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  try {
    replace(target, text, existing);
  } catch (error) {
    // The folder is read-only, or the file is mounted by itself.
    if (!['EACCES', 'EPERM', 'EROFS', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
    withOpen(target, 'r+', (file) => overwrite(file, Buffer.from(text), existing.size));
  }
}

/** The file grows first, so that a full disk is met while the old content is still whole. */
function overwrite(file: number, bytes: Uint8Array, oldSize: number): void {
  const writeRange = (start: number, end: number): void => {
    for (let at = start; at < end;) at += fs.writeSync(file, bytes, at, end - at, at);
  };
  try {
    writeRange(oldSize, bytes.length);
  } catch (error) {
    fs.ftruncateSync(file, oldSize);
    throw error;
  }
  writeRange(0, Math.min(oldSize, bytes.length));
  fs.ftruncateSync(file, bytes.length);
}

function replace(target: string, text: string, existing: fs.Stats | undefined): void {
  fs.mkdirSync(dirname(target), { recursive: true });
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${unique}.tmp`);
  try {
    fs.writeFileSync(temporary, text, { flag: 'wx', mode: existing ? 0o600 : 0o666, flush: true });
    if (existing) copyOwnerAndMode(existing, temporary);
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.chmodSync(path, mode);
}

/** Writes it all before returning. A reader that has had enough (`| head`) is no failure. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return;
      if (codeOf(error) !== 'EAGAIN') throw error;
      pause();
    }
  }
}

export function writeStandardOutput(text: string): void {
  try {
    writeAll(1, text);
  } catch (cause) {
    throw systemError('write', '<stdout>', cause);
  }
}

export function writeStandardError(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // There is nowhere left to say so.
  }
}
