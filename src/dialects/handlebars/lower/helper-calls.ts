// A call of a helper, or of a function in the data: what it is given, and what it can do without.
import {
  ABSENT,
  BODY,
  call,
  guard,
  literal,
  OTHERWISE,
  SCOPE,
  type Call,
  type Closure,
  type Expression,
  type Invoke,
  type InvokeOptions,
} from '../../../ir/expressions.js';
import { operation } from '../../../ir/traits.js';
import { blocksFor, type Site } from '../../../runtime/calls/options.js';
import { ignoresPast, ignoresThis } from '../../../runtime/calls/signature.js';
import type { Block, Invocation, Program } from '../syntax/tree.js';
import { lowerPairs } from './calls.js';
import { THIS_OR_EMPTY, type TagContext } from './nesting.js';
import type { Callee } from './rules.js';

export const isBlock = (node: Invocation): node is Block => 'openStrip' in node;

const BLOCKS = [BODY, OTHERWISE];

// For a helper that only runs its blocks, on its own `this`.
const KEEPING_ITEM = BLOCKS.map((block): Closure => ({ ...block, keepsItem: true }));
const PASSED_ON: Call = { ...THIS_OR_EMPTY, isPassedOn: true };

const blocksOf = (node: Invocation, [body, otherwise] = BLOCKS): Expression[] =>
  isBlock(node) ? [node.program ? body! : ABSENT, ...(node.inverse ? [otherwise!] : [])] : [];

const isWholeTag = (node: Invocation, { span: [, start, end] }: TagContext): boolean =>
  node.start === start && node.end === end && !isBlock(node);

function siteOf(node: Invocation, name: string, tag: TagContext): Expression {
  if (isWholeTag(node, tag)) return literal(name);
  const [, start] = tag.span;
  const count = (branch: Program | undefined): number =>
    branch ? (branch.blockParams?.length ?? 0) : -1;
  const branches = isBlock(node) && {
    branches: [count(node.program), count(node.inverse)] as const,
  };
  return literal({
    name,
    start: node.start - start,
    end: node.end - start,
    ...branches,
  } satisfies Site);
}

const NO_ARGUMENTS: readonly Expression[] = [];

/** A function in the data stands for its result. */
export function called(
  value: Expression,
  name: string,
  self: Expression,
  { nesting }: TagContext,
): Expression {
  const mayBeFunction =
    value.type !== 'literal' && !(value.type === 'position' && value.part !== 'root');
  if (!mayBeFunction) return value;
  return guard(value, 'function', (callee) => ({
    type: 'invoke',
    kind: 'helper',
    name,
    callee,
    self,
    args: NO_ARGUMENTS,
    isBare: true,
    call: nesting.template.rules.invoke(callee, name, self, NO_ARGUMENTS),
  }));
}

/** The same for a name that a helper could have had. Its function is called as that helper would be. */
export function calledAsHelper(
  value: Expression,
  node: Invocation,
  name: string,
  tag: TagContext,
): Expression {
  return guard(value, 'function', (callee) => ({
    type: 'invoke',
    kind: 'field',
    name,
    callee,
    args: NO_ARGUMENTS,
    isBare: isWholeTag(node, tag),
    call: tag.nesting.template.rules.callField(callee, siteOf(node, name, tag), ...blocksOf(node)),
  }));
}

/** Calls a helper, with options only if it can see them. */
export function callOf(
  callee: Callee,
  node: Invocation,
  name: string,
  args: readonly Expression[],
  tag: TagContext,
  receiver: Expression = THIS_OR_EMPTY,
): Invoke {
  const { template } = tag.nesting;
  const { rules } = template;
  const { value, isLate } = callee;
  const hash = lowerPairs(node.pairs, tag);
  const self = callee.usesThis
    ? unless(isLate ? call(operation({ ignoresThis }), value) : undefined, receiver)
    : ABSENT;
  const invoke = (options: InvokeOptions | undefined, made: Call): Invoke => ({
    type: 'invoke',
    kind: 'helper',
    name,
    callee: value,
    self,
    args,
    options,
    call: made,
  });
  if (callee.arity <= args.length && hash.length === 0)
    return invoke(undefined, rules.invoke(value, name, self, args));

  const hasBlocks = isBlock(node);
  const fits = callee.arity === args.length + 1 && hash.length === 0 && receiver === THIS_OR_EMPTY;
  if (hasBlocks && fits && callee.onlyRunsBlocks) {
    const blocks = call(operation({ blocksFor }), SCOPE, ...blocksOf(node, KEEPING_ITEM));
    const options = { hash, hasBlocks, onlyRunsBlocks: true };
    return invoke(options, rules.invoke(value, name, PASSED_ON, args, blocks));
  }

  template.hasLentVariables = true;
  const isUnreadIf =
    isLate && hash.length === 0 && !hasBlocks
      ? call(operation({ ignoresPast }), value, literal(args.length))
      : undefined;
  const fields = { type: 'fields', entries: hash } as const;
  const last = unless(
    isUnreadIf,
    rules.options(siteOf(node, name, tag), fields, ...blocksOf(node)),
  );
  return invoke({ hash, hasBlocks, isUnreadIf }, rules.invoke(value, name, self, args, last));
}

/** A value that need not be made if a test shows that the helper ignores it. */
const unless = (test: Expression | undefined, otherwise: Expression): Expression =>
  test ? { type: 'choice', isShortcut: true, test, then: ABSENT, otherwise } : otherwise;
