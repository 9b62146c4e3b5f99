// Hooks for `import`. They return what `next` gives, so they serve Node's older, asynchronous API too.
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { dialectOfFile } from '../../dialects/index.js';
import { defaultsFor, withInlineMap } from '../compiler.js';
import { loadTemplate } from './load.js';

const isTemplate = (url: string | undefined): url is string =>
  url?.startsWith('file:') === true && dialectOfFile(new URL(url).pathname) !== undefined;

/** Unless a config says otherwise, a module must be ready for any data. */
export const codeOf = (path: string, format: 'esm' | 'cjs'): string =>
  withInlineMap(loadTemplate(path, { format }, '', { ...defaultsFor(true), lambdas: true }));

/** A template gets the runtime of this copy of Flong, wherever its file lies. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    isTemplate(context.parentURL) && /^flong(\/|$)/.test(specifier)
      ? { ...context, parentURL: import.meta.url }
      : context,
  );

export const load: LoadHook = (url, context, next) =>
  isTemplate(url) && !context.importAttributes?.type
    ? { format: 'module', source: codeOf(fileURLToPath(url), 'esm'), shortCircuit: true }
    : next(url, context);
