// A scope whose item is a copy of some base with more keys set, as a partial with named arguments gets.
import type { Merged } from '../../ir/expressions.js';
import { enterMerged } from '../../runtime/data/merged-scope.js';
import * as b from '../syntax/builders.js';
import { valueCode, type Site } from './expressions.js';
import { holderScope } from './paths.js';

/** The values are evaluated now, but the item is made only if something sees it whole. */
export function mergedScopeCode(
  { base, entries, merge }: Merged,
  site: Site,
): [code: b.Expression, keys: string[]] {
  const { frame } = site;
  const { module } = frame;
  // Where the base is a merged item too, its keys are passed on, so that it need not be made either.
  const outer = holderScope(base, frame);
  const passedOn = outer?.options.mergedKeys ?? [];
  const from = passedOn.length > 0 ? outer!.holderOf() : valueCode(base, site);
  const fields = new Map([
    ...passedOn.map((key) => [key, b.member(outer!.holderOf(key), key)] as const),
    ...entries.map(([key, value]) => [key, valueCode(value, site)] as const),
  ]);
  const args = [
    frame.innermost.object(),
    from,
    b.object([...fields]),
    module.linkage.helper(merge),
  ];
  return [b.from(site.node.span, module.callHelper(enterMerged, ...args)), [...fields.keys()]];
}
