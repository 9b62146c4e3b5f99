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
  type Entries,
  type Expression,
  type Invoke,
  type InvokeOptions,
} from '../../../ir/expressions.js';
import { operation } from '../../../ir/traits.js';
import { blocksFor, type Site } from '../../../runtime/calls/options.js';
import { ignoresPast, ignoresThis } from '../../../runtime/calls/signature.js';
import { invalidTag } from '../../../runtime/errors/catalogue.js';
import type { Block, Invocation, Located, Pair, Program, Value } from '../syntax/tree.js';
import { asPath, isSimple, lowerPath, parameterOf } from './paths.js';
import { THIS_OR_EMPTY, thisIn, type TagContext } from './nesting.js';
import type { Callee } from './rules.js';

function spelt(
  expression: Expression,
  { start, end }: Located,
  { nesting }: TagContext,
): Expression {
  const { context, source } = nesting.template;
  context.spell?.(expression, [source, start, end]);
  return expression;
}

/** A block's close tag repeats its name. One that an `else` opened has none of its own. */
function speltAsName(expression: Expression, node: Invocation, tag: TagContext): Expression {
  const {
    context,
    source: { text },
  } = tag.nesting.template;
  if (!context.spell) return expression;
  spelt(expression, node.path, tag);
  const close = { start: text.lastIndexOf('{{', node.end - 1), end: node.end };
  const name = text.slice(close.start, close.end).match(/^\{+~?\/\s*(.*?)\s*~?\}+$/s)?.[1];
  return isBlock(node) && name === text.slice(node.path.start, node.path.end)
    ? spelt(expression, close, tag)
    : expression;
}

export function lowerValue(value: Value, tag: TagContext): Expression {
  if (value.type === 'PathExpression')
    return spelt(lowerPath(value, tag.nesting, tag.isTest ? 'test' : 'argument'), value, tag);
  return value.type === 'SubExpression'
    ? lowerInvocation(value, tag, true)
    : literal(value.original);
}

/** Handlebars lists a hash's keys from the last to the first, and leaves out a literal `undefined`. */
export function lowerPairs(pairs: readonly Pair[], tag: TagContext): Entries {
  const values = new Map(pairs.toReversed().map(({ key, value }) => [key, value]));
  return [...values]
    .filter(([, { type }]) => type !== 'UndefinedLiteral')
    .map(([key, value]) => [key, lowerValue(value, tag)]);
}

const isBlock = (node: Invocation): node is Block => 'openStrip' in node;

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

/** The name that a helper could have: one word, and no block parameter's. */
export function helperNameOf(
  { path: written }: Invocation,
  { nesting }: TagContext,
): string | undefined {
  const path = asPath(written);
  return isSimple(path) && !parameterOf(path, nesting) ? path.parts[0] : undefined;
}

/** Whether a tag can only be a call. A block parameter's arguments are ignored. */
export function isCall(node: Invocation, tag: TagContext, isNested = false): boolean {
  const name = helperNameOf(node, tag);
  if (name === undefined && isSimple(asPath(node.path))) return false;
  const { rules } = tag.nesting.template;
  const isHelper =
    name !== undefined &&
    (rules.helper(name) !== undefined || builtInNames.has(name)) &&
    rules.mayBeHelper(name);
  return isHelper || isNested || node.params.length + node.pairs.length > 0;
}

export const builtInNames: ReadonlySet<string> = new Set([
  'if',
  'unless',
  'each',
  'with',
  'lookup',
  'log',
]);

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
function calledAsHelper(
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

/** The value of a tag or a subexpression. */
export function lowerInvocation(node: Invocation, tag: TagContext, isNested = false): Expression {
  const { nesting, span } = tag;
  const { rules } = nesting.template;
  const path = asPath(node.path);
  const name = helperNameOf(node, tag);
  if (!isCall(node, tag, isNested)) {
    const value = speltAsName(lowerPath(path, nesting, 'name'), node, tag);
    if (name === undefined || !rules.mayBeHelper(name))
      return called(value, path.original, thisIn(nesting), tag);
    const hook = rules.hook('helperMissing');
    if (value.type === 'position' && value.part !== 'root' && !hook) return value;
    const field = hook
      ? guard(
          value,
          'present',
          (found) => found,
          () => hook.value,
        )
      : value;
    return calledAsHelper(field, node, name, tag);
  }

  const ofArguments = rules.takesMissing?.(name ?? '') ? { ...tag, isTest: true } : tag;
  const args = node.params.map((param) => lowerValue(param, ofArguments));
  const helper = name === undefined ? undefined : rules.helper(name);
  if (name === 'lookup' && helper?.isBuiltIn !== false && args.length === 2)
    return rules.lookup(args[0]!, args[1]!);
  if (helper) {
    speltAsName(helper.value, node, tag);
    return callOf(helper, node, name!, args, tag);
  }
  const hash = (): Entries => lowerPairs(node.pairs, tag);
  const other = name && rules.otherCall({ name, args, hash, isBlock: isBlock(node), at: span });
  if (other) return other;
  if (name !== undefined && builtInNames.has(name)) {
    throw invalidTag(
      span,
      name === 'lookup'
        ? 'lookup takes a value and a key'
        : `write it as a block with one argument: {{#${name} value}}`,
    );
  }
  const value = rules.missingHelper(
    speltAsName(lowerPath(path, nesting, 'name'), node, tag),
    path.original,
    args.length,
    span,
  );
  return callOf(
    { value, isBuiltIn: false, usesThis: true, arity: Infinity },
    node,
    path.original,
    args,
    tag,
  );
}
