// What an include or a slot reaches: a template, or a fill that some tag on the way has offered.
import type { Source } from '../runtime/errors/span.js';
import type { Body, Fill, Node, Slot, Include, LateInclude } from './nodes.js';
import { isMissing, type Program } from './program.js';
import { bodiesOf } from './walk.js';

/** Whether a fill of the node's name, if one is on offer, runs in its place. */
export const takesFill = (node: Node): node is Slot | Include | LateInclude =>
  node.type === 'slot' || (node.type === 'include' && node.route !== undefined);

/** The offer that a node runs. `offers` are innermost first: a slot takes the outermost, a route the innermost. */
export function offerTaken<Offer extends { readonly fill: Fill }>(
  node: Node,
  offers: readonly Offer[],
): Offer | undefined {
  if (!takesFill(node)) return undefined;
  const isNamed = ({ fill }: Offer): boolean => fill.name === node.name;
  return node.type === 'slot' ? offers.findLast(isNamed) : offers.find(isNamed);
}

/** The templates that a node may run, as far as linking has found them. */
export function targetsOf(node: Node): Source[] {
  if (node.type === 'include') return isMissing(node.target) ? [] : [node.target];
  return node.type === 'lateInclude' && typeof node.among !== 'function'
    ? [...node.among.values()]
    : [];
}

export interface Tour {
  /** Sees each node, and whether it is past a border. With `false`, what it includes is left out. */
  visit(node: Node, isBeyond: boolean): boolean | void;
  /** Whether the way from a node into one of the bodies that it runs crosses a border. */
  isBorder?(node: Node, inner: Body): boolean;
  /** Those that may be on offer, beside the fills of the nodes on the way. */
  readonly fills?: readonly Fill[];
}

/** Visits a body, and all that it includes by a fixed name, in order: at most once on each side of a border. */
export function walkReached({ partials }: Program, start: Body, tour: Tour): void {
  const seen = { before: new Set<Body>(), beyond: new Set<Body>() };
  function enter(body: Body, isBeyond: boolean): void {
    const known = isBeyond ? seen.beyond : seen.before;
    if (known.has(body)) return;
    known.add(body);
    for (const node of body) {
      const goesOn = tour.visit(node, isBeyond) !== false;
      for (const inner of [...bodiesOf(node), ...(goesOn ? bodiesRunBy(node) : [])])
        enter(inner, isBeyond || (tour.isBorder?.(node, inner) ?? false));
    }
  }
  const bodiesRunBy = (node: Node): Body[] => [
    ...(node.type === 'include' ? targetsOf(node) : []).map((each) => partials.get(each)!.body),
    ...(tour.fills ?? []).filter((fill) => offerTaken(node, [{ fill }])).map(({ body }) => body),
  ];
  enter(start, false);
}
