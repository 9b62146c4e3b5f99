import {
  binding,
  call,
  CURRENT_ITEM,
  type Binding,
  type Expression,
} from '../../../ir/expressions.js';
import type { Print } from '../../../ir/nodes.js';
import { operation } from '../../../ir/traits.js';
import { orNoContext } from '../../../runtime/calls/contexts.js';
import type { Source, Span } from '../../../runtime/errors/span.js';
import type { ParseContext } from '../../dialect.js';
import type { Program } from '../syntax/tree.js';
import type { LoweringRules } from './rules.js';

/** What lowering one template shares. */
export interface Template {
  readonly source: Source;
  readonly rules: LoweringRules;
  readonly context: Pick<ParseContext, 'report' | 'comment' | 'spell'>;
  /** Whether the tree may be used up. */
  readonly ownsTree: boolean;
  /** The block parameters that some tag has read so far. */
  readonly readParameters: Set<Binding>;
  /** Whether a helper that could change the variables has been called so far. */
  hasLentVariables: boolean;
}

/** One branch of a block, or the template's top. */
export interface Nesting {
  readonly template: Template;
  readonly outer: Nesting | undefined;
  readonly parameters: readonly Binding[];
  /** A tag that reads like another in the same branch means the same. */
  shared?: (node: Print) => Print;
  /** Whether it runs in a scope of its own. The branches of `if` do not. */
  readonly isScope: boolean;
  /** Whether `../` passes over its scope. An inline partial does not see the one that it stands in. */
  readonly isHidden?: boolean;
  /** Whether a null item reads as an empty object, as it does once a built-in helper has passed it on. */
  readonly replacesNull: boolean;
}

/** A tag, and where it stands. */
export interface TagContext {
  readonly nesting: Nesting;
  readonly span: Span;
  /** Whether its arguments are tested, so that they may be missing. */
  readonly isTest?: boolean | undefined;
}

export function inside(
  outer: Nesting,
  program: Program | undefined,
  isScope: boolean,
  replacesNull = false,
): Nesting {
  return {
    template: outer.template,
    outer,
    parameters: program?.blockParams?.map(binding) ?? [],
    isScope,
    replacesNull,
  };
}

export const THIS_OR_EMPTY = call(operation({ orNoContext }), CURRENT_ITEM);

export const thisIn = ({ replacesNull }: Nesting): Expression =>
  replacesNull ? THIS_OR_EMPTY : CURRENT_ITEM;
