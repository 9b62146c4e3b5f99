import { statSync } from 'node:fs';
import { readArguments, UsageError } from '../arguments/index.js';
import { dataFlags, dataHelp, pipedFiles, readData } from '../data/index.js';
import { dialectFor, splitFragment } from '../arguments/template-argument.js';
import { readTemplateFlags, templateFlags, templateHelp } from '../arguments/template-flags.js';
import { warnOfUnusedFlags } from '../arguments/unused-flags.js';
import { complain, warn } from '../reporting/report.js';
import { renderOne } from './printing.js';
import { dataOf, opener } from './templates.js';

const help = `Usage: flong render [TEMPLATE] [OPTION...]
       flong render DIR -o OUT [OPTION...]

Fills a template, from a file or standard input, or each template in a folder.
TEMPLATE#NAME fills only that inline partial or block.

${dataHelp}  -o, --output PATH      Write here. With --each it is a template: 'mails/{{id}}.txt'
      --check            Write nothing, and exit 1 if the output is out of date
      --write PATTERN    In a folder, write these templates though they start with _
      --keep-missing     Leave a tag as it is if its name is missing
${templateHelp}`;

const flags = {
  ...dataFlags,
  ...templateFlags,
  write: { type: 'string', multiple: true },
  output: { type: 'string', short: 'o' },
  check: { type: 'boolean' },
  'keep-missing': { type: 'boolean' },
} as const;

// With less data than this, the interpreter is done before the code generator has loaded.
const CHARACTERS_WORTH_COMPILING_FOR = 50_000;

export async function renderCommand(args: string[]): Promise<number> {
  const parsed = readArguments(args, flags, help);
  const { values, positionals } = parsed;
  const { each } = values;
  const [argument = '-', ...extra] = positionals;
  const [path, fragment] = splitFragment(argument);
  const output = {
    path: values.output === '-' ? undefined : values.output,
    isCheck: values.check ?? false,
  };
  const isFolder = path !== '-' && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (extra.length > 0) throw new UsageError('render takes one template');
  if (path === '-' && (pipedFiles(values) > 0 || each === '-'))
    throw new UsageError('the template and the data cannot both come from standard input');
  if (output.isCheck && !output.path)
    throw new UsageError('--check needs the output to compare, as -o');
  if (isFolder && !output.path) throw new UsageError('name the folder to write to with -o');
  if (isFolder && each !== undefined)
    throw new UsageError('--each takes one template, not a folder');
  const options = readTemplateFlags(values);
  if (!isFolder) warnOfUnusedFlags(values, [dialectFor(path, options)]);
  if (!isFolder && values.write)
    complain('flong: warning: --write has no effect: it is for a folder\n');

  const data = await readData(parsed, options.encoding);
  data.warnings.forEach(warn);
  const isBrief = each === undefined && data.characters < CHARACTERS_WORTH_COMPILING_FOR;
  const backend = isBrief ? 'interpreter' : undefined;
  const open = opener(options, values['keep-missing'] ?? false, backend, data);
  if (isFolder) return (await import('./tree.js')).renderTree(path, open, data, output, values);
  const template = await open(path, { fragment, outputFile: output.path });
  if (each === undefined) return renderOne(template, dataOf(template, data), output);
  return (await import('./each.js')).renderEach(
    template,
    { path: each, encoding: options.encoding },
    data,
    output,
  );
}
