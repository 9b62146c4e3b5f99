import { createRequire } from 'node:module';
import { extname, join, resolve } from 'node:path';
import { dialectOfFile, extensions } from '../../dialects/index.js';
import { BoundedCache } from '../../engine/cache/bounded-cache.js';
import { OutsideRootError } from '../../engine/link/partials.js';
import type { Target } from '../../engine/options/escaping.js';
import type {
  Helpers,
  Options,
  PartialLoader,
  Partials,
  Template,
} from '../../engine/options/options.js';
import { resolveSettings } from '../../engine/options/resolve.js';
import { warnOfUnknown } from '../../engine/options/unknown-options.js';
import { compileSource } from '../../engine/run/compile.js';
import { targetOfFile } from '../config/formats.js';
import { Configs } from '../config/index.js';
import { FileError, messageOf } from '../file-error.js';
import type { FileOptions } from '../files.js';
import { fileInside } from '../includes/loader.js';
import { functionsOf } from '../modules/import-file.js';
import { systemPath } from '../paths.js';
import { readText } from '../text/read.js';
import { findLayout } from './layouts.js';
import { optionsOfView } from './partials.js';
import { compileWithLayout } from './with-layout.js';

/** These win over the nearest flong.config.json above each view. */
export interface ViewsOptions extends Omit<FileOptions, 'dialect' | 'fragment'> {
  /** The folder of the views. By default `views`. */
  readonly root?: string | undefined;
  /** The template in `layouts/` that each view is rendered into, in place of its `{{{body}}}`. */
  readonly layout?: string | false | undefined;
  /** Renders each page before its layout, for helpers that leave something for the layout. */
  readonly pageFirst?: boolean | undefined;
  /** Whether each file is read only once. By default, if `NODE_ENV` is `production`. */
  readonly cache?: boolean | undefined;
}

/** From a view's name, such as `books/list` or `books/list#row`, to its template. */
export type Views = <Data = unknown>(
  name: string,
  options?: Pick<ViewsOptions, 'layout'>,
) => Template<Data>;

export function createViews(options: ViewsOptions = {}): Views {
  warnOfUnknown(options);
  const { cache = process.env.NODE_ENV === 'production' } = options;
  const root = resolve(systemPath(options.root ?? 'views'));
  // A name may come from a request, in any number of spellings.
  const templates = new BoundedCache<Template>(10_000);
  return (name, { layout = options.layout } = {}) => {
    if (typeof name !== 'string')
      throw new TypeError(`a view's name must be a string, not ${typeof name}`);
    if (!cache) return compileView(root, name, layout, options, false);
    const key = `${name}\0${layout || ''}`;
    let template = templates.get(key);
    if (!template) templates.set(key, (template = compileView(root, name, layout, options, true)));
    return template;
  };
}

function findView(root: string, name: string): string {
  const files = [
    ...(dialectOfFile(name) ? [name] : []),
    ...extensions.flatMap((each) => [`${name}.${each}`, `${name}.html.${each}`]),
  ];
  let found: string[];
  try {
    found = files.flatMap((file) => fileInside(root, join(root, file)) ?? []);
  } catch (error) {
    throw error instanceof OutsideRootError
      ? new FileError(`the view "${name}" lies outside this folder`, root)
      : error;
  }
  if (found.length === 0) throw new FileError(`no template here is the view "${name}"`, root);
  if (new Set(found.map(dialectOfFile)).size === 1) return found[0]!;
  throw new FileError(
    `the view "${name}" could be ${found.map((each) => extname(each)).join(' or ')}. Add one to its name.`,
    root,
  );
}

function required(path: string | undefined): Helpers | undefined {
  if (path === undefined) return undefined;
  try {
    return functionsOf(createRequire(path)(path) as Record<string, unknown>);
  } catch (cause) {
    throw new FileError(
      `cannot load it: ${messageOf(cause)}. Import it yourself, and pass it to createViews.`,
      path,
      { cause },
    );
  }
}

/** A partial with a dynamic name is asked for on each render. */
function remembering(partials: Partials | undefined): Partials | undefined {
  if (typeof partials !== 'function') return partials;
  const answers = new BoundedCache<[ReturnType<PartialLoader>]>();
  const load: PartialLoader = (name, from) => {
    const key = `${from}\0${name}`;
    let answer = answers.get(key);
    if (!answer) answers.set(key, (answer = [partials(name, from)]));
    return answer[0];
  };
  return Object.assign(load, partials);
}

function optionsOfPage(
  root: string,
  path: string,
  given: ViewsOptions,
): [Options & FileOptions, Target] {
  const { helpers, filters, partials, ...rest } = given;
  const config = new Configs<object>(rest).of(path);
  const { configFile: _, formats: _formats, ...own } = config;
  const folders = partials ?? (config.partials && [...config.partials, root]);
  const options = {
    ...own,
    partials: folders,
    helpers: helpers ?? required(config.helpers),
    filters: filters ?? required(config.filters),
  };
  return [optionsOfView(path, options, [root]), targetOfFile(path, config)];
}

function compileView(
  root: string,
  whole: string,
  layoutName: ViewsOptions['layout'],
  given: ViewsOptions,
  isCached: boolean,
): Template {
  const [, name, fragment] = /^([^#]*)(?:#(.*))?$/s.exec(whole)!;
  const path = findView(root, name!);
  const [{ encoding, partials, escape = 'auto', ...options }, target] = optionsOfPage(
    root,
    path,
    given,
  );
  // A template that is compiled for one render is interpreted sooner.
  const backend = options.backend ?? (isCached ? undefined : 'interpreter');
  const own = {
    ...options,
    backend,
    escape,
    fragment,
    partials: isCached ? remembering(partials) : (partials as Partials),
  };
  const settings = resolveSettings(own, target.isDeclared ? target : undefined);
  const page = { name: path, text: readText(path, encoding) };
  const layoutPath =
    layoutName && fragment === undefined ? findLayout(layoutName, path, [root], false) : path;
  if (layoutPath === path) return compileSource(page, settings);
  const layout = { name: layoutPath, text: readText(layoutPath, encoding) };
  return compileWithLayout(page, layout, settings, given.pageFirst ?? false);
}
