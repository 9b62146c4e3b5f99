import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { SourceMap } from '../codegen/modules/source-map.js';
import { extensions } from '../dialects/index.js';
import { FileError } from '../node/file-error.js';
import { isInside, toPosix } from '../node/folder.js';
import { ModuleConfigs } from '../node/modules/module-configs.js';
import {
  moduleOfTemplate,
  openPartial,
  openTemplate,
  type ModuleOptions,
} from '../node/modules/template-file.js';
import { TemplateError } from '../runtime/errors/template-error.js';
import { precompileCalls } from './inline/index.js';
import { withPaths, type PluginOptions } from '../node/modules/plugin-options.js';
import { partialSpecifier, rootOfPartial } from './partial-ids.js';

export const templateFile = new RegExp(`\\.(${extensions.join('|')})$`, 'i');
export const scriptFile = /\.(m?[jt]s|[jt]sx)$/;
export const importsFlong = /from\s*["']flong["']/;

/** What a host suggests. A config and the options win over it. */
export type HostDefaults = Pick<PluginOptions, 'optimize' | 'lambdas'>;

/** A server wants the fastest code, and a browser the smallest. */
export const defaultsFor = (isServer: boolean | undefined): HostDefaults =>
  isServer ? { optimize: 'speed' } : {};

export type Problem = TemplateError | FileError;

/** What every bundler needs to know of one file, whether or not it could be compiled. */
export interface Compiled {
  output?: { readonly code: string; readonly map: SourceMap } | undefined;
  readonly errors: Problem[];
  readonly warnings: Problem[];
  /** The other paths that it depends on, whether or not a file is there. */
  readonly files: Set<string>;
  /** Folders where any new file may change it. */
  readonly folders: Set<string>;
}

function gathering(work: (result: Compiled) => Compiled['output']): Compiled {
  const result: Compiled = { errors: [], warnings: [], files: new Set(), folders: new Set() };
  try {
    result.output = work(result);
  } catch (error) {
    if (!(error instanceof FileError || error instanceof TemplateError)) throw error;
    result.errors.push(error);
  }
  return result;
}

/**
 * `base` is the bundler's own root. A path that is not there is tried from the working folder.
 * With no `query`, for a host that imports by path alone, the module holds its partials.
 */
export function compileTemplate(
  path: string,
  query: string | undefined,
  options: PluginOptions & Pick<ModuleOptions, 'format'>,
  base: string,
  defaults: HostDefaults = {},
): Compiled {
  const locate = (given: string): string =>
    existsSync(resolve(base, given)) || !existsSync(given) ? resolve(base, given) : resolve(given);
  return gathering(({ errors, warnings, files, folders }) => {
    const configs = new ModuleConfigs(withPaths(options, locate));
    const partialRoot = query && rootOfPartial(path, query);
    const home = partialRoot || dirname(path);
    let own: ModuleOptions;
    try {
      own = { ...defaults, ...configs.of(resolve(path)) };
    } finally {
      // A bundler would watch the whole of a folder above its root.
      const tried = [...configs.tried].filter(
        (file) => isInside(resolve(base), file) || existsSync(file),
      );
      for (const file of [...tried, ...configs.files]) files.add(file);
    }
    const roots = own.partials ?? [home];
    const template = (partialRoot ? openPartial : openTemplate)(path, roots, own, {
      home,
      onLookup: (file) => files.add(resolve(file)),
      onList: (folder) => folders.add(resolve(folder)),
    });
    errors.push(...template.errors);
    warnings.push(...template.ignoredIncludes, ...template.warnings);
    if (errors.length > 0) return undefined;
    const { code, map } = moduleOfTemplate(template, own, {
      namesFrom: roots[0] ?? home,
      path,
      filtersModule: own.filters && toPosix(own.filters),
      helpersModule: own.helpers && toPosix(own.helpers),
      role: partialRoot ? 'part' : 'template',
      specifierOf(partial) {
        const root = [...roots, home].find((folder) => isInside(folder, partial));
        // A module of its own would be compiled with the partial's config, and not with its includer's.
        const isAlike =
          query !== undefined && root && configs.of(resolve(partial)).configFile === own.configFile;
        return isAlike ? partialSpecifier(partial, path, root) : undefined;
      },
    });
    return { code, map };
  });
}

/** There is no output where a script has no call to replace. */
export function compileScript(
  code: string,
  path: string,
  options: PluginOptions,
  defaults: HostDefaults = {},
): Compiled {
  return gathering(({ warnings }) => {
    // A call of `compile` never reads a config, so neither does what replaces it.
    const { lambdas, async, sourceText, optimize = defaults.optimize } = options;
    const edited = precompileCalls(code, path, { lambdas, async, optimize, sourceText });
    warnings.push(...(edited?.warnings ?? []));
    return edited && { code: edited.code, map: edited.map as SourceMap };
  });
}

/** For tools that take a map only within the code. */
export function withInlineMap({ code, map }: NonNullable<Compiled['output']>): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
