import { dirname, resolve } from 'node:path';
import * as unplugin from 'unplugin';
import { dialectNames } from '../dialects/index.js';
import type { Precompiled } from '../engine/precompile.js';
import { FileError } from '../node/file-error.js';
import { isFile, toPosix } from '../node/folder.js';
import { exportedNames } from '../node/module-exports.js';
import { moduleOfTemplate, openTemplate } from '../node/template-file.js';
import type { TemplateError } from '../runtime/template-error.js';
import { precompileCalls } from './inline.js';
import type { PluginOptions } from './options.js';

type Context = unplugin.UnpluginBuildContext & unplugin.UnpluginContext;

const templateIds = new RegExp(`^[^\\0?]*\\.(${dialectNames.join('|')})$`, 'i');
const scriptIds = /\.(m?[jt]s|[jt]sx)$/;
const importsFlong = /from\s*["']flong["']/;

/** The one plugin, from which each bundler's is made. */
export const plugin = (): unplugin.UnpluginInstance<PluginOptions | undefined, false> =>
  unplugin.createUnplugin<PluginOptions | undefined, false>((options = {}, { framework }) => ({
    name: 'flong',
    load: {
      filter: { id: templateIds },
      handler(id) {
        // Vite takes each watched path for an import, so it must exist.
        const watch = (path: string): void => {
          if (framework !== 'vite' || isFile(path)) this.addWatchFile(resolve(path));
        };
        return reporting(this, () => loadTemplate(id, options, watch)) ?? { code: '' };
      },
    },
    transform: {
      filter: { id: scriptIds, code: importsFlong },
      handler(code, id) {
        return reporting(this, () => precompileCalls(code, id, options.lambdas));
      },
    },
  }));

function loadTemplate(
  id: string,
  options: PluginOptions,
  watch: (path: string) => void,
): Pick<Precompiled, 'code' | 'map'> {
  const root = resolve(options.partials ?? dirname(id));
  const filters = options.filters === undefined ? undefined : resolve(options.filters);
  watch(id);
  if (filters) watch(filters);
  const moduleOptions = { ...options, filterNames: filters ? exportedNames(filters) : [] };
  const template = openTemplate(id, [root], moduleOptions, watch);
  if (template.errors.length > 0) throw new AggregateError(template.errors);
  const place = { namesFrom: root, path: id, filtersModule: filters && toPosix(filters) };
  const { code, map } = moduleOfTemplate(template, moduleOptions, place);
  return { code, map };
}

/** Hands each fault to the bundler, with its place in the fields that bundlers read. */
function reporting<Result>(context: Context, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AggregateError || error instanceof FileError)) throw error;
    for (const problem of error instanceof FileError
      ? [error]
      : (error.errors as TemplateError[])) {
      const { message, frame, filename: file, line, column } = problem;
      // Bundlers count columns from 0.
      const loc = line === undefined ? undefined : { file, line, column: column! - 1 };
      context.error({
        name: problem.name,
        message,
        id: file,
        loc,
        frame,
      } as unplugin.UnpluginMessage);
    }
    return undefined;
  }
}
