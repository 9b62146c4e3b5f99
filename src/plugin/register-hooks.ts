import type { LoadHook, ResolveHook } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialectOfFile } from '../dialects/index.js';
import { moduleOfTemplate, openTemplate } from '../node/template-file.js';

const isTemplate = (url: string | undefined): url is string =>
  url?.startsWith('file:') === true && dialectOfFile(new URL(url).pathname) !== undefined;

/** A template gets the runtime of this copy of Flong, wherever its file lies. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    isTemplate(context.parentURL) ? { ...context, parentURL: import.meta.url } : context,
  );

export const load: LoadHook = (url, context, next) => {
  if (!isTemplate(url)) return next(url, context);
  const path = fileURLToPath(url);
  const folder = dirname(path);
  const options = { filterNames: [], lambdas: true };
  const template = openTemplate(path, [folder], options);
  if (template.errors[0]) throw template.errors[0];
  const { code, map } = moduleOfTemplate(template, options, {
    namesFrom: folder,
    path,
    filtersModule: undefined,
  });
  const mapUrl =
    'data:application/json;base64,' + Buffer.from(JSON.stringify(map)).toString('base64');
  return {
    format: 'module',
    source: `${code}//# sourceMappingURL=${mapUrl}\n`,
    shortCircuit: true,
  };
};
