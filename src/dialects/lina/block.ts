import { NO_MARGIN, type Margin, type Node, type Wrapper } from '../../ir/nodes.js';
import { tooLarge } from '../../runtime/catalogue.js';
import type { Place } from '../../runtime/scope.js';
import { listOf } from '../../runtime/sections.js';
import type { Span } from '../../runtime/span.js';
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
  readonly body: Node[];
  readonly margin: Margin;
  readonly ending: readonly Node[];
}

const places: Readonly<Record<string, Place>> = {
  First: 'first',
  Separator: 'notLast',
  Last: 'last',
};

export function openBlock(
  { kind, name }: LinaTag,
  span: Span,
  formatters: readonly BlockFormatter[],
  outer: Margin,
  strict: boolean,
  addText: AddText,
): Block {
  const negated = kind === 'negated';
  const mark = /#(First|Separator|Last)$/.exec(name);
  const body: Node[] = [];
  let node: Node;
  if (mark) {
    const label = name.slice(0, mark.index);
    node = { type: 'mark', span, label, place: places[mark[1]!]!, negated, body };
  } else if (negated) {
    node = { type: 'inverted', span, value: lookupOf(name, false, false), body };
  } else {
    const value = lookupOf(name, strict, strict);
    node = { type: 'section', span, value, runsOn: 'present', listOf, label: name, body };
  }
  // A mark's body is a list of one item.
  const label = mark ? undefined : name;

  if (formatters.some(({ type }) => type === 'hooks')) {
    const wrapped: Node[] = [];
    const wrapper = chainHooks(formatters.map(hooksOf));
    body.push({ type: 'wrap', span, label, wrapper, margin: outer, body: wrapped });
    return { name, span, node, body: wrapped, margin: NO_MARGIN, ending: [] };
  }

  const tabs = textOf(formatters, 'indent');
  const margin = tabs === '' ? outer : { inherits: outer.inherits, text: outer.text + tabs };
  if (margin.text.length > MOST_INDENT) throw tooLarge(span, 'tabs of indentation', MOST_INDENT);
  addText(body, tabs, NO_MARGIN, span);

  const separator: Node[] = [];
  addText(separator, textOf(formatters, 'separator'), outer, span);
  const ending: Node[] =
    label === undefined || separator.length === 0
      ? []
      : [{ type: 'mark', span, label, place: 'notLast', negated: false, body: separator }];
  return { name, span, node, body, margin, ending };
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

function chainHooks(hooks: readonly BlockHooks[]): Wrapper {
  return (render, isFirst, isLast) =>
    hooks.map((hook) => hook.begin(isFirst)).join('') +
    hooks.reduce((text, hook) => hook.format(text), render()) +
    hooks.map((hook) => hook.end(isLast)).join('');
}
