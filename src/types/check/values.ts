// An expression becomes TypeScript that has its type, and fails where it could not be evaluated.
import type { Call, Entries, Expression, Guard, Imported, Invoke } from '../../ir/expressions.js';
import { isItem, keysOf, pathOf } from '../../ir/names.js';
import { isPlain } from './calls.js';
import { blamed, key, listed, literal, spanWithin, ts, type Code } from './code.js';
import { narrowed } from './facts.js';
import { checkDataFunction, checkUserCall, checkVariable } from './helpers.js';
import { checkLookup, checkMember, spelt } from './paths.js';
import { ANY, arrived, complain, withBinding, type TypeEnvironment } from './environment.js';
import { dataPathOf } from './data-paths.js';

export function checkValue(value: Expression, env: TypeEnvironment): Code {
  const check = (operand: Expression): Code => checkValue(operand, env);
  const item = isItem(value) && dataPathOf(value, env)?.start;
  if (item) return shownAt(value, narrowed(item, { start: item, steps: [] }, env), env);
  switch (value.type) {
    case 'literal':
      return isPlain(value.value) ? literal(value.value) : ANY;
    case 'lookup':
      return shownAt(value, checkLookup(value, env), env);
    case 'member':
      checkVariable(value, env);
      return shownAt(value, checkMember(value, env, check), env);
    case 'parameter':
      return value.index === 1 ? env.scopes[0]!.key : ANY;
    case 'position':
      if (value.part === 'key') return env.scopes.find((scope) => scope.key !== ANY)?.key ?? ANY;
      return value.part === 'index' ? ts`$.number` : ts`$.boolean`;
    case 'asText':
      return ts`$.text(${check(value.value)})`;
    case 'guard':
      return checkGuard(value, env);
    case 'choice':
      return check(value.otherwise);
    case 'fields':
      return checkFields(value.entries, env);
    case 'merged':
      for (const [name, given] of value.entries)
        if (given.type === 'literal') env.checker.constantNames.add(name);
      return ts`$.merge(${check(value.base)}, ${checkFields(value.entries, env)})`;
    case 'imported':
      return checkImported(value, env);
    case 'invoke':
      return arrived(checkInvoke(value, env), env.checker);
    case 'call':
      return arrived(checkCall(value, env), env.checker);
    default:
      return ANY;
  }
}

/** A value of the wrong type is an error where its path starts. */
function shownAt(
  value: Expression,
  code: Code,
  { checker, span: [, start, end] }: TypeEnvironment,
): Code {
  const at = checker.spellings.get(value)?.find((each) => each[1] > start && each[2] <= end);
  return at ? blamed(at, code) : code;
}

const checkFields = (entries: Entries, env: TypeEnvironment): Code =>
  ts`{ ${listed(entries.map(([name, value]) => ts`[${literal(name)}]: ${checkValue(value, env)}`))} }`;

function checkImported(value: Imported, env: TypeEnvironment): Code {
  if (value.kind === 'helper' && env.checker.knownHelpers.includes(value.name)) return ANY;
  const module = value.kind === 'helper' ? ts`$helpers` : ts`$filters`;
  return spelt(value, [value.name], env, ([at]) => ts`${module}${key(value.name, at)}`);
}

function checkGuard({ binding, value, is, then, otherwise }: Guard, env: TypeEnvironment): Code {
  const code = checkValue(value, env);
  if (is === 'object') return code;
  if (is === 'function') return around(code, arrived(ts`$.result(${code})`, env.checker));
  const present = checkValue(then, withBinding(env, binding, around(code, ts`$.present(${code})`)));
  // A constant says nothing of the value, which must still be read.
  if (then.type === 'literal') return code;
  return otherwise?.type === 'literal' && otherwise.value !== ''
    ? ts`$.either(${present}, "")`
    : present;
}

/** Code that wraps a value is blamed where that is. */
const around = (inner: Code, outer: Code): Code =>
  'blame' in inner && inner.blame ? blamed(inner.blame, outer) : outer;

function checkInvoke(invoke: Invoke, env: TypeEnvironment): Code {
  const { kind, callee, args, call } = invoke;
  if (kind === 'library') return checkCall({ ...call, args }, env);
  if (kind !== 'filter') return checkUserCall(invoke, env);
  const [value, ...words] = args.map((arg) => checkValue(arg, env));
  return ts`$.filter(${checkValue(callee, env)})(${listed([value!, ...words.map((word) => ts`$.text(${word})`)])})`;
}

function checkCall(call: Call, env: TypeEnvironment): Code {
  const check = (operand: Expression): Code => checkValue(operand, env);
  const { means, typeRule = 'other', args } = call;
  if (means === 'callee') return checkDataFunction(call, env);
  const operands = args.filter(({ type }) => type !== 'ambient' && type !== 'closure').map(check);
  if (means === 'key')
    complain(
      ts`$.isKeyed(${operands[0]!})`,
      env,
      'lookup',
      'lookup reads properties, so it finds nothing in a Map or a Set',
    );
  const comparison =
    (means === 'equal' || means === 'unequal') && checkComparison(args, operands, env);
  return comparison || ts`$${key(typeRule)}(${listed(operands)})`;
}

/** A constant must be one that the other side can equal. */
function checkComparison(
  args: readonly Expression[],
  operands: readonly Code[],
  { checker, span }: TypeEnvironment,
): Code | undefined {
  const constant = args.findIndex(({ type }) => type === 'literal');
  const [given, subject] = [args[constant], args[1 - constant]];
  if (given?.type !== 'literal' || !subject || subject.type === 'literal') return undefined;
  // An inline partial has the type of the constants that it is given, and may be ready for others.
  if (checker.constantNames.has(keysOf(pathOf(subject)).at(-1) ?? '')) return undefined;
  const at = spanWithin(span, JSON.stringify(given.value) ?? '') ?? span;
  return ts`$.equal(${operands[1 - constant]!}, ${blamed(at, operands[constant]!)})`;
}
