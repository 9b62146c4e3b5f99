import { dirname } from 'node:path';
import { dialectOfFile, dialects } from '../dialects/index.js';
import { compile } from '../engine/run/compile.js';
import type { Helpers } from '../engine/options/options.js';
import { FileError } from '../node/file-error.js';
import { isFile } from '../node/folder.js';
import { importFile } from '../node/import-file.js';
import { loaderFor } from '../node/loader.js';
import { readSource } from '../node/read.js';
import { writeAtomically, writeStandardOutput } from '../node/write.js';
import { readArguments, UsageError } from './arguments.js';
import { dataFlags, dataHelp, readData } from './data.js';
import { complain, describe } from './report.js';
import { readTemplateFlags, templateFlags, templateHelp } from './template-flags.js';

const help = `Usage: flong render [TEMPLATE] [OPTION...]

Prints a template, from a file or standard input, filled with data.

${dataHelp}  -o, --output FILE      Write here, atomically, instead of to standard output
${templateHelp}`;

const flags = { ...dataFlags, ...templateFlags, output: { type: 'string', short: 'o' } } as const;

// With less data than this, the interpreter is done before the code generator has loaded.
const CHARACTERS_WORTH_COMPILING_FOR = 50_000;

export async function renderCommand(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, flags, help);
  const [path = '-', ...extra] = positionals;
  const isPiped = path === '-';
  if (extra.length > 0) throw new UsageError('render takes one template');
  if (isPiped && values.data?.includes('-')) {
    throw new UsageError('the template and the data cannot both come from standard input');
  }
  const { encoding, ...options } = readTemplateFlags(values);
  const dialect = options.dialect ?? dialectOfFile(path);
  if (!dialect) throw new UsageError("name the template's language with --dialect");

  const { dataFor, characters } = await readData(values, encoding);
  const source = readSource(path, encoding);
  const home = dirname(path);
  const template = compile(source.text, {
    ...options,
    dialect,
    filename: source.name,
    backend: characters < CHARACTERS_WORTH_COMPILING_FOR ? 'interpreter' : undefined,
    filters: await loadFunctions('filters', values.filters),
    helpers: await loadFunctions('helpers', values.helpers),
    partials: loaderFor([values.partials ?? home], {
      home: isPiped ? undefined : home,
      encoding,
      defaultExtension: `.${dialect}`,
    }),
  });
  const language = dialects[dialect];
  const data = dataFor(language);
  for (const gap of language.findGaps?.(source, data) ?? []) complain(describe(gap, 'warning: '));
  if (values.output === undefined || values.output === '-') writeStandardOutput(template(data));
  else writeAtomically(values.output, (onChunk) => template.write(data, onChunk));
  return 0;
}

/** A module's named exports, and the members of its default export. */
async function loadFunctions(kind: string, path: string | undefined): Promise<Helpers | undefined> {
  if (path === undefined) return undefined;
  if (!isFile(path)) throw new FileError(`--${kind} must name a JavaScript file`, path);
  const { default: fallback, ...named } = await importFile(path, `these ${kind}`);
  const exported = Object.entries({ ...(fallback as object), ...named });
  return Object.fromEntries(exported.filter(([, value]) => typeof value === 'function')) as Helpers;
}
