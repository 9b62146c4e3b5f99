// What a name reaches: where its path starts, and which steps it takes. Whoever follows the data
// through a template asks here, and keeps its own stand-in for each scope's item.
import type { Step } from '../runtime/data/lookup.js';
import { impliedValue } from '../runtime/data/scope.js';
import { failUnknown } from '../runtime/errors/unknown-key.js';
import type { Binding, Expression, Lookup } from './expressions.js';

export type Origin =
  /** The item of the scope that is `up` scopes out. */
  | { readonly from: 'scope'; readonly up: number }
  /** The same for `../`, which passes over a scope that only repeats an item. */
  | { readonly from: 'outerItem'; readonly up: number }
  /** What a block was given first. A section gives its item, and a helper whatever it likes. */
  | { readonly from: 'parameter'; readonly up: 0 }
  | { readonly from: 'binding'; readonly binding: Binding }
  | { readonly from: 'data' }
  /** The object that holds `@index` and its like. */
  | { readonly from: 'variables' }
  | Search
  /** A value that is not taken from the data. */
  | { readonly from: 'elsewhere'; readonly value: Expression };

/** A name that is looked for in each scope, from the innermost outwards. */
export interface Search {
  readonly from: 'search';
  readonly name: string;
  readonly alias: string | undefined;
  /** What it stands for if no scope has it: the current item, a position in a loop, or a setting. */
  readonly ifMissing: 'nothing' | 'error' | 'item' | 'position' | 'setting';
}

export interface Path {
  readonly origin: Origin;
  readonly steps: readonly Step[];
}

export function pathOf(value: Expression): Path {
  if (value.type === 'lookup') return { origin: originOfLookup(value), steps: value.path };
  if (value.type !== 'member') return { origin: originOf(value), steps: [] };
  const { origin, steps } = pathOf(value.holder);
  // Once a helper could have changed the variables, the data is read from them by name.
  return origin.from === 'variables' && steps.length === 0 && value.name === 'root'
    ? { origin: { from: 'data' }, steps }
    : { origin, steps: [...steps, value.name] };
}

function originOfLookup({ name, alias, onMissing }: Lookup): Origin {
  if (name === undefined) return { from: 'scope', up: 0 };
  const search = { from: 'search', name, alias } as const;
  if (onMissing === impliedValue)
    return { ...search, ifMissing: name === 'this' ? 'item' : 'position' };
  if (onMissing === failUnknown) return { ...search, ifMissing: 'error' };
  return { ...search, ifMissing: onMissing ? 'setting' : 'nothing' };
}

function originOf(value: Expression): Origin {
  if (value.type === 'item') return { from: 'scope', up: value.up };
  if (value.type === 'parameter' && value.index === 0) return { from: 'parameter', up: 0 };
  if (value.type === 'binding') return { from: 'binding', binding: value };
  if (value.type === 'position' && value.part === 'root') return { from: 'data' };
  if (value.type === 'choice' && value.isShortcut) return originOf(value.otherwise);
  if (value.type === 'call') {
    const [, depth] = value.args;
    if (value.means === 'item') return { from: 'scope', up: 0 };
    if (value.means === 'variables') return { from: 'variables' };
    if (value.means === 'outerItem' && depth?.type === 'literal')
      return { from: 'outerItem', up: depth.value as number };
  }
  return { from: 'elsewhere', value };
}

/** Stand-ins for all that a tag can read. */
export interface Environment<Item> {
  /** Innermost first. The last is the data. */
  readonly scopes: readonly Item[];
  readonly bound: ReadonlyMap<Binding, Item>;
}

/** The stand-in for where a path starts, if the environment holds that. */
export function startOf<Item>(
  origin: Origin,
  { scopes, bound }: Environment<Item>,
): Item | undefined {
  if (origin.from === 'binding') return bound.get(origin.binding);
  if (origin.from === 'data') return scopes.at(-1);
  return 'up' in origin ? scopes[origin.up] : undefined;
}

/** Whether a value is the whole of something that an environment holds. */
export function isItem(value: Expression): boolean {
  const { origin, steps } = pathOf(value);
  const isHeld = 'up' in origin || origin.from === 'data' || origin.from === 'binding';
  return isHeld && steps.length === 0 && value.type !== 'lookup';
}

export function isCurrentItem(value: Expression): boolean {
  const { origin, steps } = pathOf(value);
  return origin.from === 'scope' && origin.up === 0 && steps.length === 0;
}

/** Each key along a path, with a searched name as the template spells it. */
export const keysOf = ({ origin, steps }: Path): string[] => [
  ...(origin.from === 'search' ? [origin.alias ?? origin.name] : []),
  ...steps.map(String),
];

/** Which position in its loop a searched name stands for, such as `first`. */
export function positionOf(value: Expression): string | undefined {
  const { origin } = pathOf(value);
  return origin.from === 'search' && origin.ifMissing === 'position'
    ? origin.name.slice(1)
    : undefined;
}
