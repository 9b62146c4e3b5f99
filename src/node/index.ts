// `flong/node`: templates in files.
import { dirname } from 'node:path';
import { compile } from '../engine/compile.js';
import { render } from '../engine/engine.js';
import type { Options, PartialLoader, Render } from '../engine/options.js';
import { loaderFor, type FolderOptions } from './folder.js';
import { readText } from './read.js';

export interface FileOptions extends Omit<Options, 'filename' | 'partials'> {
  /** The root folder of includes, or partials as `compile` takes them. */
  readonly partials?: string | Options['partials'];
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

/** A `partials` option that reads files from a folder, and never from outside it. */
export function folderLoader(
  root: string,
  { extension, encoding }: FolderOptions = {},
): PartialLoader {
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
  readonly cache?: boolean;
  readonly settings?: { readonly views?: string | readonly string[] };
}

/** For `app.engine`. Includes come from the `views` folders; under `view cache`, a file is read once. */
export function express(options: FileOptions = {}): ViewEngine {
  // Bounded by the views that exist, like Express's own cache.
  const views = new Map<string, Render>();

  function renderView(path: string, locals: ExpressLocals): string {
    const known = locals.cache ? views.get(path) : undefined;
    if (known) return known(locals);
    const source = readText(path, options.encoding);
    const resolved = optionsFor(path, options, [locals.settings?.views ?? []].flat());
    if (!locals.cache) return render(source, locals, resolved);
    const view = compile(source, resolved);
    views.set(path, view);
    return view(locals);
  }

  return (path, locals, callback) => {
    let rendered: string;
    try {
      rendered = renderView(path, locals);
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, rendered);
  };
}
