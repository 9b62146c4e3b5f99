import { findLikelySlips } from '../../engine/inspect/data-faults.js';
import { findMisfit } from '../../engine/inspect/misfits.js';
import { keepingMissing } from '../../engine/link/keep-missing.js';
import { linkChosen } from '../../engine/link/link.js';
import type { Settings } from '../../engine/link/settings.js';
import type { Helpers, Options, Template } from '../../engine/options/options.js';
import { resolveSettings } from '../../engine/options/resolve.js';
import { compileSource } from '../../engine/run/compile.js';
import { isHuge } from '../../ir/leaves.js';
import { Configs } from '../../node/config/index.js';
import { FileError } from '../../node/file-error.js';
import { isFile } from '../../node/folder.js';
import { functionsOf, importFile } from '../../node/modules/import-file.js';
import type { Source } from '../../runtime/errors/span.js';
import type { Search } from '../../node/includes/loader.js';
import type { Data } from '../data/index.js';
import { warn } from '../reporting/report.js';
import { readTemplate, targetOf } from '../arguments/template-argument.js';
import { syntaxOf, type Syntax } from './output-syntax.js';
import type { TemplateOptions } from '../arguments/template-flags.js';

export interface Opened {
  readonly source: Source;
  readonly settings: Settings;
  readonly render: Template;
  /** What its output should parse as, if that is to be checked. */
  readonly syntax: Syntax | undefined;
  /** Whether its data, its filters or its helpers come from JavaScript. */
  readonly mayWait: boolean;
}

interface Opening {
  /** Where its includes come from, unless its options say. */
  readonly root?: string;
  readonly onLookup?: Search['onLookup'];
  readonly fragment?: string | undefined;
  /** The file that it will be written to. */
  readonly outputFile?: string | undefined;
}

export type Open = (path: string, opening: Opening) => Promise<Opened>;

export function opener(
  given: TemplateOptions,
  keepsMissing: boolean,
  backend: Options['backend'],
  { adapt, tables, hasModules }: Data,
): Open {
  const configs = new Configs(given);
  return async (path, { root, onLookup, fragment, outputFile }) => {
    const own = configs.of(path);
    const filters = await loadFunctions('filters', own.filters);
    const helpers = await loadFunctions('helpers', own.helpers);
    const { source, options } = readTemplate(path, own, root, onLookup);
    const plain = resolveSettings(
      { ...options, backend, filters, helpers, fragment },
      targetOf(path, own, outputFile),
    );
    const dialect = keepsMissing ? keepingMissing(plain.dialect) : plain.dialect;
    const settings = {
      ...plain,
      dialect,
      reading: { ...plain.reading, adapt },
      adaptProgram: tables?.cells.adaptProgram,
    };
    const render = compileSource(source, settings, (program) =>
      findMisfit(program, settings).forEach(warn),
    );
    // A tag that is kept is no part of any format.
    const syntax = keepsMissing ? undefined : syntaxOf(settings, path, outputFile);
    return { source, settings, render, syntax, mayWait: hasModules || !!(filters ?? helpers) };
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
  const gaps = settings.dialect.findGaps?.(source, own);
  if (gaps) return gaps.forEach(warn);
  const columns = tables?.missingColumns(template, own) ?? new Map<string, FileError>();
  for (const warning of columns.values()) warn(warning);
  // The linked program of a huge template is not worth making again.
  const program = isHuge(source)
    ? undefined
    : linkChosen(source, settings, { findPart: () => undefined });
  const reported = [...columns.keys()].flatMap((name) => name.split('.'));
  if (program) findLikelySlips(program, own, reported).forEach(warn);
}

async function loadFunctions(kind: string, path: string | undefined): Promise<Helpers | undefined> {
  if (path === undefined) return undefined;
  if (!isFile(path)) throw new FileError(`--${kind} must name a JavaScript file`, path);
  return functionsOf(await importFile(path, `these ${kind}`));
}
