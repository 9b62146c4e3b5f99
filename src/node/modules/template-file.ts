import { dirname, relative } from 'node:path';
import type { DialectName } from '../../dialects/index.js';
import {
  emitModule,
  precompileSettings,
  type Layout,
  type Precompiled,
  type PrecompileOptions,
} from '../../engine/ahead/precompile.js';
import { diagnose, type Diagnosis } from '../../engine/inspect/diagnose.js';
import { link } from '../../engine/link/link.js';
import type { Settings } from '../../engine/link/settings.js';
import { languageOptionsIn } from '../../engine/options/reading.js';
import type { Source } from '../../runtime/errors/span.js';
import { targetOfFile } from '../config/formats.js';
import { toPosix } from '../folder.js';
import { loaderFor, type LoaderOptions } from '../includes/loader.js';
import { readText } from '../text/read.js';
import type { PluginOptions } from './plugin-options.js';
import { typeImport } from './type-imports.js';

/** What the build, the plugins and `flong/register` take to make a module of a file. */
export interface ModuleOptions extends PluginOptions, Pick<PrecompileOptions, 'format'> {
  readonly dialect?: DialectName | undefined;
  /** Searched before the roots that a template has by its place. */
  readonly partials?: readonly string[] | undefined;
  readonly configFile?: string | undefined;
  readonly filterNames: readonly string[];
  readonly helperNames: readonly string[];
  /** Whether some other template has an inline partial of a name. */
  readonly isProvided?: (name: string) => boolean;
}

export interface TemplateFile extends Diagnosis {
  readonly source: Source;
  readonly settings: Settings;
}

/** How to read the template at a path. */
export function settingsOfFile(
  path: string,
  roots: readonly string[],
  options: ModuleOptions,
  search: LoaderOptions,
): Settings {
  const { encoding, filterNames, helperNames, dialect, format, optimize, escape, limits } = options;
  return precompileSettings(
    {
      ...{ dialect, format, optimize, escape, limits },
      ...languageOptionsIn(options),
      filename: path,
      filters: filterNames,
      helpers: helperNames,
      partials: loaderFor([...new Set([...(options.partials ?? []), ...roots])], {
        home: dirname(path),
        encoding,
        aliases: options.aliases,
        ...search,
      }),
    },
    targetOfFile(path, options),
  );
}

/** Reads and links a template. */
export function openTemplate(
  path: string,
  roots: readonly string[],
  options: ModuleOptions,
  search: LoaderOptions = {},
): TemplateFile {
  const source = { name: path, text: readText(path, options.encoding) };
  const settings = settingsOfFile(path, roots, options, search);
  return { source, settings, ...diagnose(source, settings, options.isProvided) };
}

/** The same for a partial. Its includers have reported its faults, so it just throws the first. */
export const openPartial: typeof openTemplate = (path, roots, options, search = {}) => {
  const source = { name: path, text: readText(path, options.encoding) };
  const settings = settingsOfFile(path, roots, options, search);
  const program = link(source, settings, { isPart: true });
  return { source, settings, program, errors: [], ignoredIncludes: [], warnings: [] };
};

export interface ModulePlace extends Pick<Layout, 'role'> {
  /** Errors name templates from this folder. */
  readonly namesFrom: string;
  /** Where the module will be, which its source map's paths start from. */
  readonly path: string;
  readonly filtersModule: string | undefined;
  readonly helpersModule: string | undefined;
  /** Where to import a partial's file from. Without an answer, the module holds it. */
  readonly specifierOf: (path: string) => string | undefined;
}

/** For a template that has no errors. */
export function moduleOfTemplate(
  { program, settings }: TemplateFile,
  options: ModuleOptions,
  { namesFrom, path, filtersModule, helpersModule, role, specifierOf }: ModulePlace,
): Precompiled {
  const { format, optimize, sourceText, lambdas, async } = options;
  return emitModule(
    program!,
    settings,
    { format, optimize, sourceText, lambdas, async, filtersModule, helpersModule },
    {
      nameOf: ({ name }) => toPosix(relative(namesFrom, name)),
      pathOf: ({ name }) => toPosix(relative(dirname(path), name)),
      importPath: (written) => typeImport(program!.main.source.name, written, path),
      role,
      // A lambda's result may include any partial of its template, and from any of them. And a
      // partial that is escaped by place has code of its own for each place that includes it.
      specifierOf:
        lambdas || async || settings.escapeByPlace ? undefined : ({ name }) => specifierOf(name),
    },
  );
}
