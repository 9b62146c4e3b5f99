import { filterOperation } from '../../ir/traits.js';
import {
  invalidArgument,
  misplacedFilter,
  missingArgument,
  unknownFilter,
} from '../../runtime/errors/catalogue.js';
import * as runtime from '../../runtime/index.js';
import type { Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { hex } from '../../runtime/filters/code.js';
import { MOST_INDENT, MOST_WIDTH } from '../bounds.js';
import type { Reading } from '../dialect.js';
import { builtin, type Default, type Filter, type FilterCall } from '../shared/filters.js';
import { libraryOf, sharedFilter, withNamedSpaces } from '../shared/library.js';
import type { LinaTag } from './tag.js';

/** A user's block formatter. */
export interface BlockHooks {
  readonly type: 'hooks';
  begin(isFirst: boolean): string;
  format(text: string): string;
  end(isLast: boolean): string;
}

export type ValueFormatter = Filter | Default;

export type BlockFormatter =
  | { readonly type: 'if' | 'entries' }
  | { readonly type: 'indent'; readonly text: string }
  | { readonly type: 'separator'; readonly text: string }
  | BlockHooks;

export type Formatter = ValueFormatter | BlockFormatter;

/** The formatters that a user adds. They win over built-in ones of the same name. */
export interface UserFormatters {
  find(call: FilterCall, at: Span): Formatter | undefined;
  names(): Iterable<string>;
}

type Make = (call: FilterCall, at: Span) => Formatter;

function argument({ name, args: [value] }: FilterCall, at: Span): string {
  if (value === undefined) throw missingArgument(at, name);
  return value;
}

function integer(call: FilterCall, at: Span, least: number, most: number): number {
  const text = argument(call, at).trim();
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw invalidArgument(at, call.name, `a whole number from ${least} to ${most}`);
}

const always =
  (formatter: Formatter): Make =>
  () =>
    formatter;

const width: Make = (call, at) =>
  builtin(runtime.pad, { args: [integer(call, at, -MOST_WIDTH, MOST_WIDTH)] });

const separator: Make = (call, at) => ({
  type: 'separator',
  text: withNamedSpaces(argument(call, at)),
});

const indentWith =
  (character: string): Make =>
  (call, at) => ({ type: 'indent', text: character.repeat(integer(call, at, 0, MOST_INDENT)) });

const table = new Map<string, Make>([
  ['width', width],
  ['w', width],
  ['prefix', (call, at) => builtin(runtime.prefix, { args: [argument(call, at)] })],
  ['suffix', (call, at) => builtin(runtime.suffix, { args: [argument(call, at)] })],
  ['default', (call, at) => ({ type: 'default', text: argument(call, at) })],
  ['upper-case', always(builtin(runtime.upperCase))],
  ['uc', always(builtin(runtime.upperCase))],
  ['escape-newlines', always(builtin(runtime.escapeNewlines))],
  ['escape-string', always(builtin(runtime.escapeString))],
  ['wrap-string', always(builtin(runtime.wrapString, { takes: 'value', gives: 'value' }))],
  ['cbool', always(builtin(runtime.cBoolean, { takes: 'value', gives: 'value' }))],
  ['hex', always(builtin(filterOperation({ hex }), { takes: 'value', canFail: true }))],
  ['if', always({ type: 'if' })],
  ['entries', always({ type: 'entries' })],
  ['indent', indentWith('\t')],
  ['indent-spaces', indentWith(' ')],
  ['list-separator', separator],
  ['separator', separator],
  ['l-s', separator],
]);

export const isBlockFormatter = (formatter: Formatter): formatter is BlockFormatter =>
  formatter.type !== 'builtin' && formatter.type !== 'user' && formatter.type !== 'default';

/** A tag's formatters, each of the kind that the tag takes. */
export function resolveFormatters(
  tag: LinaTag,
  at: Span,
  users: UserFormatters,
  reading: Reading,
): Formatter[] {
  return tag.formatters.map((call) => {
    const formatter =
      users.find(call, at) ?? table.get(call.name)?.(call, at) ?? sharedFilter(call, at, reading);
    if (!formatter) {
      const known = [...users.names(), ...table.keys(), ...libraryOf(reading).keys()];
      throw unknownFilter(at, call.name, suggest(call.name, known));
    }
    const kind = isBlockFormatter(formatter) ? 'block' : 'value';
    if (kind === tag.kind || (formatter.type === 'if' && tag.kind === 'negated')) return formatter;
    throw misplacedFilter(at, call.name, kind === 'block' ? 'a {{#block}} tag' : 'a value tag');
  });
}
