import { statSync } from 'node:fs';
import { dialectNames, type DialectName } from '../dialects/index.js';
import { FileError } from '../node/file-error.js';
import { checkEncoding, oneOf } from './arguments.js';

/** The flags that `render`, `build` and `check` share. */
export const templateFlags = {
  dialect: { type: 'string' },
  partials: { type: 'string' },
  filters: { type: 'string' },
  helpers: { type: 'string' },
  escape: { type: 'string' },
  strict: { type: 'boolean' },
  encoding: { type: 'string' },
} as const;

export const templateHelp = `      --dialect NAME     ${dialectNames.join(', ')} (default: the file's extension)
      --partials DIR     The root folder of includes (default: the template's, or SRC)
      --filters MODULE   A JavaScript file whose exports are filters
      --helpers MODULE   A JavaScript file whose exports are Handlebars helpers
      --escape MODE      html or none (default: html for Mustache and Handlebars)
      --strict           Make missing names and partials errors
      --encoding LABEL   For files that are not Unicode, such as windows-1252
  -h, --help             Show this
`;

type Values = { readonly [Flag in Exclude<keyof typeof templateFlags, 'strict'>]?: string } & {
  readonly strict?: boolean;
};

export interface TemplateOptions {
  readonly dialect: DialectName | undefined;
  readonly escape: 'html' | false | undefined;
  readonly strict: boolean | undefined;
  readonly encoding: string | undefined;
}

export function readTemplateFlags(values: Values): TemplateOptions {
  const escape = oneOf('escape', values.escape, ['html', 'none']);
  const options: TemplateOptions = {
    dialect: oneOf('dialect', values.dialect, dialectNames),
    escape: escape === 'none' ? false : escape,
    strict: values.strict,
    encoding: checkEncoding(values.encoding),
  };
  if (
    values.partials !== undefined &&
    !statSync(values.partials, { throwIfNoEntry: false })?.isDirectory()
  ) {
    throw new FileError('--partials must name a folder', values.partials);
  }
  return options;
}
