import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { dialectOfFile } from '../../dialects/index.js';
import { writeStandardError } from '../../node/write.js';
import { compileTemplate, withInlineMap } from '../compiler.js';

const isTemplate = (url: string | undefined): url is string =>
  url?.startsWith('file:') === true && dialectOfFile(new URL(url).pathname) !== undefined;

/** A template gets the runtime of this copy of Flong, wherever its file lies. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    isTemplate(context.parentURL) ? { ...context, parentURL: import.meta.url } : context,
  );

export const load: LoadHook = (url, context, next) => {
  if (!isTemplate(url) || context.importAttributes.type) return next(url, context);
  const { output, errors, warnings } = compileTemplate(
    fileURLToPath(url),
    '',
    { lambdas: true },
    '',
  );
  for (const { message } of warnings) writeStandardError(`flong: warning: ${message}\n`);
  if (!output) throw errors[0]!;
  return { format: 'module', source: withInlineMap(output), shortCircuit: true };
};
