import type { Source } from '../runtime/span.js';
import type { Body, MissingTarget } from './nodes.js';

export interface Unit {
  readonly source: Source;
  readonly body: Body;
  /** Whether its includes are known to end, within the default depth. */
  readonly isFinite: boolean;
}

/** A template, and all that it includes. */
export interface Program {
  readonly main: Unit;
  readonly partials: ReadonlyMap<Source, Unit>;
}

/** Caps on one render, for templates written by strangers. */
export interface Limits {
  /** Characters printed. */
  readonly output?: number | undefined;
  /** Items of blocks, plus includes. */
  readonly iterations?: number | undefined;
  /** Includes within includes. */
  readonly depth?: number | undefined;
}

export const isMissing = (target: Source | MissingTarget): target is MissingTarget =>
  'hint' in target;

/**
 * Whether including `unit` counts towards the depth. The default limit is there to stop endless
 * recursion, so it spares finite templates, which lets them be inlined without changing an error.
 */
export const deepens = (unit: Unit, limits: Limits | undefined): boolean =>
  !unit.isFinite || limits?.depth !== undefined;
