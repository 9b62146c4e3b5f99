import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import * as tinyglobby from 'tinyglobby';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith('..' + sep) && !isAbsolute(way);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const toPosix = (path: string): string => path.replaceAll(sep, '/');

/** The files under a folder, from it, in order. Packages and hidden files are not among them. */
export function listFiles(folder: string): string[] {
  return tinyglobby.globSync('**/*', { cwd: folder, ignore: ['**/node_modules/**'] }).sort();
}

/** A folder, and those under it that `listFiles` reads. */
export function listFolders(folder: string): string[] {
  const options = {
    cwd: folder,
    ignore: ['**/node_modules/**'],
    onlyDirectories: true,
    absolute: true,
  };
  return [folder, ...tinyglobby.globSync('**/*', options)];
}

/** Whether an existing path is inside `root` once links are followed. */
export const staysInside = (root: string, path: string): boolean =>
  isInside(realpathSync(root), realpathSync(path));
