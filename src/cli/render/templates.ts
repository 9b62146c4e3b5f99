import { findMisfit } from '../../engine/inspect/misfits.js';
import { keepingMissing } from '../../engine/link/keep-missing.js';
import type { Settings } from '../../engine/link/settings.js';
import type { Helpers, Options, Template } from '../../engine/options/options.js';
import { resolveSettings } from '../../engine/options/resolve.js';
import { compileSource } from '../../engine/run/compile.js';
import { FileError } from '../../node/file-error.js';
import { isFile } from '../../node/folder.js';
import { importFile } from '../../node/modules/import-file.js';
import type { Source } from '../../runtime/errors/span.js';
import type { Search } from '../../node/includes/loader.js';
import type { Data } from '../data/index.js';
import { warn } from '../reporting/report.js';
import { autoEscapeOf, readTemplate } from '../arguments/template-argument.js';
import type { TemplateOptions, TemplateValues } from '../arguments/template-flags.js';

export interface Opened {
  readonly source: Source;
  readonly settings: Settings;
  readonly render: Template;
  /** Whether its data, its filters or its helpers come from JavaScript. */
  readonly mayWait: boolean;
}

/** Opens the template at a path. Its includes come from `root`, unless the flags name one. */
export type Open = (path: string, root?: string, onLookup?: Search['onLookup']) => Opened;

export async function opener(
  values: TemplateValues & { readonly 'keep-missing'?: boolean },
  given: TemplateOptions,
  backend: Options['backend'],
  { adapt, hasModules }: Data,
  outputFile: string | undefined,
): Promise<Open> {
  const filters = await loadFunctions('filters', values.filters);
  const helpers = await loadFunctions('helpers', values.helpers);
  return (path, root, onLookup) => {
    const { source, options } = readTemplate(path, given, values.partials ?? root, onLookup);
    const escape = given.escape === 'auto' ? autoEscapeOf(path, given, outputFile) : given.escape;
    const plain = resolveSettings({ ...options, escape, backend, filters, helpers });
    const dialect = values['keep-missing'] ? keepingMissing(plain.dialect) : plain.dialect;
    const settings = { ...plain, dialect, reading: { ...plain.reading, adapt } };
    const render = compileSource(source, settings, (program) =>
      findMisfit(program, settings, outputFile).forEach(warn),
    );
    return { source, settings, render, mayWait: hasModules || !!(filters ?? helpers) };
  };
}

/** A template's data, once any warnings about the two are out. */
export function dataOf(template: Opened, data: Data): unknown {
  const own = data.dataFor(template);
  warnOfGaps(template, own, data);
  return own;
}

export function warnOfGaps(template: Opened, own: unknown, { tables }: Data): void {
  const { source, settings } = template;
  for (const gap of settings.dialect.findGaps?.(source, own) ??
    tables?.missingColumns(template, own) ??
    [])
    warn(gap);
}

/** A module's named exports, and the members of its default export. */
async function loadFunctions(kind: string, path: string | undefined): Promise<Helpers | undefined> {
  if (path === undefined) return undefined;
  if (!isFile(path)) throw new FileError(`--${kind} must name a JavaScript file`, path);
  const { default: fallback, ...named } = await importFile(path, `these ${kind}`);
  const exported = Object.entries({ ...(fallback as object), ...named });
  return Object.fromEntries(exported.filter(([, value]) => typeof value === 'function')) as Helpers;
}
