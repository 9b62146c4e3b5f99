// Settles the option `escape` for a file. The drop-in entries never load this.
import { isAuto, type Dialect, type Escape } from '../../dialects/dialect.js';
import { dialectOfFile } from '../../dialects/index.js';
import { escapeByPlace } from '../../escape/index.js';
import { kindOfFile, type FileKind, type FormatName } from '../../ir/formats.js';
import type { Settings } from '../link/settings.js';

/** What a template is for. */
export interface Target {
  readonly kind: FileKind | undefined;
  /** Whether a config says so, and not only a name. */
  readonly isDeclared?: boolean;
}

export const withoutDialect = (name: string): string =>
  dialectOfFile(name) ? name.replace(/\.\w+$/, '') : name;

/** By the template's name, and then the output's: `page.html.thot` and `page.html` are HTML. */
export function targetOfNames(...names: (string | undefined)[]): Target {
  const kinds = names.flatMap((name = '') => kindOfFile(withoutDialect(name)) ?? []);
  const [first = kinds[0], second] = kinds.filter((kind) => kind !== 'other');
  return { kind: first === 'yaml' && second === 'compose' ? second : first };
}

/** What plain `auto` stands for. A declared target needs no `auto`. */
export function escapeFor(
  given: Escape | undefined,
  dialect: Dialect,
  target: Target,
): Escape | undefined {
  if (given !== 'auto' && !(given === undefined && target.isDeclared)) return given;
  const kind = target.kind ?? (dialect.escapesHtml ? 'html' : 'none');
  return kind !== 'text' && kind !== 'other' && kind !== 'none' && `auto:${kind}`;
}

export const LEFT_UNESCAPED =
  'no value in this file is escaped: its name says that it is not HTML, and Flong knows no format for it. If that is right, map the file to "none" under formats in flong.config.json, or set escape to false (--escape none).';

export function escaperFor(escape: Escape | undefined): Settings['escapeByPlace'] {
  if (!isAuto(escape)) return undefined;
  const format = escape.slice('auto:'.length) as FormatName;
  return (program, options) => escapeByPlace(program, format, options);
}
