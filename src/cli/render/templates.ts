import { keepingMissing } from '../../engine/link/keep-missing.js';
import type { Settings } from '../../engine/link/settings.js';
import type { Helpers, Options, Template } from '../../engine/options/options.js';
import { resolveSettings } from '../../engine/options/resolve.js';
import { compileSource } from '../../engine/run/compile.js';
import { FileError } from '../../node/file-error.js';
import { isFile } from '../../node/folder.js';
import { importFile } from '../../node/modules/import-file.js';
import type { Source } from '../../runtime/errors/span.js';
import { complain, describe } from '../reporting/report.js';
import { readTemplate } from '../arguments/template-argument.js';
import type { TemplateOptions, TemplateValues } from '../arguments/template-flags.js';

export interface Opened {
  readonly source: Source;
  readonly settings: Settings;
  readonly render: Template;
}

/** Opens the template at a path. Its includes come from `root`, unless the flags name one. */
export type Open = (path: string, root?: string) => Opened;

export async function opener(
  values: TemplateValues & { readonly 'keep-missing'?: boolean },
  given: TemplateOptions,
  backend: Options['backend'],
): Promise<Open> {
  const filters = await loadFunctions('filters', values.filters);
  const helpers = await loadFunctions('helpers', values.helpers);
  return (path, root) => {
    const { source, options } = readTemplate(path, given, values.partials ?? root);
    const plain = resolveSettings({ ...options, backend, filters, helpers });
    const settings = values['keep-missing']
      ? { ...plain, dialect: keepingMissing(plain.dialect) }
      : plain;
    return { source, settings, render: compileSource(source, settings) };
  };
}

export function warnOfGaps({ source, settings }: Opened, data: unknown): void {
  for (const gap of settings.dialect.findGaps?.(source, data) ?? [])
    complain(describe(gap, 'warning: '));
}

/** A module's named exports, and the members of its default export. */
async function loadFunctions(kind: string, path: string | undefined): Promise<Helpers | undefined> {
  if (path === undefined) return undefined;
  if (!isFile(path)) throw new FileError(`--${kind} must name a JavaScript file`, path);
  const { default: fallback, ...named } = await importFile(path, `these ${kind}`);
  const exported = Object.entries({ ...(fallback as object), ...named });
  return Object.fromEntries(exported.filter(([, value]) => typeof value === 'function')) as Helpers;
}
