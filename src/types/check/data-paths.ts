// Where a path starts, and which steps it takes.
import type { Expression } from '../../ir/expressions.js';
import { pathOf, startOf, type Origin } from '../../ir/names.js';
import { listed, ts, type Code } from './code.js';
import { ANY, type DataPath, type TypeEnvironment, type Scope } from './environment.js';

export function dataPathOf(value: Expression, env: TypeEnvironment): DataPath | undefined {
  const path = pathOf(value);
  const { origin } = path;
  const steps = path.steps.map(String);
  if (origin.from === 'search')
    return origin.ifMissing === 'item'
      ? { start: env.scopes[0]!.item, steps }
      : { start: undefined, steps: [origin.name, ...steps] };
  const start = itemAt(origin, env);
  return start && { start, steps };
}

/** The item of a scope, if that is where a path starts. */
function itemAt(origin: Origin, { scopes, bound, checker }: TypeEnvironment): Code | undefined {
  if (origin.from === 'data' && checker.isIncluded()) return ANY;
  // A helper gives its block's parameters apart from its context.
  if (origin.from === 'parameter' && scopes[0]!.isNew === 'unknown') return ANY;
  if (origin.from !== 'outerItem')
    return startOf(origin, { scopes: scopes.map(({ item }) => item), bound });
  const items = contextsOut(scopes, origin.up);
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
