import {
  BODY,
  call,
  guard,
  literal,
  SCOPE,
  SPAN,
  type Lookup,
  type Position,
} from '../../ir/expressions.js';
import {
  NO_MARGIN,
  NOTHING,
  type Body,
  type Condition,
  type Margin,
  type Node,
} from '../../ir/nodes.js';
import { operation } from '../../ir/traits.js';
import { tooLarge } from '../../runtime/errors/catalogue.js';
import { entriesOf, hasItemsOrKeys } from '../../runtime/data/mappings.js';
import type { Block as Runnable } from '../../runtime/parts.js';
import { isAt, type ListPosition, type Scope } from '../../runtime/data/scope.js';
import { listOf } from '../../runtime/sections.js';
import type { Span } from '../../runtime/errors/span.js';
import { indentLines } from '../../runtime/text.js';
import { MOST_INDENT } from '../bounds.js';
import type { BlockFormatter, BlockHooks } from './formatters.js';
import type { AddText } from './lines.js';
import type { LinaTag } from './tag.js';
import { lookupOf } from './value.js';

/** A block whose node is made. The parser fills `body`, then appends `ending` to it. */
export interface Block {
  readonly name: string;
  readonly span: Span;
  readonly node: Node;
  /** Absent for a mark. */
  readonly lookup: Lookup | undefined;
  readonly body: Node[];
  readonly margin: Margin;
  readonly ending: readonly Node[];
}

const places: Readonly<Record<string, ListPosition>> = {
  First: 'first',
  Separator: 'notLast',
  Last: 'last',
};

const position = (label: string, part: ListPosition): Position => ({
  type: 'position',
  label,
  part,
});

interface BlockPlace {
  readonly outer: Margin;
  readonly strict: boolean;
  /** Whether its body starts a line, which brings its own margin. */
  readonly startsLine: boolean;
  readonly addText: AddText;
}

export function openBlock(
  { kind, name }: LinaTag,
  span: Span,
  formatters: readonly BlockFormatter[],
  { outer, strict, startsLine, addText }: BlockPlace,
): Block {
  const has = (wanted: BlockFormatter['type']): boolean =>
    formatters.some(({ type }) => type === wanted);
  const negated = kind === 'negated';
  const mark = /#(First|Separator|Last)$/.exec(name);
  const body: Node[] = [];
  const condition = (value: Condition['value'], inner: Body): Condition => ({
    type: 'condition',
    span,
    name,
    value,
    negated,
    body: inner,
    otherwise: NOTHING,
  });
  const isRequired = strict && !negated && !has('if');
  const lookup = mark ? undefined : lookupOf(name, isRequired, isRequired);
  let node: Node;
  if (!lookup) {
    node = condition(position(name.slice(0, mark!.index), places[mark![1]!]!), body);
  } else if (has('if')) {
    const tested = has('entries') ? call(operation({ entriesOf }), lookup, SPAN) : lookup;
    node = condition(
      guard(tested, 'object', (found) => call(operation({ hasItemsOrKeys }), found, SPAN)),
      body,
    );
  } else if (negated) {
    node = condition(
      guard(lookup, 'present', () => literal(true)),
      body,
    );
  } else {
    node = {
      type: 'section',
      span,
      name,
      value: has('entries') ? call(operation({ entriesOf }), lookup, SPAN) : lookup,
      runsOn: 'present',
      listOf,
      iterates: true,
      label: name,
      body,
      otherwise: NOTHING,
    };
  }
  // The body of a mark or a test is a list of one item.
  const label = mark || has('if') ? undefined : name;

  if (has('hooks')) {
    const wrapped: Node[] = [];
    const value = call(chainHooks(formatters.map(hooksOf), label), BODY, SCOPE);
    body.push({ type: 'print', span, name, value, margin: outer, body: wrapped });
    return { name, span, node, lookup, body: wrapped, margin: NO_MARGIN, ending: [] };
  }

  const tabs = textOf(formatters, 'indent');
  const margin = tabs === '' ? outer : { inherits: outer.inherits, text: outer.text + tabs };
  if (margin.text.length > MOST_INDENT) throw tooLarge(span, 'tabs of indentation', MOST_INDENT);
  if (!startsLine) addText(body, tabs, NO_MARGIN, span);

  const separator: Node[] = [];
  addText(separator, textOf(formatters, 'separator'), startsLine ? NO_MARGIN : outer, span);
  const ending: Node[] =
    label === undefined || separator.length === 0
      ? []
      : [condition(position(label, 'notLast'), separator)];
  return { name, span, node, lookup, body, margin, ending };
}

function textOf(formatters: readonly BlockFormatter[], type: 'indent' | 'separator'): string {
  return formatters.map((each) => ('text' in each && each.type === type ? each.text : '')).join('');
}

/** A built-in formatter in the form of a user's, for where the two stand together. */
export function hooksOf(formatter: BlockFormatter): BlockHooks {
  if (formatter.type === 'hooks') return formatter;
  const tabs = textOf([formatter], 'indent');
  const separator = textOf([formatter], 'separator');
  return {
    type: 'hooks',
    begin: () => tabs,
    format: (text) => indentLines(text, tabs),
    end: (isLast) => (isLast ? '' : separator),
  };
}

/** Prints one item of the block `label`, or a lone item if there is no label. */
function chainHooks(
  hooks: readonly BlockHooks[],
  label: string | undefined,
): (item: Runnable, scope: Scope) => string {
  return (item, scope) => {
    const is = (position: ListPosition): boolean =>
      label === undefined || isAt(scope, label, position);
    return (
      hooks.map((hook) => hook.begin(is('first'))).join('') +
      hooks.reduce((text, hook) => hook.format(text), item(scope)) +
      hooks.map((hook) => hook.end(is('last'))).join('')
    );
  };
}
