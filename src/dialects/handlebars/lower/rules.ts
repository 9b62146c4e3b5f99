import type { AsText, Call, Entries, Expression, Member } from '../../../ir/expressions.js';
import type { Include, LateInclude, Section } from '../../../ir/nodes.js';
import type { Level } from '../../../runtime/calls/contexts.js';
import type { Signature } from '../../../runtime/calls/signature.js';
import type { Route } from '../../../runtime/parts.js';
import type { Span } from '../../../runtime/errors/span.js';
import type { Path } from '../syntax/tree.js';

/** A registered helper. */
export interface Callee extends Signature {
  readonly value: Expression;
  /** Whether it is the built-in helper of its name, which control flow can stand for. */
  readonly isBuiltIn: boolean;
  /** Whether only its name is known, so that what it can see is learnt while rendering. */
  readonly isLate?: boolean;
}

/** One step of a path. `isWanted` marks the last step of a tag's own name. */
export interface Step {
  readonly path: Path;
  readonly isLast: boolean;
  readonly isWanted: boolean;
  /** Whether it is of an argument that nothing tests, and that has no default. */
  readonly isArgument?: boolean;
  readonly startsAtParameter?: boolean;
}

export interface PartialCall {
  /** Absent for a name that a subexpression gives. */
  readonly name: string | undefined;
  readonly at: Span;
}

export interface OtherCall {
  readonly name: string;
  readonly args: readonly Expression[];
  readonly hash: () => Entries;
  readonly isBlock: boolean;
  readonly at: Span;
}

/** All that differs between the dialect and `flong/handlebars`. */
export interface LoweringRules {
  helper(name: string): Callee | undefined;
  /** What stands in for a helper that is missing, or for the plain section, if the user has one. */
  hook(name: 'helperMissing' | 'blockHelperMissing'): Callee | undefined;
  /** Whether a name that no helper has may be read as a helper's. */
  mayBeHelper(name: string): boolean;
  /** A call that something other than a helper answers, such as a filter. */
  otherCall(call: OtherCall): Expression | undefined;
  /** Whether such a call gives a boolean, so that as a block it is a condition. */
  isTest(name: string): boolean;
  /** Whether a helper of this name is there to deal with missing values. */
  takesMissing?(name: string): boolean;
  /** The function for a call that no helper answers, given the data's value of its name. */
  missingHelper(value: Expression, name: string, argumentCount: number, at: Span): Expression;
  invoke(
    callee: Expression,
    name: string,
    self: Expression,
    args: readonly Expression[],
    ...options: Expression[]
  ): Call;
  /** Calls a function from the data as a helper with no arguments. */
  callField(field: Expression, site: Expression, ...blocks: Expression[]): Call;
  options(site: Expression, hash: Expression, ...blocks: Expression[]): Expression;
  step(step: Step): Pick<Member, 'read' | 'isRequired' | 'isOwnOnly'>;
  /** The first step of a path, where it is looked for in each context outwards. */
  readonly search?:
    ((name: string, step: Step, levels: readonly Level[]) => Expression) | undefined;
  lookup(holder: Expression, key: Expression): Expression;
  /** What an object is worth as a condition, and as a block's context. */
  readonly asCondition: (object: Expression) => Expression;
  readonly asContext: (object: Expression) => Expression;
  readonly eachList: NonNullable<Section['listOf']>;
  readonly sectionList: NonNullable<Section['listOf']>;
  text(value: Expression, isEscaped: boolean): AsText;
  partial(call: PartialCall): Pick<Include, 'target'> | Pick<LateInclude, 'among'>;
  route(hasBlock: boolean): Route;
  readonly merge: (base: unknown, fields: object) => unknown;
  readonly partialsSeeOuterContexts: boolean;
  readonly partialsNeedContext: boolean;
  readonly indentsPartials: boolean;
}
