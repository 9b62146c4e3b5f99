import { statSync } from 'node:fs';
import { escapeNames, type NamedEscape } from '../../dialects/dialect.js';
import { dialectNames, type DialectName } from '../../dialects/index.js';
import type { LanguageOptions } from '../../engine/options/options.js';
import { autoEscapes, resolveReading } from '../../engine/options/reading.js';
import { FileError, messageOf } from '../../node/file-error.js';
import { checkEncoding, oneOf, UsageError } from './index.js';

/** The flags that all commands share. */
export const templateFlags = {
  dialect: { type: 'string' },
  partials: { type: 'string' },
  filters: { type: 'string' },
  helpers: { type: 'string' },
  escape: { type: 'string' },
  strict: { type: 'boolean', mayBe: 'all' },
  trim: { type: 'boolean' },
  'prevent-indent': { type: 'boolean' },
  sequential: { type: 'boolean' },
  delimiters: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  encoding: { type: 'string' },
} as const;

export const templateHelp = `      --dialect NAME     ${dialectNames.join(', ')} (default: the file's extension)
      --partials DIR     The root folder of includes (default: the template's, or SRC)
      --filters MODULE   A JavaScript file whose exports are filters
      --helpers MODULE   A JavaScript file whose exports are Handlebars helpers
      --escape MODE      auto escapes each value for its place, and auto:yaml names the format.
                         Or html, xml, json, shell, none (default: html in Mustache, Handlebars)
      --strict[=all]     Make missing names and partials errors; with all, missing arguments too
      --trim             In Lina, drop the lines that hold only block tags
      --prevent-indent   In Handlebars, indent only the first line of a partial
      --sequential       Finish each async helper before the next tag runs
      --delimiters PAIR  In Mustache, such as '<% %>'
      --locale TAG       For number, currency, date and list (default: en-US)
      --time-zone NAME   For date (default: UTC)
      --encoding LABEL   For files that are not Unicode, such as windows-1252
  -h, --help             Show this

These win over the nearest flong.config.json above each template.
`;

export type TemplateValues = {
  readonly [Flag in keyof typeof templateFlags]?: Flag extends
    'trim' | 'prevent-indent' | 'sequential'
    ? boolean
    : Flag extends 'strict'
      ? boolean | 'all'
      : string;
};

export interface TemplateOptions extends LanguageOptions {
  readonly dialect: DialectName | undefined;
  readonly escape: NamedEscape | undefined;
  readonly encoding: string | undefined;
  readonly partials: string | undefined;
  readonly filters: string | undefined;
  readonly helpers: string | undefined;
}

export function readTemplateFlags(values: TemplateValues): TemplateOptions {
  const {
    strict,
    trim,
    delimiters,
    locale,
    'time-zone': timeZone,
    partials,
    filters,
    helpers,
  } = values;
  const escape = oneOf('escape', values.escape, [...escapeNames, 'none', ...autoEscapes()]);
  const options: TemplateOptions = {
    ...{ strict, trim, delimiters, locale, timeZone, partials, filters, helpers },
    sequential: values.sequential,
    preventIndent: values['prevent-indent'],
    dialect: oneOf('dialect', values.dialect, dialectNames),
    escape: escape === 'none' ? false : escape,
    encoding: checkEncoding(values.encoding),
  };
  try {
    resolveReading({ locale, timeZone, delimiters });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  if (
    values.partials !== undefined &&
    !statSync(values.partials, { throwIfNoEntry: false })?.isDirectory()
  ) {
    throw new FileError('--partials must name a folder', values.partials);
  }
  return options;
}
