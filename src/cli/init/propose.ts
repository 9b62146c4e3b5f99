// What a project's config should hold, as far as its templates show.
import { join, relative } from 'node:path';
import { dialectOfFile } from '../../dialects/index.js';
import { isFile, listFiles, toPosix } from '../../node/folder.js';
import { exportedNames } from '../../node/modules/module-exports.js';
import { foldersSupplying, missingIn } from '../check/missing.js';
import { checkTemplates } from '../check/templates.js';
import { Problems } from '../reporting/problems.js';
import type { Problem } from '../reporting/report.js';
import type { SourceFile } from '../sources.js';

export interface Proposal {
  readonly $schema?: string;
  readonly escape: 'auto';
  readonly partials?: readonly string[];
  readonly helpers?: string;
  readonly knownHelpers?: readonly string[];
}

const SCHEMA = './node_modules/flong/config.schema.json';

const helpersFile = /(^|\/)helpers(\/index)?\.[cm]?[jt]s$/;

/** The file that exports the most of these names, if any has one. It is read, and not run. */
function fileExporting(
  names: readonly string[],
  folder: string,
): { file: string; found: string[] } | undefined {
  return listFiles(folder)
    .filter((file) => helpersFile.test(file))
    .map((file) => {
      const exported = new Problems().attempt(() => exportedNames(join(folder, file))) ?? [];
      return { file, found: names.filter((name) => exported.includes(name)) };
    })
    .filter(({ found }) => found.length > 0)
    .sort((a, b) => b.found.length - a.found.length || a.file.length - b.file.length)[0];
}

/** A call that a helper of ours cannot take is meant for the application's own of that name. */
function overridden({ code, reason }: Problem): string[] {
  const name =
    code === 'invalid-argument' &&
    !reason.includes('. Did you mean') &&
    /"(.*?)"/.exec(reason)?.[1];
  return name ? [name] : [];
}

export function propose(folder: string, files: readonly SourceFile[]): Proposal {
  const [errors, warnings] = [new Problems(), new Problems()];
  // A config further up will no longer count, once this one is there.
  checkTemplates(
    { files, optionsOf: () => ({ filterNames: [], helperNames: [] }) },
    { errors, warnings },
  );

  const folders = foldersSupplying(missingIn(errors.all, 'missing-partial'), files);
  const partials = folders.map(([path]) => toPosix(relative(folder, path)) || '.');
  const missing = missingIn(warnings.all, 'missing-helper');
  const replaced = errors.all
    .filter(({ filename }) => dialectOfFile(filename) === 'handlebars')
    .flatMap(overridden);
  const module = fileExporting([...missing.map(({ name }) => name), ...replaced], folder);
  const used = [...missing.filter(({ isSlip }) => !isSlip).map(({ name }) => name), ...replaced];
  const knownHelpers = [...new Set(used)].filter((name) => !module?.found.includes(name)).sort();
  return {
    ...(isFile(join(folder, SCHEMA)) && { $schema: SCHEMA }),
    escape: 'auto',
    ...(partials.length > 0 && { partials }),
    ...(module && { helpers: module.file }),
    ...(knownHelpers.length > 0 && { knownHelpers }),
  };
}
