// Node's path functions take `a/..` for `.`. The system goes up from wherever a link `a` leads.
import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** As `realpath`, but the end of the path need not exist yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? resolve(path) : join(realPath(dirname(path)), basename(path));
}

/** The same place, spelt so that `join` and `resolve` agree with the system on it. */
export function systemPath(path: string): string {
  const [, climbed, rest] = /^(.*[\\/]\.\.)([\\/].*|)$/s.exec(path) ?? [];
  if (climbed === undefined || realPath(climbed) === realPath(resolve(climbed))) return path;
  return (isAbsolute(path) ? realPath(climbed) : relative('.', realPath(climbed)) || '.') + rest;
}

export const descriptorPath = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

const MOST_LINKS = 40;

/** The file that writing to a path reaches, whether or not it exists. It stops at a descriptor. */
export function fileReachedBy(path: string): string {
  let target = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    target = join(realPath(dirname(target)), basename(target));
    const isLink = lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isLink || descriptorPath.test(target)) return target;
    const written = readlinkSync(target);
    target = isAbsolute(written) ? written : dirname(target) + sep + written;
  }
  throw new Error('too many levels of symbolic links');
}

export function nearestExisting(path: string): string {
  const parent = dirname(resolve(path));
  // On Windows, even a root may be missing.
  return existsSync(path) || parent === resolve(path) ? path : nearestExisting(parent);
}
