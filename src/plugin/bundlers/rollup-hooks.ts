import { dirname, resolve } from 'node:path';
import type { Plugin, PluginContext, RollupLog } from 'rollup';
import { isFile, isInside, toPosix } from '../../node/folder.js';
import {
  compileScript,
  compileTemplate,
  defaultsFor,
  importsFlong,
  scriptFile,
  templateFile,
  type Compiled,
  type Problem,
} from '../compiler.js';
import type { PluginOptions } from '../../node/modules/plugin-options.js';
import { partialQuery } from '../partial-ids.js';

export interface Host {
  base(): string;
  watch(context: PluginContext, id: string, compiled: Compiled): void;
}

export const rollupHost: Host = {
  base: () => process.cwd(),
  watch(context, _, { files, folders }) {
    // The project's own folder holds the output too, and would build for ever.
    const apart = [...folders].filter((folder) => !isInside(folder, process.cwd()));
    for (const path of [...files, ...apart]) context.addWatchFile(path);
  },
};

// Vite marks a package's files with its version. Any other query asks for something else.
const templateId = new RegExp(
  `^[^\\0?]*${templateFile.source.slice(0, -1)}([?&]v=\\w+|${partialQuery.source})*$`,
  'i',
);

interface Request {
  readonly attributes?: Record<string, string>;
  /** Only Vite tells. */
  readonly ssr?: boolean | undefined;
}

export const pathOfId = (id: string): string => id.replace(/\?.*/, '');

/** The plugin of Rollup, and of the tools that take its plugins. Older ones ignore `filter`. */
export function rollupPlugin(options: PluginOptions, host: Host): Plugin {
  return {
    name: 'flong',
    resolveId: {
      filter: { id: partialQuery },
      handler(source, importer) {
        if (!importer || !source.startsWith('.') || !partialQuery.test(source)) return null;
        return toPosix(resolve(dirname(pathOfId(importer)), source));
      },
    },
    load: {
      filter: { id: templateId },
      handler(id, how?: Request) {
        if (!templateId.test(id) || how?.attributes?.type) return null;
        const path = pathOfId(id);
        // A path with no file behind it is for another plugin to load.
        if (!isFile(path)) return null;
        const compiled = compileTemplate(
          path,
          id.slice(path.length),
          options,
          host.base(),
          defaultsFor(how?.ssr),
        );
        this.addWatchFile(path);
        host.watch(this, id, compiled);
        return { ...reported(this, compiled)!, moduleType: 'js' };
      },
    },
    transform: {
      filter: { id: scriptFile, code: importsFlong },
      handler(code, id, how?: Request) {
        if (!scriptFile.test(id) || !importsFlong.test(code)) return null;
        return reported(this, compileScript(code, id, options, defaultsFor(how?.ssr)));
      },
    },
  };
}

function reported(
  context: PluginContext,
  { errors, warnings, output }: Compiled,
): Compiled['output'] {
  for (const warning of warnings) context.warn(logOf(warning));
  return errors[0] ? context.error(logOf(errors[0])) : output;
}

function logOf({ name, message, frame, filename: file, line, column }: Problem): RollupLog {
  // Bundlers count columns from 0.
  const loc = line === undefined ? undefined : { file, line, column: column! - 1 };
  return { name, message, id: file, loc, frame } as RollupLog;
}
