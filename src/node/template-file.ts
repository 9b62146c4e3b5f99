import { dirname, relative } from 'node:path';
import type { DialectName } from '../dialects/index.js';
import { diagnose, type Diagnosis } from '../engine/link/diagnose.js';
import type { Settings } from '../engine/link/link.js';
import {
  emitModule,
  precompileSettings,
  type Precompiled,
  type PrecompileOptions,
} from '../engine/ahead/precompile.js';

import type { Source } from '../runtime/span.js';
import { toPosix } from './folder.js';
import { loaderFor, type Search } from './loader.js';
import { readText } from './read.js';

/** What the build, the plugins and `flong/register` take to make a module of a file. */
export interface ModuleOptions extends Pick<
  PrecompileOptions,
  'format' | 'escape' | 'strict' | 'limits' | 'lambdas'
> {
  readonly dialect?: DialectName | undefined;
  readonly encoding?: string | undefined;
  readonly filterNames: readonly string[];
  readonly helperNames: readonly string[];
  /** Whether some other template has an inline partial of a name. */
  readonly isProvided?: (name: string) => boolean;
}

export interface TemplateFile extends Diagnosis {
  readonly source: Source;
  readonly settings: Settings;
}

/** Reads and links a template. */
export function openTemplate(
  path: string,
  roots: readonly string[],
  options: ModuleOptions,
  search: Search = {},
): TemplateFile {
  const {
    encoding,
    filterNames,
    helperNames,
    isProvided,
    dialect,
    format,
    escape,
    strict,
    limits,
  } = options;
  const source = { name: path, text: readText(path, encoding) };
  const partials = loaderFor(roots, { home: dirname(path), encoding, ...search });
  const settings = precompileSettings({
    dialect,
    format,
    escape,
    strict,
    limits,
    filename: path,
    filters: filterNames,
    helpers: helperNames,
    partials,
  });
  return { source, settings, ...diagnose(source, settings, isProvided) };
}

export interface ModulePlace {
  /** Errors name templates from this folder. */
  readonly namesFrom: string;
  /** Where the module will be, which its source map's paths start from. */
  readonly path: string;
  readonly filtersModule: string | undefined;
  readonly helpersModule: string | undefined;
}

/** For a template that has no errors. */
export function moduleOfTemplate(
  { program, settings }: TemplateFile,
  { format, lambdas }: ModuleOptions,
  { namesFrom, path, filtersModule, helpersModule }: ModulePlace,
): Precompiled {
  return emitModule(
    program!,
    settings,
    { format, lambdas, filtersModule, helpersModule },
    {
      nameOf: ({ name }) => toPosix(relative(namesFrom, name)),
      pathOf: ({ name }) => toPosix(relative(dirname(path), name)),
    },
  );
}
