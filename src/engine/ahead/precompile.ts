import { quote } from '../../codegen/syntax/builders.js';
import { print, printWithOrigins } from '../../codegen/syntax/print.js';
import { sourceMap, type SourceMap } from '../../codegen/modules/source-map.js';
import { storedConstant, storedModule } from '../../codegen/modules/stored-module.js';
import type { LambdaOptions, StoredOptions } from '../../codegen/modules/surroundings.js';
import { notLoaded, type NamedEscape } from '../../dialects/dialect.js';
import { fragmentsOf } from '../../ir/fragments.js';
import { isMissing, type Program } from '../../ir/program.js';
import { walkProgram } from '../../ir/walk.js';
import type { Source } from '../../runtime/errors/span.js';
import { declarations, type ModuleKind } from '../../types/index.js';
import { optimiseForModule } from '../run/backends.js';
import { mediaOfModule, waitingMediaOfModule } from '../run/plan.js';
import { diagnose, type Diagnosis } from '../inspect/diagnose.js';
import { linkChosen } from '../link/link.js';
import type { Settings } from '../link/settings.js';
import type { Target } from '../options/escaping.js';
import type { Filters, Helpers, Options } from '../options/options.js';
import { sourceOf } from '../link/source.js';
import { resolveSettings } from '../options/resolve.js';

export interface PrecompileOptions extends Omit<
  Options,
  'backend' | 'escape' | 'filters' | 'helpers'
> {
  /** By default `esm`. */
  readonly format?: 'esm' | 'cjs' | undefined;
  readonly escape?: NamedEscape | undefined;
  /** The filters that `filtersModule` exports. Only their names are used. */
  readonly filters?: Filters | readonly string[] | undefined;
  /** What the module imports your filters from. */
  readonly filtersModule?: string | undefined;
  /** The helpers that `helpersModule` exports. Only their names are used. */
  readonly helpers?: Helpers | readonly string[] | undefined;
  /** What the module imports your helpers from. */
  readonly helpersModule?: string | undefined;
  /** Imports a parser, so that a Mustache lambda may return tags. */
  readonly lambdas?: boolean | undefined;
  /** Gives the module's function `async` and `stream`. It implies `optimize: 'speed'`. */
  readonly async?: boolean | undefined;
  /** By default `size`. With `speed`, the module holds the code that a hot `compile` runs. */
  readonly optimize?: 'size' | 'speed' | undefined;
  /** With `false`, the module leaves the template's text out, and its errors have no frame. */
  readonly sourceText?: boolean | undefined;
}

export interface Precompiled {
  /** A module whose default export is the render function. */
  readonly code: string;
  readonly map: SourceMap;
  /** The module's `.d.ts`. */
  readonly types: string;
}

/** How a module stands among others. Without `specifierOf`, it holds all that it includes. */
export interface Layout extends Pick<StoredOptions, 'nameOf'> {
  readonly role?: StoredOptions['role'] | undefined;
  readonly specifierOf?: StoredOptions['specifierOf'] | undefined;
  /** What the source map calls a source. */
  readonly pathOf: (source: Source) => string;
  readonly importPath?: ModuleKind['importPath'];
}

// A call costs less than the code of a longer partial would in each of its includers.
const LONGEST_SHARED_INLINE = 120;

/** Source to a module that needs neither a parser nor `eval`. */
export function precompile(text: string, options: PrecompileOptions = {}): Precompiled {
  const settings = precompileSettings(options);
  const source = sourceOf(text, options);
  const program = linkChosen(source, settings);
  const nameOf = ({ name }: Source): string => portableName(name, source.name);
  return emitModule(program, settings, options, { nameOf, pathOf: nameOf });
}

export function precompileSettings(options: PrecompileOptions, target?: Target): Settings {
  const { filters, helpers, format, optimize } = options;
  if (typeof options.escape === 'function') {
    throw new TypeError(
      `a module cannot hold a function: set escape to a format's name or false, or use a filter`,
    );
  }
  if (format !== undefined && format !== 'esm' && format !== 'cjs') {
    throw new TypeError(`the option format must be 'esm' or 'cjs'`);
  }
  if (optimize !== undefined && optimize !== 'size' && optimize !== 'speed') {
    throw new TypeError(`the option optimize must be 'size' or 'speed'`);
  }
  return resolveSettings(
    {
      ...options,
      filters: standInsFor(filters),
      helpers: standInsFor(helpers),
    },
    target,
  );
}

export function standInsFor(given: object | undefined): Record<string, typeof notLoaded> {
  const names = isList(given) ? given : Object.keys(given ?? {});
  return Object.fromEntries(names.map((name) => [name, notLoaded]));
}

const isList = (value: unknown): value is readonly string[] => Array.isArray(value);

export function emitModule(
  program: Program,
  settings: Settings,
  options: PrecompileOptions,
  layout: Layout,
): Precompiled {
  const stored = storedOptions(program, settings, options, layout);
  const optimised = optimiseAs(program, settings, stored, layout);
  const fragments = Array.from(
    stored.role === 'part' || settings.selectFragment ? [] : fragmentsOf(program),
  );
  const ofFragments = fragments.map(
    ([name, each]) =>
      [name, optimiseAs(each, settings, { ...stored, role: 'template' }, layout)] as const,
  );
  const { code, origins } = printWithOrigins(storedModule(optimised, ofFragments, stored));
  const hasOutputs = stored.optimize === 'speed';
  return {
    code,
    map: sourceMap(code, origins, layout.pathOf, stored.sourceText),
    types: declarations(program, {
      format: stored.format,
      quote,
      hasOutputs,
      fragments: fragments.map(([name]) => name),
      waits: options.async === true,
      importPath: layout.importPath,
    }),
  };
}

/** Imports and one constant, `name`, to stand at the top of an ES module in place of a `compile`. */
export function precompileInline(
  text: string,
  options: PrecompileOptions,
  name: string,
): Pick<Diagnosis, 'warnings'> & { code: string } {
  const settings = precompileSettings(options);
  const source = sourceOf(text, options);
  const program = linkChosen(source, settings);
  const layout: Layout = { nameOf: ({ name }) => name, pathOf: ({ name }) => name };
  const stored = storedOptions(program, settings, options, layout);
  const { ignoredIncludes, warnings } = diagnose(source, settings);
  return {
    code: print(storedConstant(optimiseAs(program, settings, stored, layout), stored, name)),
    warnings: [...ignoredIncludes, ...warnings],
  };
}

function optimiseAs(
  program: Program,
  settings: Settings,
  { optimize, role }: StoredOptions,
  { specifierOf }: Layout,
): Program {
  // A compact module keeps one table of tags for each source, and so inlines nothing.
  const longestInlined = optimize === 'size' ? -1 : specifierOf && LONGEST_SHARED_INLINE;
  const escaped = settings.escapeByPlace?.(program) ?? program;
  return optimiseForModule(escaped, settings, role !== 'template', longestInlined);
}

function storedOptions(
  program: Program,
  settings: Settings,
  options: PrecompileOptions,
  { nameOf, role = 'template', specifierOf = () => undefined }: Layout,
): StoredOptions {
  const {
    format = 'esm',
    optimize = 'size',
    sourceText = true,
    filtersModule,
    helpersModule,
  } = options;
  return {
    format,
    optimize: options.async ? 'speed' : optimize,
    waitingMediaFor: options.async
      ? (optimised) => waitingMediaOfModule(optimised, settings)
      : undefined,
    sourceText,
    limits: settings.limits,
    sequential: settings.sequential,
    locale: settings.reading.locale,
    timeZone: settings.reading.timeZone,
    filtersModule,
    helpersModule,
    lambdas: options.lambdas ? lambdaOptions(program, settings) : undefined,
    role,
    mediaFor: (optimised) => mediaOfModule(optimised, settings),
    nameOf,
    specifierOf,
  };
}

/** A lambda's result can include what the template does, and all partials given as an object. */
function lambdaOptions(
  program: Program,
  { reading, partials, escapeByPlace }: Settings,
): LambdaOptions {
  const known = new Map<string, Source>();
  walkProgram(program, (node) => {
    if (node.type === 'include' && !isMissing(node.target)) known.set(node.name, node.target);
    if (node.type === 'lateInclude' && typeof node.among !== 'function') {
      for (const [name, source] of node.among) known.set(name, source);
    }
  });
  for (const [name, text] of Object.entries(
    typeof partials === 'function' ? {} : (partials ?? {}),
  )) {
    if (!known.has(name) && typeof text === 'string') known.set(name, { name, text });
  }
  const { escape = 'html', strict, delimiters } = reading;
  return {
    escapes: escape === 'html' || (escape as string | false),
    isByPlace: escapeByPlace !== undefined,
    strict,
    delimiters,
    partials: known,
  };
}

/** Keeps absolute paths out of modules: they become relative to the main template's folder. */
function portableName(name: string, main: string): string {
  if (!/^([\\/]|[A-Za-z]:[\\/]|file:)/.test(name)) return name;
  const folders = main.split(/[\\/]/).slice(0, -1);
  const parts = name.split(/[\\/]/);
  let shared = 0;
  while (shared < folders.length && folders[shared] === parts[shared]) shared++;
  if (shared < Math.min(2, folders.length) || shared === 0) return parts.at(-1)!;
  return '../'.repeat(folders.length - shared) + parts.slice(shared).join('/');
}
