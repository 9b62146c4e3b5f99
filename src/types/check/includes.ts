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
import { ANY, type TypeEnvironment } from './environment.js';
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

/** What a template sees here, unless it is given a context. */
function contextAt(env: TypeEnvironment): Code {
  const { scopes, checker } = env;
  const start = checker.searchesOutwards ? undefined : scopes[0]!.item;
  return narrowed(
    start ?? ts`$.chain(${listed(scopes.map(({ item }) => item))})`,
    { start, steps: [] },
    env,
  );
}

export function checkSlot(node: Slot, env: TypeEnvironment): Code {
  const given = offerTaken(node, env.fills);
  if (!given) return checkBody(node.body, env);
  const context = env.checker.newVariable();
  given.contexts.push(ts`typeof ${context}`);
  return declared(context, contextAt(env));
}

export function checkInclude(node: Include | LateInclude, env: TypeEnvironment): Code {
  const { checker } = env;
  const { program } = checker;
  const context = checker.newVariable();
  const name = node.type === 'lateInclude' ? ts`void ${checkValue(node.value, env)};\n` : all([]);
  const value = node.context ? checkValue(node.context, env) : contextAt(env);
  const parts = [ofTag(ts`${name}${declared(context, value)}`, env)];

  const inline = offerTaken(node, env.fills);
  const partial =
    !inline && node.type === 'include' && !isMissing(node.target)
      ? program.partials.get(node.target)
      : undefined;
  if (partial) parts.push(checkOffer(node, partial, context, env));

  const own = ts`typeof ${context}`;
  /** The types of what the partial gives a block. Where it opens scopes, its body must be read. */
  function contextsFor(fill: Fill): Code[] {
    const uses = usesOf(fill, node, program);
    if (!uses.has(false)) return uses.size > 0 ? [own] : [];
    if (!partial || env.isInPartial) return [ts`any`];
    const contexts: Code[] = [];
    const inner = {
      ...env,
      scopes: [{ item: context, key: ANY, isNew: 'unknown' } as const],
      facts: [],
      fills: [{ fill, contexts }],
      isInPartial: true,
    };
    parts.push(aside(checkBody(partial.body, inner)));
    return contexts;
  }

  inline?.contexts.push(own);
  for (const { fill, contexts } of inline ? [] : env.fills) contexts.push(...contextsFor(fill));
  for (const fill of node.fills) {
    const isOwn = !usesOf(fill, node, program).has(false);
    // Where names are searched outwards, the scopes at hand need no other.
    const keepsScopes = isOwn && checker.searchesOutwards;
    const check = keepsScopes
      ? checkBody(fill.body, env)
      : inContext(isOwn ? [own] : contextsFor(fill), fill, env);
    parts.push(check);
  }
  return all(parts);
}

function inContext(types: readonly Code[], { body }: Fill, env: TypeEnvironment): Code {
  const union = types.length === 0 ? ts`any` : all(types.map((type) => ts`| ${type} `));
  return inScope(ts`$.once(${ANY} as ${union})`, 'unknown', env, { ...env, isUnsure: true }, body);
}

function includes(outer: Fill, inner: Fill): boolean {
  let isFound = false;
  walk(outer.body, (node) => (isFound ||= !!offerTaken(node, [{ fill: inner }])));
  return isFound;
}

/** An inline partial is checked against every context that it is given. */
export function checkProvide({ fills, body }: Provide, outer: TypeEnvironment): Code {
  const waiting = fills.map((fill) => ({ fill, contexts: [] as Code[] }));
  const env = { ...outer, fills: [...waiting, ...outer.fills] };
  const parts = [checkBody(body, env)];
  while (waiting.length > 0) {
    const next = waiting.findIndex(
      (own) => !waiting.some((other) => other !== own && includes(other.fill, own.fill)),
    );
    const [{ fill, contexts }] = waiting.splice(Math.max(next, 0), 1) as [(typeof waiting)[0]];
    parts.push(inContext(next < 0 ? [] : [...contexts], fill, env));
  }
  return all(parts);
}
