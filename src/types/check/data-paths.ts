// Where a path starts, and which steps it takes.
import type { Expression, Lookup } from '../../ir/expressions.js';
import { pathOf, scopeOf } from '../../ir/reads.js';
import { listed, ts, type Code } from './code.js';
import { ANY, type DataPath, type Place, type Scope } from './place.js';

export function dataPathOfLookup({ name, path }: Lookup, { scopes }: Place): DataPath {
  const steps = path.map(String);
  return name === undefined || name === 'this'
    ? { start: scopes[0]!.item, steps }
    : { start: undefined, steps: [name, ...steps] };
}

export function dataPathOf(value: Expression, place: Place): DataPath | undefined {
  if (value.type === 'lookup') return dataPathOfLookup(value, place);
  const [holder, steps] = pathOf(value);
  const start = itemOf(holder, place);
  return start && { start, steps };
}

/** The item of a scope, if that is what the value is. */
export function itemOf(value: Expression, { scopes, checker }: Place): Code | undefined {
  const up = scopeOf(value);
  if (up === undefined) return undefined;
  if (up === 'root') return checker.isIncluded() ? ANY : scopes.at(-1)!.item;
  // A helper gives its block's parameters apart from its context.
  if (value.type === 'parameter' && scopes[up]!.isNew === 'unknown') return ANY;
  const plain = value.type === 'choice' ? value.otherwise : value;
  if (plain.type !== 'call' || plain.means !== 'outerItem') return scopes[up]!.item;
  const items = contextsOut(scopes, up);
  if (items.length === 0) return ts`undefined`;
  return items.includes(ANY) ? ANY : items.length === 1 ? items[0] : ts`$.either(${listed(items)})`;
}

/** What so many `../` could reach. They count only the scopes whose item is new. */
function contextsOut(scopes: readonly Scope[], depth: number): Code[] {
  const items: Code[] = [];
  let [least, most] = [0, 0];
  for (const { item, isNew } of scopes) {
    if (isNew === 'no') continue;
    if (most >= depth) items.push(item);
    if (least === depth) break;
    if (isNew === 'unknown') return [ANY];
    most++;
    if (isNew === 'yes') least++;
  }
  return items;
}
