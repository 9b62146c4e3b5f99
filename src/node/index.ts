// `flong/node`: templates in files.
import { dirname, resolve } from 'node:path';
import { compile } from '../engine/run/compile.js';
import { render } from '../engine/run/engine.js';
import type { Options, PartialLoader, Render } from '../engine/options/options.js';
import { warnOfUnknown } from '../engine/options/unknown-options.js';
import { loaderFor, type FolderOptions } from './loader.js';
import { readText } from './read.js';

export interface FileOptions extends Omit<Options, 'filename' | 'partials'> {
  /** The root folder of includes, or partials as `compile` takes them. */
  readonly partials?: string | Options['partials'];
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

/** A `partials` option that reads files from a folder, and never from outside it. */
export function folderLoader(root: string, options: FolderOptions = {}): PartialLoader {
  const { extension, encoding } = options;
  warnOfUnknown(options, new Set(['extension', 'encoding']));
  return loaderFor([root], { extension, encoding });
}

function optionsFor(filename: string, options: FileOptions, roots: readonly string[]): Options {
  const { partials, encoding } = options;
  if (partials !== undefined && typeof partials !== 'string')
    return { ...options, filename, partials };
  const folders = partials === undefined ? roots : [partials];
  const home = dirname(filename);
  return {
    ...options,
    filename,
    partials: loaderFor(folders.length > 0 ? folders : [home], { home, encoding }),
  };
}

/** Renders a file as it is now. What is unchanged since the last call is not parsed again. */
export function renderFile(path: string, data?: unknown, options: FileOptions = {}): string {
  return render(readText(path, options.encoding), data, optionsFor(path, options, []));
}

export type ViewEngine = (
  path: string,
  locals: object,
  callback: (error: unknown, rendered?: string) => void,
) => void;

interface ExpressLocals {
  readonly cache?: unknown;
  readonly settings?: { readonly views?: unknown } | null;
}

/** Express calls an engine as a method of its view. A local can hide `settings`, but not that. */
function viewsFolders(view: unknown, locals: ExpressLocals): string[] {
  const folders = (view as { root?: unknown } | undefined)?.root ?? locals.settings?.views;
  return [folders].flat().filter((folder) => typeof folder === 'string');
}

/** For `app.engine`. Includes come from the `views` folders; under `view cache`, a file is read once. */
export function express(options: FileOptions = {}): ViewEngine {
  warnOfUnknown(options);
  // Bounded by the views that exist, like Express's own cache.
  const views = new Map<string, Render>();

  function renderView(path: string, locals: ExpressLocals, roots: readonly string[]): string {
    // Apps may share an engine and a view, and not their partials.
    const key = [path, ...roots.map((root) => resolve(root))].join('\0');
    const known = locals.cache ? views.get(key) : undefined;
    if (known) return known(locals);
    const source = readText(path, options.encoding);
    const resolved = optionsFor(path, options, roots);
    if (!locals.cache) return render(source, locals, resolved);
    const view = compile(source, resolved);
    views.set(key, view);
    return view(locals);
  }

  return function (this: unknown, path, locals, callback) {
    let rendered: string;
    try {
      rendered = renderView(path, locals, viewsFolders(this, locals));
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, rendered);
  };
}
