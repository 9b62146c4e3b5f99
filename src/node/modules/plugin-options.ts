import type { NamedEscape } from '../../dialects/dialect.js';
import type { LanguageOptions } from '../../engine/options/options.js';
import { languageOptionNames } from '../../engine/options/reading.js';
import { warnOfUnknown } from '../../engine/options/unknown-options.js';
import type { Limits } from '../../ir/program.js';

/** These apply to imported files. `lambdas`, `async`, `optimize` and `sourceText` apply to inline templates too. */
export interface PluginOptions extends LanguageOptions {
  /** The root folder of includes. By default, the folder of the imported template. */
  readonly partials?: string | undefined;
  /** A JavaScript or TypeScript file whose exports are filters. */
  readonly filters?: string | undefined;
  /** A JavaScript or TypeScript file whose exports are Handlebars helpers. */
  readonly helpers?: string | undefined;
  readonly escape?: NamedEscape | undefined;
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

export const optionNames = new Set([
  ...'partials filters helpers escape limits lambdas async optimize sourceText encoding dialect'.split(
    ' ',
  ),
  ...languageOptionNames,
]);

export function checked(options: PluginOptions = {}): PluginOptions {
  warnOfUnknown(options, optionNames);
  return options;
}
