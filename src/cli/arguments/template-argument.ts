import { dirname } from 'node:path';
import type { NamedEscape } from '../../dialects/dialect.js';
import { dialectOfFile, dialects, type DialectName } from '../../dialects/index.js';
import { autoEscapeFor } from '../../engine/options/escaping.js';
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

/** What `--escape auto` stands for. The template's name tells the format, or else the output's. */
export function autoEscapeOf(
  path: string,
  given: TemplateOptions,
  output: string | undefined,
): NamedEscape {
  const dialect = dialects[dialectFor(path, given)];
  if (path === '-' && output === undefined && !dialect.escapesHtml)
    throw new UsageError(
      'standard input has no name to tell the format. Name it, as in --escape auto:html',
    );
  return autoEscapeFor(dialect, path, output);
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
