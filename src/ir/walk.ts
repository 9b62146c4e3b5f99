import { count } from '../runtime/filters/collections.js';
import type { Body, Node } from './nodes.js';
import type { Program } from './program.js';

export const isTag = ({ type }: Node): boolean => type !== 'text' && type !== 'lineStart';

export function childrenOf(node: Node): Body {
  if ('fills' in node) return node.fills.flatMap((fill) => fill.body);
  return 'body' in node ? node.body : [];
}

/** Visits each node in source order, without following includes. */
export function walk(body: Body, visit: (node: Node) => void): void {
  for (const node of body) {
    visit(node);
    if (node.type !== 'text' && node.type !== 'print') walk(childrenOf(node), visit);
  }
}

export function walkProgram({ main, partials }: Program, visit: (node: Node) => void): void {
  for (const { body } of [main, ...partials.values()]) walk(body, visit);
}

/** The first tag beyond the `most` that a program should have. */
export function tagPast(program: Program, most: number): Node | undefined {
  let tags = 0;
  let excess: Node | undefined;
  walkProgram(program, (node) => {
    if (isTag(node) && tags++ === most) excess = node;
  });
  return excess;
}

/** Whether a render could read an iterator, and so must mark its start and its end. */
export function readsLists(program: Program): boolean {
  let reads = false;
  walkProgram(program, (node) => {
    if (node.type !== 'print') reads ||= isTag(node);
    else reads ||= node.stages.some(({ filters }) => filters.some(({ apply }) => apply === count));
  });
  return reads;
}
