// What `flong check` prints for people: each missing name once, and how to supply it.
import { dirname, relative } from 'node:path';
import { CONFIG_NAME } from '../../node/config/index.js';
import { toPosix } from '../../node/folder.js';
import type { ModuleOptions } from '../../node/modules/template-file.js';
import { counted } from '../reporting/problems.js';
import { describe, harmless, type Problem } from '../reporting/report.js';
import type { SourceFile } from '../sources.js';
import { foldersBeside, foldersSupplying, missingIn, type Missing } from './missing.js';

export interface Checked {
  readonly files: readonly SourceFile[];
  readonly optionsOf: (path: string) => ModuleOptions;
}

const inJson = (texts: readonly string[]): string =>
  `[${texts.map((each) => JSON.stringify(each)).join(', ')}]`;

const nameOf = ({ configFile }: ModuleOptions): string =>
  configFile ? relative('', configFile) : CONFIG_NAME;

function adviseOnPartials(partials: readonly Missing[], { files, optionsOf }: Checked): string[] {
  const beside = partials.some(({ isSlip }) => !isSlip) ? foldersBeside(files) : [];
  const found = foldersSupplying(partials, files, beside);
  if (found.length === 0) return [];
  const options = optionsOf(partials[0]!.first.filename);
  const folders = [...(options.partials ?? []), ...found.map(([folder]) => folder)];
  const fromConfig = folders.map(
    (folder) => toPosix(relative(dirname(nameOf(options)), folder)) || '.',
  );
  const line = `"partials": ${inJson(fromConfig)} in ${nameOf(options)}`;
  const places = found.map(([folder, count]) => `${folder} has ${count}`).join(', ');
  const remedy = folders.length === 1 ? `Add --partials ${folders[0]}, or put` : 'Put';
  return [`Of the missing partials, ${places}. ${remedy} ${line}.`];
}

function adviseOnHelpers(helpers: readonly Missing[], { optionsOf }: Checked): string[] {
  const names = helpers.filter(({ isSlip }) => !isSlip).map(({ name }) => name);
  if (names.length === 0) return [];
  const options = optionsOf(helpers[0]!.first.filename);
  const all = [...(options.knownHelpers ?? []), ...names].sort();
  const offer = options.configFile ? '' : ' "flong init" writes that file.';
  return [
    `If your application registers the missing helpers, put "knownHelpers": ${inJson(all)} in ${nameOf(options)}.${offer}`,
  ];
}

export function summaryOf(
  errors: readonly Problem[],
  warnings: readonly Problem[],
  checked: Checked | undefined,
): string {
  const partials = missingIn(errors, 'missing-partial');
  const helpers = missingIn([...warnings, ...errors], 'missing-helper');
  const counts = new Map([...partials, ...helpers].map(({ first, count }) => [first, count]));
  const described = (problems: readonly Problem[], label: string): string[] =>
    problems
      .filter((each) => counts.has(each) || !/^missing-(helper|partial)$/.test(each.code))
      .map((each) => {
        const count = counts.get(each) ?? 1;
        return describe(each, label) + (count > 1 ? `  the first of ${count} uses\n` : '');
      });
  const [shownErrors, shownWarnings] = [described(errors, ''), described(warnings, 'warning: ')];
  const advice = checked
    ? [...adviseOnPartials(partials, checked), ...adviseOnHelpers(helpers, checked)]
    : [];
  const totals = `${counted(shownErrors.length, 'error')}, ${counted(shownWarnings.length, 'warning')}`;
  return [
    ...shownErrors,
    ...shownWarnings,
    ...advice.map((line) => `${harmless(line)}\n`),
    `Checked ${counted(checked?.files.length ?? 0, 'template')}: ${totals}.\n`,
  ].join('');
}
