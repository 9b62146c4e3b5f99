import { dirname, extname, join, resolve } from 'node:path';
import { dialectOfFile, extensionsLike } from '../dialects/index.js';
import { link } from '../engine/link/link.js';
import { OutsideRootError } from '../engine/link/partials.js';
import type { Options, PartialLoader, Render } from '../engine/options/options.js';
import { resolveSettings } from '../engine/options/resolve.js';
import { warnOfUnknown } from '../engine/options/unknown-options.js';
import { compile } from '../engine/run/compile.js';
import { render } from '../engine/run/engine.js';
import { walkProgram } from '../ir/walk.js';
import { outsideRoot } from '../runtime/errors/catalogue.js';
import { FileError } from './file-error.js';
import { optionsFor, type FileOptions } from './files.js';
import { isInside } from './folder.js';
import { fileInside, loaderFor } from './includes/loader.js';
import { readText } from './text/read.js';

export interface ExpressOptions extends FileOptions {
  /** The view that each page is rendered into, as its `body`. A local of this name wins. */
  readonly layout?: string | false | undefined;
}

export type ViewEngine = (
  path: string,
  locals: object,
  callback: (error: unknown, rendered?: string) => void,
) => void;

interface Locals {
  readonly cache?: unknown;
  readonly layout?: unknown;
  readonly settings?: { readonly views?: unknown } | null;
}

/** For `app.engine`. Includes come from the `views` folders; under `view cache`, a file is read once. */
export function express(options: ExpressOptions = {}): ViewEngine {
  warnOfUnknown(options);
  // Bounded by the views that exist, like Express's own cache.
  const cache = new Map<string, unknown>();

  function renderPage(page: string, locals: Locals, roots: readonly string[]): string {
    function cached<Value>(key: readonly string[], make: () => Value): Value {
      if (!locals.cache) return make();
      // Apps may share an engine and a view, and not their partials.
      const whole = JSON.stringify([key, roots.map((root) => resolve(root))]);
      if (!cache.has(whole)) cache.set(whole, make());
      return cache.get(whole) as Value;
    }

    const viewAt = (path: string): Render =>
      cached(['view', path], () => {
        const source = readText(path, options.encoding);
        const resolved = optionsOfView(path, options, roots);
        return locals.cache ? compile(source, resolved) : (data) => render(source, data, resolved);
      });

    const body = viewAt(page)(locals);
    const choosesLayout =
      locals.layout !== undefined &&
      cached(['takesLayout', page], () => takesLayout(page, options, roots));
    const layout = choosesLayout ? locals.layout : options.layout;
    if (typeof layout !== 'string' || layout === '') return body;
    // One spelling for each, so that a local which a request sets cannot grow the cache.
    const path = cached(['layout', page, join('.', layout)], () =>
      findLayout(layout, page, roots, layout === options.layout),
    );
    return path === resolve(page) ? body : viewAt(path)({ ...locals, body });
  }

  return function (this: unknown, path, locals: Locals, callback) {
    // Express calls an engine as a method of its view. A local can hide `settings`, but not that.
    const folders = (this as { root?: unknown } | undefined)?.root ?? locals.settings?.views;
    let rendered: string;
    try {
      rendered = renderPage(
        path,
        locals,
        [folders].flat().filter((folder) => typeof folder === 'string'),
      );
    } catch (error) {
      callback(error);
      return;
    }
    callback(null, rendered);
  };
}

/** Whether the local `layout` names one. To a Mustache page that reads it, it is plain data. */
function takesLayout(name: string, options: FileOptions, roots: readonly string[]): boolean {
  const dialect = options.dialect ?? dialectOfFile(name);
  if (dialect !== 'mustache') return dialect === 'handlebars';
  const source = { name, text: readText(name, options.encoding) };
  const settings = resolveSettings(optionsOfView(name, options, roots));
  let isRead = false;
  walkProgram(link(source, settings, { findPart: () => undefined }), (node) => {
    isRead ||= 'value' in node && /^\*?layout(\.|$)/.test(node.name);
  });
  return !isRead;
}

/** Includes come from the `views` folders, and from their `partials` folders. */
function optionsOfView(path: string, options: FileOptions, roots: readonly string[]): Options {
  const resolved = optionsFor(
    path,
    options,
    roots.flatMap((root) => [root, join(root, 'partials')]),
  );
  const { partials: given = '', encoding } = options;
  if (typeof given !== 'string') return resolved;
  const folders = given ? [given] : roots.map((root) => join(root, 'partials'));
  if (folders.length === 0 || folders.some((folder) => isInside(folder, path))) return resolved;

  // A page that includes its own name means the partial of that name, if there is one.
  const [anywhere, amongPartials] = [
    resolved.partials as PartialLoader,
    loaderFor(folders, { encoding }),
  ];
  const load: PartialLoader = (name, from) => {
    const found = anywhere(name, from);
    const isPage = typeof found === 'object' && found && resolve(found.filename) === resolve(path);
    return (isPage && !name.startsWith('.') && amongPartials(name, from)) || found;
  };
  return { ...resolved, partials: Object.assign(load, anywhere) };
}

/**
 * A layout is a template with the page's extension, since a request may have chosen its name. The
 * option, which is trusted, may also name a file of another dialect.
 */
function findLayout(
  name: string,
  page: string,
  views: readonly string[],
  isTrusted: boolean,
): string {
  const roots = views.length > 0 ? views : [dirname(page)];
  const endings = extensionsLike(extname(page));
  const isTemplate = endings.includes(extname(name)) || (isTrusted && dialectOfFile(name));
  const files = [...endings.map((ending) => name + ending), ...(isTemplate ? [name] : [])];
  const places = [
    ...roots.map((root) => [root, join(root, 'layouts')]),
    ...roots.filter((root) => isInside(root, page)).map((root) => [root, dirname(page)]),
    ...roots.map((root) => [root, root]),
  ] as [root: string, folder: string][];
  const candidates = places
    .flatMap(([root, folder]) => files.map((file) => [root, resolve(folder, file)] as const))
    .filter(([root, path]) => isInside(root, path));
  try {
    if (candidates.length === 0) throw new OutsideRootError();
    for (const [root, path] of candidates) if (fileInside(root, path)) return path;
  } catch (error) {
    throw error instanceof OutsideRootError ? outsideRoot([{ name: page, text: '' }, 0, 0]) : error;
  }
  throw new FileError(
    `its layout "${name}" is no ${endings[0]} file in the views folder or its layouts folder`,
    page,
  );
}
