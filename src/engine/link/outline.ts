import type { Body, Node } from '../../ir/nodes.js';
import { childrenOf } from '../../ir/walk.js';
import { link } from './link.js';
import type { Options } from '../options/options.js';
import { resolveSettings, sourceOf } from '../options/settings.js';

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

const placeNames = { first: 'First', notLast: 'Separator', last: 'Last' };

function outlineNode(node: Node): TemplateNode | TemplateNode[] {
  const [, start, end] = node.span;
  const children = (): TemplateNode[] => outline(childrenOf(node), start);
  switch (node.type) {
    case 'lineStart':
      return [];
    case 'wrap':
      return children();
    case 'text':
      return { type: 'text', start, end, text: node.text };
    case 'print':
      return { type: 'value', start, end, name: node.value.text };
    case 'section':
    case 'inverted': {
      const type = node.type === 'section' ? 'block' : 'inverted';
      return { type, start, end, name: node.value.text, children: children() };
    }
    case 'mark': {
      const name = `${node.label}#${placeNames[node.place]}`;
      return { type: node.negated ? 'inverted' : 'block', start, end, name, children: children() };
    }
    case 'slot':
      return { type: 'slot', start, end, name: node.name, children: children() };
    case 'include':
    case 'lateInclude': {
      const name = typeof node.name === 'string' ? node.name : '*' + node.name.text;
      const fills = node.fills.flatMap((fill) =>
        outlineNode({ ...fill, type: 'slot', margin: node.margin }),
      );
      return { type: 'include', start, end, name, children: fills };
    }
  }
}
