import type { NamedEscape } from '../../dialects/dialect.js';
import type { LanguageOptions } from '../../engine/options/options.js';
import { warnOfUnknown } from '../../engine/options/unknown-options.js';
import type { FormatName } from '../../ir/formats.js';
import type { Limits } from '../../ir/program.js';
import { optionTable } from '../config/options.js';

/** These win over those of flong.config.json, and apply to imported files. `lambdas`, `async`, `optimize` and `sourceText` apply to inline templates too. */
export interface PluginOptions extends LanguageOptions {
  /** The folders of includes. By default, the folder of the imported template. */
  readonly partials?: string | readonly string[] | undefined;
  /** A partial's name, and the file that it stands for. */
  readonly aliases?: Readonly<Record<string, string>> | undefined;
  /** For `flong check` and `tsc`: helpers that the application registers in code. */
  readonly knownHelpers?: readonly string[] | undefined;
  /** A JavaScript or TypeScript file whose exports are filters. */
  readonly filters?: string | undefined;
  /** A JavaScript or TypeScript file whose exports are Handlebars helpers. */
  readonly helpers?: string | undefined;
  readonly escape?: NamedEscape | undefined;
  /** A glob, and the format of the files that it matches. */
  readonly formats?: Readonly<Record<string, FormatName | 'none'>> | undefined;
  readonly limits?: Limits | undefined;
  /** Imports a parser, so that a Mustache lambda may return tags. */
  readonly lambdas?: boolean | undefined;
  /** Gives each module's function `async` and `stream`. It implies `optimize: 'speed'`. */
  readonly async?: boolean | undefined;
  /** By default `size`. With `speed`, modules hold the code that a hot `compile` runs. */
  readonly optimize?: 'size' | 'speed' | undefined;
  /** With `false`, modules leave the templates' text out, and their errors have no frame. */
  readonly sourceText?: boolean | undefined;
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

export const optionNames = (): Set<string> => new Set([...Object.keys(optionTable()), 'dialect']);

export function checked(options: PluginOptions = {}): PluginOptions {
  warnOfUnknown(options, optionNames());
  return options;
}

/** Some options, with each of their paths changed. */
export function withPaths<Own extends PluginOptions>(
  options: Own,
  locate: (path: string) => string,
): Own {
  const { partials, aliases, filters, helpers } = options;
  return {
    ...options,
    partials: partials === undefined ? undefined : [partials].flat().map(locate),
    aliases:
      aliases &&
      Object.fromEntries(Object.entries(aliases).map(([name, file]) => [name, locate(file)])),
    filters: filters ? locate(filters) : undefined,
    helpers: helpers ? locate(helpers) : undefined,
  };
}
