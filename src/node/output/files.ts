// What replacing one file and replacing many have in common.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../file-error.js';
import { chunksOf, withOpen } from './descriptors.js';
import { LOCK } from './lock.js';

/** A path for work in progress, which `isLeftover` knows. */
export const temporaryIn = (folder: string): string =>
  join(folder, `.flong-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);

/** Whether a killed run, of this release or an earlier one, could have left this. */
export const isLeftover = (name: string, stats: fs.Stats): boolean =>
  name === LOCK ||
  /^\..+[.-]\d+-[a-z\d]+\.tmp$/.test(name) ||
  (stats.isDirectory() && /^\.flong-\w{6}$/.test(name));

/** Whether a rename failed because the folder is read-only or sticky, or the file is mounted by itself. */
export const forbidsRenaming = (error: unknown): boolean =>
  ['EACCES', 'EPERM', 'EROFS', 'EBUSY'].includes(codeOf(error) ?? '');

export function takeOwner(path: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}

/** Writes over a file in place. It grows first, so that a full disk is met while the old content is whole. */
export function overwrite(path: string, content: () => Iterable<Uint8Array>): void {
  withOpen(path, 'r+', (file) => {
    const oldSize = fs.fstatSync(file).size;
    function writeBetween(from: number, to: number): number {
      let start = 0;
      for (const chunk of content()) {
        const end = Math.min(start + chunk.length, to);
        for (let at = Math.max(start, from); at < end;)
          at += fs.writeSync(file, chunk, at - start, end - at, at);
        start += chunk.length;
      }
      return start;
    }
    try {
      writeBetween(oldSize, Infinity);
    } catch (error) {
      fs.ftruncateSync(file, oldSize);
      throw error;
    }
    fs.ftruncateSync(file, writeBetween(0, oldSize));
  });
}

export const overwriteFrom = (path: string, source: string): void =>
  withOpen(source, 'r', (file) => overwrite(path, () => chunksOf(file)));

/** For two files of one size. */
export const haveSameBytes = (first: string, second: string): boolean =>
  withOpen(first, 'r', (a) =>
    withOpen(second, 'r', (b) => {
      const others = chunksOf(b);
      for (const chunk of chunksOf(a))
        if (!chunk.equals((others.next().value as Buffer | undefined) ?? Buffer.of())) return false;
      return true;
    }),
  );
