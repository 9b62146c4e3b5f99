import type { Source, Span } from '../runtime/errors/span.js';
import type { Body, Include, LateInclude, MissingTarget } from './nodes.js';

export interface LinkedTemplate {
  readonly source: Source;
  readonly body: Body;
  /** The TypeScript type that a comment gives its data. */
  readonly dataType?: Span | undefined;
  /** Whether its includes are known to end, within the default depth. */
  readonly isFinite: boolean;
}

/** A template, and all that it includes. */
export interface Program {
  readonly main: LinkedTemplate;
  readonly partials: ReadonlyMap<Source, LinkedTemplate>;
}

/** Caps on one render, for templates written by strangers. */
export interface Limits {
  /** Characters printed. */
  readonly output?: number | undefined;
  /** Items of blocks, plus includes. */
  readonly iterations?: number | undefined;
  /** Includes within includes. */
  readonly depth?: number | undefined;
  /** Milliseconds of running. Waiting is not counted. */
  readonly time?: number | undefined;
}

/** In the order in which `startBudget` takes them. */
export const limitNames = ['output', 'iterations', 'depth', 'time'] as const;

export const isMissing = (target: Source | MissingTarget): target is MissingTarget =>
  'hint' in target;

/**
 * What an include adds to the depth. The default limit is there to stop endless recursion, so it
 * spares finite templates, which lets them be inlined without changing an error.
 */
export function depthAdded(
  node: Include | LateInclude,
  { partials }: Program,
  limits: Limits | undefined,
): 0 | 1 {
  if (node.type === 'lateInclude' || isMissing(node.target) || limits?.depth !== undefined)
    return 1;
  return partials.get(node.target)!.isFinite ? 0 : 1;
}
