import { NO_MARGIN, type Body, type Fill, type Node } from '../../ir/nodes.js';
import { link } from '../link/link.js';
import type { Options } from '../options/options.js';
import { sourceOf } from '../link/source.js';
import { resolveSettings } from '../options/resolve.js';

/** A piece of a template, as plain data. `start` and `end` are offsets: a block's are its open tag's. */
export interface TemplateNode {
  readonly type: 'text' | 'value' | 'block' | 'inverted' | 'include' | 'slot';
  readonly start: number;
  readonly end: number;
  /** What a text node prints. */
  readonly text?: string;
  /** What a tag names. */
  readonly name?: string;
  readonly children?: readonly TemplateNode[];
}

/** Checks a template's syntax and filters, and tells what it holds. Includes are not followed. */
export function parse(text: string, options: Options = {}): readonly TemplateNode[] {
  const settings = resolveSettings({ ...options, partials: undefined });
  return outline(link(sourceOf(text, options), settings).main.body, -1);
}

/** Nodes at the place of their own block were made by its formatters, and are left out. */
function outline(body: Body, blockStart: number): TemplateNode[] {
  return body.flatMap((node) => (node.span[1] === blockStart ? [] : outlineNode(node)));
}

function outlineNode(node: Node): TemplateNode | TemplateNode[] {
  const [, start, end] = node.span;
  const holding = (type: TemplateNode['type'], name: string, body: Body): TemplateNode => ({
    type,
    start,
    end,
    name,
    children: outline(body, start),
  });
  const slotsOf = (fills: readonly Fill[]): TemplateNode[] =>
    fills.flatMap((fill) => outlineNode({ ...fill, type: 'slot', margin: NO_MARGIN }));
  switch (node.type) {
    case 'lineStart':
    case 'let':
      return [];
    case 'text':
      return { type: 'text', start, end, text: node.text };
    case 'print':
    case 'section':
    case 'condition': {
      const { name, body, otherwise = [] } = node;
      if (!body) return { type: 'value', start, end, name };
      const isNegated = node.type === 'condition' && node.negated;
      const first = holding(isNegated ? 'inverted' : 'block', name, body);
      const second = holding(isNegated ? 'block' : 'inverted', name, otherwise);
      return otherwise.length === 0 ? first : body.length === 0 ? second : [first, second];
    }
    case 'indent':
    case 'wait':
      return outline(node.body, -1);
    case 'provide':
      return [...slotsOf(node.fills), ...outline(node.body, -1)];
    case 'slot':
      return holding('slot', node.name, node.body);
    case 'include':
    case 'lateInclude':
      return { type: 'include', start, end, name: node.name, children: slotsOf(node.fills) };
  }
}
