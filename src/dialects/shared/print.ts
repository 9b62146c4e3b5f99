import {
  call,
  DATA,
  filterCall,
  guard,
  literal,
  SPAN,
  type AsText,
  type Expression,
  type Quoting,
} from '../../ir/expressions.js';
import { givesText } from '../../ir/operands.js';
import { escapeHtml } from '../../runtime/escape.js';
import { jsonText, shellWord, xmlText } from '../../runtime/filters/quote.js';
import { toText, type ToText } from '../../runtime/text.js';
import { applyFilter } from '../../runtime/user-filter.js';
import { isAuto, type Escape } from '../dialect.js';
import type { Filter, UserFilter } from './filters.js';

/** Filters, left to right. With a `fallback`, a null value skips the rest and becomes that. */
export interface Stage {
  readonly filters: readonly Filter[];
  readonly fallback?: string;
  /** Whether the tag itself gives the fallback. */
  readonly isDefault?: boolean;
}

export const NO_STAGES: readonly Stage[] = [];

export interface Printing {
  readonly escape: Escape | undefined;
  readonly strict: boolean;
}

export { print } from '../../ir/leaves.js';

const textMaker =
  (strict: boolean, convert: ToText) =>
  (value: Expression): AsText => ({
    type: 'asText',
    value,
    toText: convert,
    strict,
    escape: undefined,
  });

/** A value's text, through its stages. */
function filtered(
  input: Expression,
  stages: readonly Stage[],
  convert: ToText,
  strict = false,
): AsText {
  const asText = textMaker(strict, convert);
  return asText(stages.reduce((value, stage) => throughStage(value, stage, asText), input));
}

/** The same, with the escaping that the options ask for. */
export function printed(
  input: Expression,
  stages: readonly Stage[],
  { escape, strict }: Printing,
  convert: ToText = toText,
): AsText {
  const quoting = quotingOf(stages);
  if (isAuto(escape)) return { ...filtered(input, stages, convert, strict), byPlace: quoting };
  const isMarkup = quoting === 'html' || quoting === 'attributes';
  const isDone = isMarkup ? escape !== 'json' && escape !== 'shell' : quoting === escape;
  const needed = !isDone && escape;
  const all = typeof needed === 'function' ? withEscaper(stages, needed) : stages;
  const text = filtered(input, all, convert, strict);
  if (needed === 'html') return Object.assign(text, { escape: escapeHtml });
  return typeof needed === 'string' ? textMaker(strict, convert)(escapedFor(needed, text)) : text;
}

const escapers = { xml: xmlText, json: jsonText, shell: shellWord };

/** These look at a whole text, where a back end escapes HTML a character at a time. */
export const escapedFor = (format: keyof typeof escapers, text: AsText): Expression => ({
  ...call(
    escapers[format],
    { ...text, strict: text.strict || format === 'shell' },
    ...(format === 'json' ? [] : [SPAN]),
  ),
  givesText: true,
});

type MakeText = (value: Expression) => AsText;

function throughStage(input: Expression, stage: Stage, asText: MakeText): Expression {
  const { filters, fallback, isDefault } = stage;
  const apply = (value: Expression): Expression =>
    filters.reduce((result, filter) => throughFilter(result, filter, asText), value);
  if (fallback === undefined || givesText(input)) return apply(input);
  return { ...guard(input, 'present', apply, () => literal(fallback)), isDefault };
}

function throughFilter(value: Expression, filter: Filter, asText: MakeText): Expression {
  const { takes } = filter;
  const text = takes === 'value' || givesText(value) ? undefined : asText(value);
  const input = text && takes === 'ownText' ? { ...text, strict: true } : (text ?? value);
  if (filter.type === 'user') {
    const { name, apply, args } = filter;
    const imported = { type: 'imported', kind: 'filter', name, value: apply } as const;
    const made = call(applyFilter, input, imported, literal(name), SPAN, DATA, literal(args));
    return { type: 'invoke', kind: 'filter', name, callee: imported, args: [input], call: made };
  }
  const { apply, args, canFail, gives, either, traits } = filter;
  const applied = filterCall(
    { callee: apply, ...traits },
    input,
    ...args.map(literal),
    ...(canFail ? [SPAN] : []),
  );
  return { ...applied, givesText: gives !== 'value' && gives !== 'attributes', either };
}

/** The language for which the last filter has quoted a value. */
function quotingOf(stages: readonly Stage[]): Quoting {
  const { filters = [], isDefault } = stages.at(-1) ?? {};
  const last = filters.findLast((filter) => filter.type === 'user' || filter.gives !== 'markup');
  const gives = last?.type === 'builtin' ? last.gives : 'value';
  if (gives === 'text' || gives === 'value' || gives === 'markup') return 'nothing';
  const isIntact =
    gives === 'html' || (last === filters.at(-1) && !(gives === 'shell' && isDefault));
  return isIntact ? gives : 'nothing';
}

/** A user's `escape` runs as one more filter, which a missing value skips. */
function withEscaper(stages: readonly Stage[], escape: (text: string) => string): Stage[] {
  const escaper: UserFilter = {
    type: 'user',
    name: 'escape',
    apply: escape,
    args: [],
    takes: 'text',
  };
  const last = stages.at(-1);
  return last?.fallback === '' && last.filters.length > 0
    ? [...stages.slice(0, -1), { ...last, filters: [...last.filters, escaper] }]
    : [...stages, { filters: [escaper], fallback: '' }];
}
