import type { Closure, Expression } from './expressions.js';
import { NOTHING, type Body, type Node, type Section } from './nodes.js';
import { givesVariables, holdsAny, operandsOf } from './operands.js';
import type { Program } from './program.js';

export const isTag = ({ type }: Node): boolean => type !== 'text' && type !== 'lineStart';

/** Whether a node is a tag that names a value. */
export const isValueTag = (node: Node): node is Extract<Node, { name: string; value: unknown }> =>
  'value' in node && node.type !== 'let';

/** Each of the bodies within a node. */
export const bodiesOf = (node: Node): Body[] => [
  ...('fills' in node ? node.fills.map(({ body }) => body) : []),
  ...('body' in node && node.body ? [node.body] : []),
  ...('otherwise' in node && node.otherwise ? [node.otherwise] : []),
];

export function childrenOf(node: Node): Body {
  if (node.type === 'text' || node.type === 'lineStart') return NOTHING;
  const body = ('body' in node && node.body) || NOTHING;
  if ('fills' in node) return [...node.fills.flatMap((fill) => fill.body), ...body];
  return 'otherwise' in node && node.otherwise?.length ? [...body, ...node.otherwise] : body;
}

/** A copy of a node, with each body within it rewritten. */
export const withBodies = <Some extends Node>(node: Some, rewrite: (body: Body) => Body): Some => ({
  ...node,
  ...('fills' in node && {
    fills: node.fills.map((fill) => ({ ...fill, body: rewrite(fill.body) })),
  }),
  ...('body' in node && node.body && { body: rewrite(node.body) }),
  ...('otherwise' in node && node.otherwise && { otherwise: rewrite(node.otherwise) }),
});

export function expressionsOf(node: Node): Expression[] {
  if (node.type === 'wait') return node.values.map(([, value]) => value);
  const context = 'context' in node && node.context ? [node.context] : [];
  return 'value' in node ? [node.value, ...context] : context;
}

/** Whether a node's value can hand the node's own branches to a function. */
export const lendsBranches = (node: Node): boolean =>
  'value' in node && !('lent' in node) && holdsAny(node.value, (each) => each.type === 'closure');

export const bodyOf = ({ body }: Closure, node: Node): Body =>
  typeof body === 'string' ? ((node as Section).lent ?? (node as Section))[body] : body;

/** The `let` nodes that a body starts with, such as those of a block's parameters, and the rest. */
export function splitAfterLets(body: Body): [lets: Body, rest: Body] {
  const count = body.findIndex(({ type }) => type !== 'let');
  return count <= 0 ? [NOTHING, body] : [body.slice(0, count), body.slice(count)];
}

const MOST_FLAT_NODES = 16;

/** Whether a body is a few texts and values, and nothing else. */
export const isFlat = (body: Body): boolean =>
  body.length <= MOST_FLAT_NODES &&
  body.every(
    (node) =>
      node.type === 'text' ||
      (node.type === 'print' && !node.body && !node.margin.inherits && node.margin.text === ''),
  );

/** Visits each node in source order, without following includes. */
export function walk(body: Body, visit: (node: Node) => void): void {
  for (const node of body) {
    visit(node);
    const children = childrenOf(node);
    if (children.length > 0) walk(children, visit);
  }
}

export function walkProgram({ main, partials }: Program, visit: (node: Node) => void): void {
  for (const { body } of [main, ...partials.values()]) walk(body, visit);
}

const readsIn = (expression: Expression): number =>
  expression.type === 'invoke' && expression.isBare
    ? 0
    : operandsOf(expression).reduce(
        (sum, operand) => sum + readsIn(operand),
        expression.type === 'member' || expression.type === 'imported' ? 1 : 0,
      );

/** How many plain tags a node is worth in code, without its children. */
export function weightOf(node: Node): number {
  if (!isTag(node)) return 0;
  return Math.max(
    1,
    expressionsOf(node).reduce((sum, each) => sum + readsIn(each), 0),
  );
}

/** The first tag beyond the `most` that a program should have. */
export function tagPast(program: Program, most: number): Node | undefined {
  let tags = 0;
  let excess: Node | undefined;
  walkProgram(program, (node) => {
    if (!excess && (tags += weightOf(node)) > most) excess = node;
  });
  return excess;
}

/** Whether a render could read an iterator, and so must mark its start and its end. */
export function readsLists(program: Program): boolean {
  const counts = (each: Expression): boolean => each.type === 'call' && each.readsList === true;
  let reads = false;
  walkProgram(program, (node) => {
    reads ||= node.type === 'print' ? holdsAny(node.value, counts) : isTag(node);
  });
  return reads;
}

/** Whether a helper may change what `@index`, `@root` and their like stand for. */
export function lendsVariables(program: Program): boolean {
  let isLent = false;
  walkProgram(program, (node) => {
    isLent ||=
      node.type === 'lateInclude' ||
      expressionsOf(node).some((value) => holdsAny(value, givesVariables));
  });
  return isLent;
}

/** The names under which a program offers templates of its own. */
export function providedNames(program: Program): Set<string> {
  const names = new Set<string>();
  walkProgram(program, (node) => {
    if (node.type === 'provide') for (const { name } of node.fills) names.add(name);
  });
  return names;
}
