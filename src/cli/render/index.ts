import { readFileSync, statSync } from 'node:fs';
import { isFile } from '../../node/folder.js';
import { writeAtomically, writeStandardOutput } from '../../node/output/write.js';
import { readArguments, UsageError } from '../arguments/index.js';
import { dataFlags, dataHelp, pipedFiles, readData, type Data } from '../data.js';
import { dialectFor } from '../arguments/template-argument.js';
import { readTemplateFlags, templateFlags, templateHelp } from '../arguments/template-flags.js';
import { reportOutdated } from './outdated.js';
import { opener, warnOfGaps, type Opened } from './templates.js';

const help = `Usage: flong render [TEMPLATE] [OPTION...]
       flong render DIR -o OUT [OPTION...]

Fills a template, from a file or standard input, or each template in a folder.

${dataHelp}      --each FILE        Render for each record of a CSV, TSV, JSON Lines or JSON list
  -o, --output PATH      Write here. With --each it is a template: 'mails/{{id}}.txt'
      --check            Write nothing, and exit 1 if the output is out of date
      --keep-missing     Leave a tag as it is if its name is missing
${templateHelp}`;

const flags = {
  ...dataFlags,
  ...templateFlags,
  each: { type: 'string' },
  output: { type: 'string', short: 'o' },
  check: { type: 'boolean' },
  'keep-missing': { type: 'boolean' },
} as const;

// With less data than this, the interpreter is done before the code generator has loaded.
const CHARACTERS_WORTH_COMPILING_FOR = 50_000;

export interface Output {
  /** Absent for standard output. */
  readonly path: string | undefined;
  readonly isCheck: boolean;
}

export async function renderCommand(args: string[]): Promise<number> {
  const parsed = readArguments(args, flags, help);
  const { values, positionals } = parsed;
  const { each } = values;
  const [path = '-', ...extra] = positionals;
  const output = {
    path: values.output === '-' ? undefined : values.output,
    isCheck: values.check ?? false,
  };
  const isFolder = path !== '-' && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (extra.length > 0) throw new UsageError('render takes one template');
  if (path === '-' && (pipedFiles(values) > 0 || each === '-'))
    throw new UsageError('the template and the data cannot both come from standard input');
  if (each === '-' && pipedFiles(values) > 0)
    throw new UsageError('--each and --data cannot both read standard input');
  if (output.isCheck && !output.path)
    throw new UsageError('--check needs the output to compare, as -o');
  if (isFolder && !output.path) throw new UsageError('name the folder to write to with -o');
  if (isFolder && each !== undefined)
    throw new UsageError('--each takes one template, not a folder');
  const options = readTemplateFlags(values);
  if (!isFolder) dialectFor(path, options);

  const data = await readData(parsed, options.encoding);
  const isBrief = each === undefined && data.characters < CHARACTERS_WORTH_COMPILING_FOR;
  const open = await opener(values, options, isBrief ? 'interpreter' : undefined);
  if (isFolder) return (await import('./tree.js')).renderTree(path, open, data, output);
  if (each === undefined) return renderOne(open(path), data, output);
  return (await import('./each.js')).renderEach(
    open(path),
    { path: each, encoding: options.encoding },
    data,
    output,
  );
}

function renderOne(template: Opened, { dataFor }: Data, { path, isCheck }: Output): number {
  const { render, settings } = template;
  const data = dataFor(settings.dialect);
  warnOfGaps(template, data);
  if (path === undefined) {
    writeStandardOutput(render(data));
  } else if (isCheck) {
    const bytes = render.bytes(data);
    return reportOutdated(isFile(path) && readFileSync(path).equals(bytes) ? [] : [path]);
  } else {
    writeAtomically(path, (onChunk) => render.write(data, onChunk));
  }
  return 0;
}
