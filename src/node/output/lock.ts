// Lets one process at a time change a folder.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { codeOf, FileError, systemError } from '../file-error.js';
import { fileReachedBy } from '../paths.js';

export const LOCK = '.flong-lock';

const MILLISECONDS_A_TRY = 20;
const MOST_MILLISECONDS = 60_000;

const held = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** Whether the process that made it was killed. Of another machine's, only the age tells. */
function isStale(path: string): boolean {
  try {
    const [pid, host] = readFileSync(path, 'utf8').split(' ');
    if (host === hostname()) return +pid! === process.pid || !isRunning(+pid!);
    return Date.now() - statSync(path).mtimeMs > MOST_MILLISECONDS / 2;
  } catch {
    return false;
  }
}

function take(path: string): void {
  for (let waited = 0; waited < MOST_MILLISECONDS; waited += MILLISECONDS_A_TRY) {
    try {
      return writeFileSync(path, `${process.pid} ${hostname()}`, { flag: 'wx' });
    } catch (cause) {
      if (codeOf(cause) !== 'EEXIST') throw systemError('write', path, cause);
    }
    if (isStale(path)) rmSync(path, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, MILLISECONDS_A_TRY);
  }
  throw new FileError('another run is writing this folder. If none is, remove this file.', path);
}

/** The folder must exist. */
export function withLock<Result>(folder: string, work: () => Result): Result {
  const path = join(fileReachedBy(folder), LOCK);
  if (held.has(path)) return work();
  take(path);
  held.add(path);
  try {
    return work();
  } finally {
    held.delete(path);
    rmSync(path, { force: true });
  }
}
