import { standInsFor } from '../engine/ahead/precompile.js';
import { names } from '../engine/inspect/names.js';
import { Configs } from '../node/config/index.js';
import { ModuleConfigs } from '../node/modules/module-configs.js';
import { writeStandardOutput } from '../node/output/descriptors.js';
import { warnOfUnusedFlags } from './arguments/unused-flags.js';
import { readArguments, UsageError } from './arguments/index.js';
import { readTemplate } from './arguments/template-argument.js';
import { readTemplateFlags, templateFlags, templateHelp } from './arguments/template-flags.js';

const help = `Usage: flong names TEMPLATE [OPTION...]

Prints the names that a template and its includes read, in order of first use.

      --json             Print their places and defaults too
${templateHelp}`;

const flags = { ...templateFlags, json: { type: 'boolean' } } as const;

export function namesCommand(args: string[]): number {
  const { values, positionals } = readArguments(args, flags, help);
  if (positionals.length > 1) throw new UsageError('names takes one template');
  const [path = '-'] = positionals;
  const given = readTemplateFlags(values);
  const { source, options } = readTemplate(path, new Configs(given).of(path));
  warnOfUnusedFlags(values, [options.dialect]);
  const { filterNames, helperNames } = new ModuleConfigs(given, true).of(path);
  const found = names(source.text, {
    ...options,
    filters: standInsFor(filterNames),
    helpers: standInsFor(helperNames),
  });
  writeStandardOutput(
    values.json
      ? JSON.stringify(found, null, 2) + '\n'
      : found.map(({ name }) => `${name}\n`).join(''),
  );
  return 0;
}
