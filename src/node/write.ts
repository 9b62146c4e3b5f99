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
    // A device or a pipe, such as /dev/stdout, is written to and never replaced.
    if (existing && !existing.isFile()) fs.writeFileSync(path, text);
    else replace(followLinks(path), text, existing);
  } catch (cause) {
    throw systemError('write', path, cause);
  }
}

/** As `realpath`, but the file at the end need not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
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
export function writeStandardOutput(text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(1, bytes, written);
    } catch (cause) {
      if (codeOf(cause) === 'EPIPE') return;
      if (codeOf(cause) !== 'EAGAIN') throw systemError('write', '<stdout>', cause);
      pause();
    }
  }
}
