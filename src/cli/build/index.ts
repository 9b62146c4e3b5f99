import { dirname } from 'node:path';
import { isFile } from '../../node/folder.js';
import { oneOf, readArguments, UsageError } from '../arguments/index.js';
import { readTemplateFlags, templateFlags, templateHelp } from '../arguments/template-flags.js';
import { Build } from './build.js';
import { watch } from './watch.js';

const help = `Usage: flong build SRC... --out DIR [OPTION...]

Precompiles each template to a module with a source map and types, and writes an index.
If any template is broken, nothing is written.

  -o, --out DIR          Where the modules go
      --format FORMAT    esm or cjs (default: esm)
      --optimize GOAL    size, or speed for a server (default: size)
      --no-source        Leave the templates' text out: errors lose their frame
      --lambdas          Import a parser, so that a Mustache lambda may return tags
      --async            Give each module async and stream, as well as speed
      --watch            Build again on each change
${templateHelp}`;

const flags = {
  ...templateFlags,
  out: { type: 'string', short: 'o' },
  format: { type: 'string' },
  optimize: { type: 'string' },
  source: { type: 'boolean' },
  lambdas: { type: 'boolean' },
  async: { type: 'boolean' },
  watch: { type: 'boolean' },
} as const;

export async function buildCommand(args: string[]): Promise<number> {
  const { values, positionals: sources } = readArguments(args, flags, help);
  const { out, partials, filters, helpers, lambdas } = values;
  if (!out) throw new UsageError('name the output folder with --out');
  if (sources.length === 0) throw new UsageError('name the templates, or their folders');
  const format = oneOf('format', values.format, ['esm', 'cjs']) ?? 'esm';
  const build = new Build({
    ...readTemplateFlags(values),
    sources,
    out,
    format,
    optimize: oneOf('optimize', values.optimize, ['size', 'speed']),
    sourceText: values.source,
    lambdas,
    async: values.async,
    flags: values,
    mayBeEmpty: values.watch,
  });
  if (!values.watch) return build.run() ? 0 : 1;
  // A file's includes lie in its folder.
  const folders = sources.map((source) => (isFile(source) ? dirname(source) : source));
  await watch(
    build,
    [...folders, partials, filters, helpers].filter((path) => path !== undefined),
  );
  return 0;
}
