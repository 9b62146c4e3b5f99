// An include must offer what its partial declares. A block that it hands over is checked in the
// scope that the partial runs it in.
import type { Body, Fill, Include, LateInclude, Node, Provide } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { scopeOf } from '../../ir/reads.js';
import { childrenOf, walk } from '../../ir/walk.js';
import { readDataType } from '../data-type.js';
import { all, blamed, listed, literal, ts, type Code } from './code.js';
import { narrowed } from './facts.js';
import { checkBody, inScope, ofTag } from './nodes.js';
import { ANY, type Place } from './place.js';
import { checkValue } from './values.js';

const runs = (node: Node, { name }: Fill): boolean =>
  (node.type === 'slot' || (node.type === 'include' && !!node.route)) && node.name === name;

/** For each place where a partial, or one that it includes, runs a fill: whether the item is still its own. */
function usesOf(fill: Fill, node: Include | LateInclude, { partials }: Program): Set<boolean> {
  const uses = new Set<boolean>();
  const seen = [new Set<Body>(), new Set<Body>()];
  function visit(each: Node, isOwn: boolean): void {
    const moves = each !== node && 'context' in each && each.context && scopeOf(each.context) !== 0;
    const keeps = isOwn && !moves;
    if (each !== node && runs(each, fill)) uses.add(keeps);
    if (each.type === 'lateInclude') uses.add(false);
    const target =
      each.type === 'include' && !isMissing(each.target) && partials.get(each.target)!.body;
    if (target && !seen[+keeps]!.has(target)) {
      seen[+keeps]!.add(target);
      for (const child of target) visit(child, keeps);
    }
    if (each === node) return;
    const staysOwn = keeps && each.type !== 'section' && each.type !== 'print';
    for (const child of childrenOf(each)) visit(child, staysOwn);
  }
  visit(node, true);
  return uses;
}

/** What an included template sees. */
function contextOf({ context }: Include | LateInclude, place: Place): Code {
  const { scopes, checker } = place;
  if (context) return checkValue(context, place);
  const start = checker.searchesOutwards ? undefined : scopes[0]!.item;
  return narrowed(
    start ?? ts`$.chain(${listed(scopes.map(({ item }) => item))})`,
    { start, steps: [] },
    place,
  );
}

export function checkInclude(node: Include | LateInclude, place: Place): Code {
  const { checker } = place;
  const { program } = checker;
  const context = checker.newVariable();
  const name = node.type === 'lateInclude' ? ts`void ${checkValue(node.value, place)};\n` : all([]);
  // A `var` is in reach of the inline partials, which are checked last.
  const parts = [
    ofTag(ts`${name}var ${context} = $.same(${contextOf(node, place)}); void ${context};\n`, place),
  ];
  const typeFor = (isOwn: boolean): Code => (isOwn ? ts`typeof ${context}` : ts`any`);

  const inline = place.fills.find(({ fill }) => runs(node, fill));
  inline?.contexts.push(typeFor(true));
  for (const { fill, contexts } of inline ? [] : place.fills)
    contexts.push(...[...usesOf(fill, node, program)].map(typeFor));

  const partial =
    !inline &&
    node.type === 'include' &&
    !isMissing(node.target) &&
    program.partials.get(node.target)!;
  const path =
    partial && partial.dataType && readDataType(partial.dataType) && checker.pathOf(partial.source);
  if (path) {
    const offer = place.isUnsure ? ts`$.mayOffer` : ts`$.offer`;
    parts.push(
      blamed(
        node.span,
        checker.waits
          ? ts`${offer}<import('flong').Awaitable<import(${literal(path)}).Data>>()(${context});\n`
          : ts`${offer}<import(${literal(path)}).Data>()(${context});\n`,
      ),
    );
  }

  for (const fill of node.fills) {
    const isOwn = !usesOf(fill, node, program).has(false);
    // Where names are searched outwards, the scopes at hand need no other.
    const keepsScopes = isOwn && checker.searchesOutwards;
    parts.push(
      keepsScopes ? checkBody(fill.body, place) : inContext([typeFor(isOwn)], fill, place),
    );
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
  walk(outer.body, (node) => (isFound ||= runs(node, inner)));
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
