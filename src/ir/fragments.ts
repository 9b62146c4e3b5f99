// A fragment is a named part of a template that can be rendered alone: an inline partial, or a block.
import { unknownFragment } from '../runtime/errors/catalogue.js';
import { CALLERS_BLOCK } from '../runtime/parts.js';
import { capturesOf } from './captures.js';
import { CURRENT_ITEM } from './expressions.js';
import { NO_MARGIN, NOTHING, type Body, type Node, type Provide } from './nodes.js';
import type { Program } from './program.js';

/** Puts a body where the fragment stood, as far as its tags can tell. */
type Surround = (body: Body) => Body;

/** Each fragment of the main template, by its name, as a program of its own. The first of a name counts. */
export function fragmentsOf(program: Program): Map<string, Program> {
  const fragments = new Map<string, Program>();
  const add = (name: string, body: Body): void => {
    if (!fragments.has(name))
      fragments.set(name, { ...program, main: { ...program.main, body, dataType: undefined } });
  };

  function search(body: Body, outer: Surround): void {
    const lets: Node[] = [];
    const surround: Surround = (inner) => outer([...lets, ...inner]);
    const closed = (inner: Body): Body => (capturesOf(inner).length > 0 ? surround(inner) : inner);
    for (const node of body) {
      if (node.type === 'let') lets.push(node);
      const inScope: Surround = (inner) => surround([scopeOf(inner, node)]);
      if (node.type === 'provide') {
        const providing: Surround = (inner) => surround([{ ...node, body: inner }]);
        for (const fill of node.fills) add(fill.name, providing([inclusionOf(fill.name, node)]));
        for (const fill of node.fills)
          search(fill.body, (inner) => providing([scopeOf(inner, node)]));
        search(node.body, providing);
      } else if ('fills' in node) {
        for (const fill of node.fills) {
          if (fill.name !== CALLERS_BLOCK) add(fill.name, closed(fill.body));
          search(fill.body, inScope);
        }
      } else if ('body' in node && node.body) {
        if (node.type === 'slot') add(node.name, closed(node.body));
        const opensScope = node.type === 'section' || node.type === 'print';
        search(
          [...node.body, ...(('otherwise' in node && node.otherwise) || [])],
          opensScope ? inScope : surround,
        );
      }
    }
  }
  search(program.main.body, (body) => body);
  return fragments;
}

/** A tag may count the scopes around it, as `../` does. Each of these holds the data. */
const scopeOf = (body: Body, { span }: Node): Node => ({
  type: 'section',
  span,
  name: '',
  value: CURRENT_ITEM,
  runsOn: 'anything',
  body,
  otherwise: NOTHING,
});

const inclusionOf = (name: string, { span, route }: Provide): Node => ({
  type: 'include',
  span,
  name,
  target: { hint: '' },
  required: true,
  margin: NO_MARGIN,
  fills: [],
  route,
});

export function fragmentOf(program: Program, name: string): Program {
  const fragments = fragmentsOf(program);
  const found = fragments.get(name);
  if (found) return found;
  throw unknownFragment([program.main.source, 0, 0], name, [...fragments.keys()]);
}
