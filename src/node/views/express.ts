import { join, resolve } from 'node:path';
import { dialectOfFile } from '../../dialects/index.js';
import { link } from '../../engine/link/link.js';
import type { Render } from '../../engine/options/options.js';
import { resolveSettings } from '../../engine/options/resolve.js';
import { warnOfUnknown } from '../../engine/options/unknown-options.js';
import { compile } from '../../engine/run/compile.js';
import { render } from '../../engine/run/engine.js';
import { isValueTag, walkProgram } from '../../ir/walk.js';
import type { FileOptions } from '../files.js';
import { readText } from '../text/read.js';
import { findLayout } from './layouts.js';
import { optionsOfView } from './partials.js';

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
    isRead ||= isValueTag(node) && /^\*?layout(\.|$)/.test(node.name);
  });
  return !isRead;
}
