import { dirname } from 'node:path';
import { dialectOfFile, type DialectName } from '../../dialects/index.js';
import type { Options } from '../../engine/options/options.js';
import { loaderFor, type Search } from '../../node/includes/loader.js';
import { readSource } from '../../node/text/read.js';
import type { Source } from '../../runtime/errors/span.js';
import { UsageError } from './index.js';
import type { TemplateOptions } from './template-flags.js';

export function dialectFor(path: string, { dialect }: TemplateOptions): DialectName {
  const name = dialect ?? dialectOfFile(path);
  if (!name) throw new UsageError("name the template's language with --dialect");
  return name;
}

/** A template that a command names, where `-` is standard input. Its includes come from `root`. */
export function readTemplate(
  path: string,
  given: TemplateOptions,
  root: string | undefined,
  onLookup?: Search['onLookup'],
): { source: Source; options: Options } {
  const { encoding, ...options } = given;
  const dialect = dialectFor(path, given);
  const source = readSource(path, encoding);
  const home = dirname(path);
  const partials = loaderFor([root ?? home], {
    home: path === '-' ? undefined : home,
    encoding,
    ...(onLookup && { onLookup }),
    defaultExtension: `.${dialect}`,
  });
  return { source, options: { ...options, dialect, filename: source.name, partials } };
}
