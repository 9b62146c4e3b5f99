// Goes through a program as a render could, into every branch and through every include, with a
// stand-in for each scope's item. What a stand-in is, is up to the follower.
import type { Expression } from '../../ir/expressions.js';
import { offerTaken } from '../../ir/includes.js';
import type { Environment } from '../../ir/names.js';
import type { Body, Fill, Include, LateInclude, Node, Section } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { tooLarge } from '../../runtime/errors/catalogue.js';

export interface Follower<Item, Notes> {
  readonly data: Item;
  /** What it knows at the start. */
  readonly notes: Notes;
  /** Sees each node, and gives the notes for the bodies within it. */
  visit(node: Node, at: Environment<Item>, notes: Notes): Notes;
  /** The item of a section's body, of a partial with a context or a binding, and of a helper's block. */
  ofSection(node: Section, at: Environment<Item>): Item;
  ofValue(value: Expression, at: Environment<Item>): Item;
  ofHelper(at: Environment<Item>): Item;
  /** A partial is followed once for each key. */
  keyOf(at: Environment<Item>, notes: Notes): string;
  /** For an include that nothing answers. */
  onMissing?(node: Include): void;
}

/** A fill, and the environment of the tag that wrote it. */
interface Offer<Item> extends Environment<Item> {
  readonly fill: Fill;
}

interface Position<Item, Notes> extends Environment<Item> {
  readonly notes: Notes;
  /** Innermost first. */
  readonly offers: readonly Offer<Item>[];
}

// Includes can multiply a few lines into more names than there is time for.
const LEAST_WORK = 1_000_000;
const WORK_A_CHARACTER = 20;

export function follow<Item, Notes>(
  { main, partials }: Program,
  follower: Follower<Item, Notes>,
): void {
  type Here = Position<Item, Notes>;
  const characters = [main, ...partials.values()].reduce(
    (sum, { source }) => sum + source.text.length,
    0,
  );
  const mostWork = LEAST_WORK + WORK_A_CHARACTER * characters;
  const ids = new Map<object, number>();
  const idOf = (each: object): number => ids.get(each) ?? ids.set(each, ids.size).get(each)!;
  const followed = new Set<string>();
  /** The bodies on the way here, so that recursion is followed once. */
  const open = new Set<Body>();
  let work = 0;

  function spend(amount: number, { span }: Node): void {
    if ((work += amount) > mostWork) throw tooLarge(span, 'steps to follow its includes', mostWork);
  }

  const within = (item: Item, here: Here): Here => ({ ...here, scopes: [item, ...here.scopes] });

  const offering = (fills: readonly Fill[], here: Here): readonly Offer<Item>[] =>
    fills.length === 0
      ? here.offers
      : [
          ...fills.map((fill) => ({ fill, scopes: here.scopes, bound: here.bound })),
          ...here.offers,
        ];

  function readBody(body: Body | undefined, start: Here): void {
    let here = start;
    for (const node of body ?? []) {
      if (node.type !== 'text') readNode(node, here);
      if (node.type === 'let' && node.binding) {
        const bound = new Map(here.bound).set(node.binding, follower.ofValue(node.value, here));
        here = { ...here, bound };
      }
    }
  }

  function readNode(node: Node, outer: Here): void {
    spend(outer.scopes.length + 1, node);
    const notes = follower.visit(node, outer, outer.notes);
    const here = notes === outer.notes ? outer : { ...outer, notes };
    const { scopes, offers } = here;
    switch (node.type) {
      case 'section':
        readBody(node.body, within(follower.ofSection(node, here), here));
        return readBody(node.otherwise, within(scopes[0]!, here));
      case 'print':
      case 'condition': {
        if (!node.body) return;
        const inner = node.type === 'print' ? within(follower.ofHelper(here), here) : here;
        readBody(node.body, inner);
        return readBody(node.otherwise, inner);
      }
      case 'indent':
        return readBody(node.body, here);
      case 'provide':
        return readBody(node.body, { ...here, offers: offering(node.fills.toReversed(), here) });
      case 'slot': {
        const offer = offerTaken(node, offers);
        return enter(offer?.fill.body ?? node.body, node, {
          ...here,
          bound: (offer ?? here).bound,
        });
      }
      case 'include':
      case 'lateInclude':
        return readInclude(node, here);
      default:
    }
  }

  function readInclude(node: Include | LateInclude, here: Here): void {
    const called = node.context ? within(follower.ofValue(node.context, here), here) : here;
    const offer = offerTaken(node, here.offers);
    const offers = offering(node.fills, here);
    if (offer) {
      // It sees the item that it is called with, and around that the scopes where it was written.
      const scopes = [called.scopes[0]!, ...offer.scopes];
      return enter(offer.fill.body, node, {
        ...here,
        scopes,
        bound: offer.bound,
        offers: offers.filter((each) => each !== offer),
      });
    }
    if (node.type === 'include' && !isMissing(node.target))
      return enter(partials.get(node.target)!.body, node, { ...called, offers });
    if (node.type === 'include') follower.onMissing?.(node);
    // What a template that is not known gives its block is not known either.
    const item = node.type === 'include' ? called.scopes[0]! : follower.ofHelper(called);
    for (const { body } of node.fills) readBody(body, node.route ? within(item, here) : called);
  }

  function enter(body: Body, from: Node, here: Here): void {
    if (open.has(body)) return;
    const offered = here.offers.map(({ fill }) => idOf(fill));
    const key = `${idOf(body)} ${offered.join()} ${follower.keyOf(here, here.notes)}`;
    spend(key.length / 10, from);
    if (followed.has(key)) return;
    followed.add(key);
    open.add(body);
    readBody(body, here);
    open.delete(body);
  }

  readBody(main.body, {
    scopes: [follower.data],
    bound: new Map(),
    notes: follower.notes,
    offers: [],
  });
}
