// A block that an include hands over is checked in the scope that the partial runs it in.
import { offerTaken, targetsOf, walkReached } from '../../ir/includes.js';
import { isCurrentItem } from '../../ir/names.js';
import type { Fill, Include, LateInclude, Node, Provide, Slot } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { walk } from '../../ir/walk.js';
import { all, aside, listed, ts, type Code } from './code.js';
import { narrowed } from './facts.js';
import { checkBody, declared, inScope, ofTag } from './nodes.js';
import { checkOffer } from './offers.js';
import { ANY, type Place } from './place.js';
import { checkValue } from './values.js';

const givesContext = (node: Node): boolean =>
  'context' in node && !!node.context && !isCurrentItem(node.context);

/** For each place where a partial, or one that it includes, runs a fill: whether the item is still its own. */
function usesOf(fill: Fill, include: Include | LateInclude, program: Program): Set<boolean> {
  if (include.type === 'lateInclude') return new Set([false]);
  const uses = new Set<boolean>();
  for (const target of targetsOf(include))
    walkReached(program, program.partials.get(target)!.body, {
      visit(node, hasMoved) {
        if (offerTaken(node, [{ fill }])) uses.add(!hasMoved && !givesContext(node));
        if (node.type === 'lateInclude') uses.add(false);
      },
      isBorder: (node) => givesContext(node) || node.type === 'section' || node.type === 'print',
    });
  return uses;
}

/** What a template sees at a place, unless it is given a context. */
function contextAt(place: Place): Code {
  const { scopes, checker } = place;
  const start = checker.searchesOutwards ? undefined : scopes[0]!.item;
  return narrowed(
    start ?? ts`$.chain(${listed(scopes.map(({ item }) => item))})`,
    { start, steps: [] },
    place,
  );
}

export function checkSlot(node: Slot, place: Place): Code {
  const given = offerTaken(node, place.fills);
  if (!given) return checkBody(node.body, place);
  const context = place.checker.newVariable();
  given.contexts.push(ts`typeof ${context}`);
  return declared(context, contextAt(place));
}

export function checkInclude(node: Include | LateInclude, place: Place): Code {
  const { checker } = place;
  const { program } = checker;
  const context = checker.newVariable();
  const name = node.type === 'lateInclude' ? ts`void ${checkValue(node.value, place)};\n` : all([]);
  const value = node.context ? checkValue(node.context, place) : contextAt(place);
  const parts = [ofTag(ts`${name}${declared(context, value)}`, place)];

  const inline = offerTaken(node, place.fills);
  const partial =
    !inline && node.type === 'include' && !isMissing(node.target)
      ? program.partials.get(node.target)
      : undefined;
  if (partial) parts.push(checkOffer(node, partial, context, place));

  const own = ts`typeof ${context}`;
  /** The types of what the partial gives a block. Where it opens scopes, its body must be read. */
  function contextsFor(fill: Fill): Code[] {
    const uses = usesOf(fill, node, program);
    if (!uses.has(false)) return uses.size > 0 ? [own] : [];
    if (!partial || place.isInPartial) return [ts`any`];
    const contexts: Code[] = [];
    const inner = {
      ...place,
      scopes: [{ item: context, key: ANY, isNew: 'unknown' } as const],
      facts: [],
      fills: [{ fill, contexts }],
      isInPartial: true,
    };
    parts.push(aside(checkBody(partial.body, inner)));
    return contexts;
  }

  inline?.contexts.push(own);
  for (const { fill, contexts } of inline ? [] : place.fills) contexts.push(...contextsFor(fill));
  for (const fill of node.fills) {
    const isOwn = !usesOf(fill, node, program).has(false);
    // Where names are searched outwards, the scopes at hand need no other.
    const keepsScopes = isOwn && checker.searchesOutwards;
    const check = keepsScopes
      ? checkBody(fill.body, place)
      : inContext(isOwn ? [own] : contextsFor(fill), fill, place);
    parts.push(check);
  }
  return all(parts);
}

function inContext(types: readonly Code[], { body }: Fill, place: Place): Code {
  const union = types.length === 0 ? ts`any` : all(types.map((type) => ts`| ${type} `));
  return inScope(
    ts`$.once(${ANY} as ${union})`,
    'unknown',
    place,
    { ...place, isUnsure: true },
    body,
  );
}

function includes(outer: Fill, inner: Fill): boolean {
  let isFound = false;
  walk(outer.body, (node) => (isFound ||= !!offerTaken(node, [{ fill: inner }])));
  return isFound;
}

/** An inline partial is checked against every context that it is given. */
export function checkProvide({ fills, body }: Provide, outer: Place): Code {
  const waiting = fills.map((fill) => ({ fill, contexts: [] as Code[] }));
  const place = { ...outer, fills: [...waiting, ...outer.fills] };
  const parts = [checkBody(body, place)];
  while (waiting.length > 0) {
    const next = waiting.findIndex(
      (own) => !waiting.some((other) => other !== own && includes(other.fill, own.fill)),
    );
    const [{ fill, contexts }] = waiting.splice(Math.max(next, 0), 1) as [(typeof waiting)[0]];
    parts.push(inContext(next < 0 ? [] : [...contexts], fill, place));
  }
  return all(parts);
}
