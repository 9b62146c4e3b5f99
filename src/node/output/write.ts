import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf, messageOf, systemError } from '../file-error.js';
import { pause } from '../text/read.js';

/** Text, or a function that hands over bytes. What that function throws passes unchanged. */
export type Content = string | ((onChunk: (chunk: Uint8Array) => void) => void);

/** For where a failure halfway could not be undone. */
function whole(content: Content): Uint8Array {
  if (typeof content === 'string') return Buffer.from(content);
  const chunks: Uint8Array[] = [];
  content((chunk) => chunks.push(chunk));
  return Buffer.concat(chunks);
}

/**
 * Replaces a file whole or not at all, keeping its mode and owner, and following links.
 * Not write-file-atomic: that ignores a short write, so a full disk gets it to keep half a file.
 */
export function writeAtomically(path: string, given: Content): void {
  let failure: unknown;
  const text: Content =
    typeof given === 'string'
      ? given
      : (onChunk) => {
          try {
            given(onChunk);
          } catch (error) {
            if (!Object.hasOwn(Object(error) as object, 'syscall')) failure = error;
            throw error;
          }
        };
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    const target = followLinks(path);
    const [, owner, descriptor] = descriptorPath.exec(target) ?? [];
    if (descriptor !== undefined && (owner ?? `${process.pid}`) === `${process.pid}`) {
      // Opening it anew would lose the place that the shell has reached in it.
      writeAll(Number(descriptor), whole(text));
    } else if (descriptor !== undefined || (existing && !existing.isFile())) {
      withOpen(target, 'a', (device) => writeAll(device, whole(text)));
    } else if (existing) {
      replaceExisting(target, text, existing);
    } else {
      replace(target, text, undefined);
    }
  } catch (cause) {
    throw cause === failure ? cause : systemError('write', path, cause);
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

function withOpen(
  path: string,
  flags: string,
  use: (descriptor: number) => void,
  mode?: number,
): void {
  const descriptor = fs.openSync(path, flags, mode);
  try {
    use(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function replaceExisting(target: string, text: Content, existing: fs.Stats): void {
  // A rename asks only the folder, and root may write anything.
  if ((existing.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  try {
    replace(target, text, existing);
  } catch (error) {
    // The folder is read-only, or the file is mounted by itself.
    if (!['EACCES', 'EPERM', 'EROFS', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
    // Content can be made only once, since its data may hold an iterator.
    const bytes = error instanceof NotRenamed ? error.content : whole(text);
    withOpen(target, 'r+', (file) => overwrite(file, bytes, existing.size));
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

class NotRenamed extends Error {
  readonly code: string | undefined;

  constructor(
    cause: unknown,
    readonly content: Uint8Array,
  ) {
    super(messageOf(cause), { cause });
    this.code = codeOf(cause);
  }
}

function replace(target: string, text: Content, existing: fs.Stats | undefined): void {
  fs.mkdirSync(dirname(target), { recursive: true });
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${unique}.tmp`);
  try {
    const fill = (file: number): void => {
      if (typeof text === 'string') writeAll(file, Buffer.from(text));
      else text((chunk) => writeAll(file, chunk));
      fs.fsyncSync(file);
    };
    withOpen(temporary, 'wx', fill, existing ? 0o600 : 0o666);
    if (existing) copyOwnerAndMode(existing, temporary);
    try {
      fs.renameSync(temporary, target);
    } catch (cause) {
      throw new NotRenamed(cause, fs.readFileSync(temporary));
    }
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
function writeAll(descriptor: number, bytes: Uint8Array): void {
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
    writeAll(1, Buffer.from(text));
  } catch (cause) {
    throw systemError('write', '<stdout>', cause);
  }
}

export function writeStandardError(text: string): void {
  try {
    writeAll(2, Buffer.from(text));
  } catch {
    // There is nowhere left to say so.
  }
}
