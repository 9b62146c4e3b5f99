// The last argument of a helper.
import { makeItems, SameItemScope } from '../data/merged-scope.js';
import { lineAndColumn } from '../errors/lines.js';
import type { Block } from '../parts.js';
import type { Scope, Variables } from '../data/scope.js';
import type { Source, Span } from '../errors/span.js';
import { readKey } from './contexts.js';
import { variablesOf } from '../data/variables.js';

export interface Location {
  readonly start: { readonly line: number; readonly column: number };
  readonly end: { readonly line: number; readonly column: number };
}

/** What runs one of a helper's blocks. */
export interface BlockFunction {
  (context?: unknown, options?: { data?: unknown; blockParams?: readonly unknown[] }): string;
  /** How many the block names. */
  readonly blockParams?: number;
}

export interface HelperOptions {
  readonly name: string;
  readonly hash: Record<string, unknown>;
  /** Present, like `inverse`, if the helper opens a block. */
  readonly fn: BlockFunction;
  readonly inverse: BlockFunction;
  readonly data: Variables;
  /** Lines count from 1, and columns from 0. */
  readonly loc: Location;
  readonly lookupProperty: (holder: unknown, name: unknown) => unknown;
}

/** One call in a template. A name alone stands for a call that is the whole of its tag. */
export type Site = string | Callsite;

export interface Callsite {
  readonly name: string;
  /** Offsets from the start of the tag. */
  readonly start: number;
  readonly end: number;
  /** For a block: how many parameters each of its two branches names, or -1 if it lacks one. */
  readonly branches?: readonly [number, number];
  location?: Location;
}

export const nameOf = (site: Site): string => (typeof site === 'string' ? site : site.name);

export function locationOf(source: Source, start: number, end: number): Location {
  const [from, to] = [start, end].map((offset) => {
    const [line, column] = lineAndColumn(source, offset);
    return { line: line + 1, column };
  });
  return { start: from!, end: to! };
}

const locations = /* @__PURE__ */ new WeakMap<Span, Location>();

function locationOfTag(at: Span): Location {
  let location = locations.get(at);
  if (!location) locations.set(at, (location = locationOf(at[0], at[1], at[2])));
  return location;
}

export const printNothing: BlockFunction = () => '';

const NO_PARAMETERS: readonly unknown[] = [];

function blockFunction(block: Block, parent: Scope, data: Variables, count: number): BlockFunction {
  if (count < 0) return printNothing;
  const run: BlockFunction = (item, options) => {
    const variables = (options?.data as Variables | undefined) || data;
    return block({ item, parent, variables, parameters: options?.blockParams ?? NO_PARAMETERS });
  };
  (run as { blockParams: number }).blockParams = count;
  return run;
}

export function optionsFor(
  site: Site,
  at: Span,
  scope: Scope,
  hash: Record<string, unknown> = {},
  body?: Block,
  otherwise?: Block,
): HelperOptions {
  makeItems(scope);
  const name = nameOf(site);
  const data = variablesOf(scope);
  const loc =
    typeof site === 'string'
      ? locationOfTag(at)
      : (site.location ??= locationOf(at[0], at[1] + site.start, at[1] + site.end));
  const branches = (site as Callsite).branches;
  if (!branches) return { name, hash, data, loc, lookupProperty: readKey } as HelperOptions;
  const fn = blockFunction(body!, scope, data, branches[0]);
  const inverse = blockFunction(otherwise!, scope, data, branches[1]);
  return { name, hash, fn, inverse, data, loc, lookupProperty: readKey };
}

/** An item that is the scope itself stands for that of a merged scope. */
const runner = (block: Block | undefined, parent: Scope): BlockFunction =>
  block
    ? (item) =>
        block(
          item === parent
            ? new SameItemScope(parent, NO_PARAMETERS)
            : { item, parent, variables: undefined, parameters: NO_PARAMETERS },
        )
    : printNothing;

/** As much of the options as a helper needs that `onlyRunsBlocks`. */
export const blocksFor = (
  scope: Scope,
  body?: Block,
  otherwise?: Block,
): Pick<HelperOptions, 'fn' | 'inverse'> => ({
  fn: runner(body, scope),
  inverse: runner(otherwise, scope),
});
