import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { dialectOfFile, dialects, type DialectName } from '../../dialects/index.js';
import type { Target } from '../../engine/options/escaping.js';
import type { Options } from '../../engine/options/options.js';
import { languageOptionsIn } from '../../engine/options/reading.js';
import { targetOfFile } from '../../node/config/formats.js';
import type { Configured } from '../../node/config/index.js';
import { isFile } from '../../node/folder.js';
import { loaderFor, type Search } from '../../node/includes/loader.js';
import { readSource } from '../../node/text/read.js';
import type { Source } from '../../runtime/errors/span.js';
import { UsageError } from './index.js';
import type { TemplateOptions } from './template-flags.js';

export function dialectFor(
  path: string,
  { dialect }: Pick<TemplateOptions, 'dialect'>,
): DialectName {
  const name = dialect ?? dialectOfFile(path);
  if (!name) throw new UsageError("name the template's language with --dialect");
  return name;
}

/** What a template is for. Its name tells, or else the output's, unless the config does. */
export function targetOf(
  path: string,
  given: Configured<TemplateOptions>,
  output: string | undefined,
): Target {
  const isNameless = path === '-' && output === undefined;
  if (isNameless && given.escape === 'auto' && !dialects[dialectFor(path, given)].escapesHtml)
    throw new UsageError(
      'standard input has no name to tell the format. Name it, as in --escape auto:html',
    );
  return targetOfFile(path, given, output);
}

/** A template that a command names, where `-` is standard input. Without the option `partials`, its includes come from `root`. */
export function readTemplate(
  path: string,
  given: Configured<TemplateOptions>,
  root?: string,
  onLookup?: Search['onLookup'],
): { source: Source; options: Options } {
  const { encoding, aliases, escape, limits } = given;
  const dialect = dialectFor(path, given);
  const source = readSource(path, encoding);
  const home = dirname(path);
  const partials = loaderFor(given.partials ?? [root ?? home], {
    home: path === '-' ? undefined : home,
    encoding,
    aliases,
    ...(onLookup && { onLookup }),
    defaultExtension: `.${dialect}`,
  });
  return {
    source,
    options: {
      ...languageOptionsIn(given),
      escape,
      limits,
      dialect,
      filename: source.name,
      partials,
    },
  };
}

/** `page.hbs#row` names a fragment, unless a file has that name. */
export function splitFragment(argument: string): [path: string, fragment?: string] {
  const [, path, fragment] = /^(.+)#([^#/\\]+)$/s.exec(argument) ?? [];
  return path === undefined || existsSync(argument) || !isFile(path)
    ? [argument]
    : [path, fragment!];
}
