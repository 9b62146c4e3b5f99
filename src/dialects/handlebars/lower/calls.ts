import { guard, literal, type Entries, type Expression } from '../../../ir/expressions.js';
import { invalidTag } from '../../../runtime/errors/catalogue.js';
import type { Invocation, Located, Pair, Value } from '../syntax/tree.js';
import { called, calledAsHelper, callOf, isBlock } from './helper-calls.js';
import { asPath, isSimple, lowerPath, parameterOf } from './paths.js';
import { thisIn, type TagContext } from './nesting.js';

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
