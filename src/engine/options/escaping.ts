// Settles the option `escape: 'auto'`. The drop-in entries never load this.
import { isAuto, type AutoEscape, type Dialect, type Escape } from '../../dialects/dialect.js';
import { dialectOfFile } from '../../dialects/index.js';
import { escapeByPlace } from '../../escape/index.js';
import { formatOfFile, type FormatName } from '../../ir/formats.js';
import type { Settings } from '../link/settings.js';

/** The format that the first telling name gives: `page.html.thot` and `page.html` are HTML. */
export function formatOfNames(...names: (string | undefined)[]): ReturnType<typeof formatOfFile> {
  return names
    .map((name = '') => formatOfFile(dialectOfFile(name) ? name.replace(/\.\w+$/, '') : name))
    .find(Boolean);
}

/** What plain `auto` stands for, given the template's name and then the output's, where known. */
export function autoEscapeFor(
  dialect: Dialect,
  ...names: (string | undefined)[]
): AutoEscape | false {
  const format = formatOfNames(...names) ?? (dialect.escapesHtml ? 'html' : undefined);
  if (format === undefined && names.every((name) => name === undefined))
    throw new TypeError(
      "escape 'auto' needs a file name that tells the format. Or name it, as in 'auto:html'.",
    );
  return format !== undefined && format !== 'text' && `auto:${format}`;
}

export function escaperFor(escape: Escape | undefined): Settings['escapeByPlace'] {
  if (!isAuto(escape)) return undefined;
  const format = escape.slice('auto:'.length) as FormatName;
  return (program, options) => escapeByPlace(program, format, options);
}
