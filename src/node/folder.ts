import { realpathSync, statSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import * as tinyglobby from 'tinyglobby';
import { dialectNames } from '../dialects/index.js';
import type { PartialLoader } from '../engine/options.js';
import { OutsideRootError } from '../engine/partials.js';
import { readText } from './read.js';

export interface FolderOptions {
  /** Tried first, with its dot. By default that of the including file, or else any dialect's. */
  readonly extension?: string | undefined;
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

export interface LoaderOptions extends FolderOptions {
  /** The first template's folder: a root for the files in it that lie in no other root. */
  readonly home?: string | undefined;
  /** Used where the including template has no extension, as on standard input. */
  readonly defaultExtension?: string | undefined;
  /** Told of each path that decides a result, whether or not a file is there. */
  readonly onLookup?: (path: string) => void;
}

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

/** Whether an existing path is inside `root` once links are followed. */
export const staysInside = (root: string, path: string): boolean =>
  isInside(realpathSync(root), realpathSync(path));

/** The file at `path`, unless the path or a link on it leads out of `root`. */
export function fileInside(root: string, path: string): string | undefined {
  if (!isInside(root, path)) throw new OutsideRootError();
  if (!isFile(path)) return undefined;
  if (!staysInside(root, path)) throw new OutsideRootError();
  return path;
}

/** A folder that names are looked for in, and the one that they must stay inside. */
interface Base {
  readonly folder: string;
  readonly root: string;
}

/** Finds includes beside the including file, then in each root, and never outside. */
export function loaderFor(roots: readonly string[], options: LoaderOptions): PartialLoader {
  function extensionsFor(from: string): string[] {
    const known = options.extension ?? (extname(from) || options.defaultExtension);
    return known === undefined ? dialectNames.map((dialect) => `.${dialect}`) : [known];
  }

  function basesFor(from: string): Base[] {
    const root = [...roots, options.home].find(
      (folder) => folder !== undefined && isInside(folder, from),
    );
    const rootBases = roots.map((folder) => ({ folder, root: folder }));
    if (root === undefined) return rootBases;
    const beside = { folder: dirname(from), root };
    // A file at the top of its root has looked there already.
    const isTop = relative(root, beside.folder) === '';
    return [beside, ...rootBases.filter((base) => !isTop || base.root !== root)];
  }

  function find(name: string, from: string, extension: string): string | undefined {
    let isEverInside = false;
    for (const { folder, root } of basesFor(from)) {
      for (const file of new Set([name + extension, name + extension.toLowerCase(), name])) {
        const path = isAbsolute(file) ? resolve(file) : join(folder, file);
        if (!isInside(root, path)) continue;
        isEverInside = true;
        options.onLookup?.(path);
        if (fileInside(root, path)) return path;
      }
    }
    if (!isEverInside) throw new OutsideRootError();
    return undefined;
  }

  function namesWith(extension: string, from: string): string[] {
    const written = basesFor(from).flatMap(({ folder, root }) =>
      listFiles(root)
        .map((file) => join(root, file))
        .filter(
          (path) => path.toLowerCase().endsWith(extension.toLowerCase()) && staysInside(root, path),
        )
        .map((path) => toPosix(relative(folder, path))),
    );
    return [
      ...new Set(written.flatMap((name) => [name.slice(0, name.length - extension.length), name])),
    ];
  }

  const load: PartialLoader = (name, from) => {
    const [filename, rival] = new Set(
      extensionsFor(from).flatMap((extension) => find(name, from, extension) ?? []),
    );
    if (rival) throw new Error("files of two dialects have this name. Set the loader's extension.");
    return filename === undefined
      ? undefined
      : { filename, source: readText(filename, options.encoding) };
  };
  const names = (from: string): string[] =>
    extensionsFor(from).flatMap((extension) => namesWith(extension, from));
  return Object.assign(load, { names });
}
