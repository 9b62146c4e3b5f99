import { dirname, extname, isAbsolute, join, relative, resolve } from 'node:path';
import { dialectOfFile, extensions, extensionsLike } from '../../dialects/index.js';
import { suggestIfSlip } from '../../runtime/errors/slips.js';
import type { PartialLoader } from '../../engine/options/options.js';
import { OutsideRootError } from '../../engine/link/partials.js';
import { isFile, isInside, staysInside, toPosix } from '../folder.js';
import { Listings } from './listings.js';
import { readText } from '../text/read.js';

export interface FolderOptions {
  /** Tried first, with its dot. By default that of the including file, or else any dialect's. */
  readonly extension?: string | undefined;
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

/** What a build shares with its loaders, and learns from them. */
export interface Search {
  /** Without it, folders are read anew for each question. */
  readonly listings?: Listings;
  /** Told of each path that decides a result, whether or not a file is there. */
  readonly onLookup?: (path: string) => void;
  /** Told of each folder whose whole content decides a result. */
  readonly onList?: (folder: string) => void;
}

export interface LoaderOptions extends FolderOptions, Search {
  /** The first template's folder: a root for the files in it that lie in no other root. */
  readonly home?: string | undefined;
  /** Names that stand for a file, wherever that lies. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  /** Used where the including template has no extension, as on standard input. */
  readonly defaultExtension?: string | undefined;
}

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
  const aliases = new Map(Object.entries(options.aliases ?? {}));

  function extensionsFor(from: string): string[] {
    const known = options.extension ?? (extname(from) || options.defaultExtension);
    return known === undefined ? extensions.map((each) => `.${each}`) : extensionsLike(known);
  }

  function basesFor(from: string): Base[] {
    const root = [
      ...roots,
      options.home,
      ...Array.from(aliases.values(), (file) => dirname(file)),
    ].find((folder) => folder !== undefined && isInside(folder, from));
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

  /** The ways to write, in the file `from`, the names of the files that `pick` gives. */
  function namesOf(
    from: string,
    pick: (listings: Listings, base: Base, extension: string) => readonly string[],
  ): string[] {
    const listings = options.listings ?? new Listings();
    const names = extensionsFor(from).flatMap((extension) =>
      basesFor(from).flatMap((base) =>
        pick(listings, base, extension)
          .map((file) => toPosix(relative(base.folder, join(base.root, file))))
          .flatMap((name) => [name.slice(0, name.length - extension.length), name]),
      ),
    );
    return [...new Set([...names, ...aliases.keys()])];
  }

  const load: PartialLoader = (name, from) => {
    const alias = aliases.get(name);
    if (alias !== undefined) {
      options.onLookup?.(alias);
      return { filename: alias, source: readText(alias, options.encoding) };
    }
    const [filename, ...others] = extensionsFor(from).flatMap(
      (extension) => find(name, from, extension) ?? [],
    );
    const isTemplate = (path: string): boolean => !path.endsWith(name);
    const rival = others.some(
      (path) => isTemplate(path) && dialectOfFile(path) !== dialectOfFile(filename!),
    );
    if (rival) throw new Error("files of two dialects have this name. Set the loader's extension.");
    return filename === undefined
      ? undefined
      : { filename, source: readText(filename, options.encoding) };
  };
  const names = (from: string): string[] =>
    namesOf(from, (listings, { root }, extension) => {
      options.onList?.(root);
      return listings.files(root, extension);
    });
  const hintFor = (name: string, from: string): string => {
    const near = namesOf(from, (listings, { folder, root }, extension) => {
      const file = toPosix(relative(root, join(folder, name)));
      return listings.filesNear(
        root,
        extension,
        file.endsWith(extension) ? file : file + extension,
      );
    });
    return suggestIfSlip(name, near);
  };
  return Object.assign(load, { names, hintFor });
}
