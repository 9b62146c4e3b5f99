// An expression becomes TypeScript that has its type, and fails where it could not be evaluated.
import type { Call, Entries, Expression, Guard, Imported, Invoke } from '../../ir/expressions.js';
import { isItem, keysOf, pathOf } from '../../ir/names.js';
import { isPlain } from './calls.js';
import { blamed, key, listed, literal, spanWithin, ts, type Code } from './code.js';
import { narrowed } from './facts.js';
import { checkDataFunction, checkUserCall, checkVariable } from './helpers.js';
import { checkLookup, checkMember, spelt } from './paths.js';
import { ANY, arrived, complain, withBinding, type Place } from './place.js';
import { dataPathOf } from './data-paths.js';

export function checkValue(value: Expression, place: Place): Code {
  const check = (operand: Expression): Code => checkValue(operand, place);
  const item = isItem(value) && dataPathOf(value, place)?.start;
  if (item) return shownAt(value, narrowed(item, { start: item, steps: [] }, place), place);
  switch (value.type) {
    case 'literal':
      return isPlain(value.value) ? literal(value.value) : ANY;
    case 'lookup':
      return shownAt(value, checkLookup(value, place), place);
    case 'member':
      checkVariable(value, place);
      return shownAt(value, checkMember(value, place, check), place);
    case 'parameter':
      return value.index === 1 ? place.scopes[0]!.key : ANY;
    case 'position':
      if (value.part === 'key') return place.scopes.find((scope) => scope.key !== ANY)?.key ?? ANY;
      return value.part === 'index' ? ts`$.number` : ts`$.boolean`;
    case 'asText':
      return ts`$.text(${check(value.value)})`;
    case 'guard':
      return checkGuard(value, place);
    case 'choice':
      return check(value.otherwise);
    case 'fields':
      return checkFields(value.entries, place);
    case 'merged':
      for (const [name, given] of value.entries)
        if (given.type === 'literal') place.checker.constantNames.add(name);
      return ts`$.merge(${check(value.base)}, ${checkFields(value.entries, place)})`;
    case 'imported':
      return checkImported(value, place);
    case 'invoke':
      return arrived(checkInvoke(value, place), place.checker);
    case 'call':
      return arrived(checkCall(value, place), place.checker);
    default:
      return ANY;
  }
}

/** A value of the wrong type is an error where its path starts. */
function shownAt(value: Expression, code: Code, { checker, span: [, start, end] }: Place): Code {
  const at = checker.spellings.get(value)?.find((each) => each[1] > start && each[2] <= end);
  return at ? blamed(at, code) : code;
}

const checkFields = (entries: Entries, place: Place): Code =>
  ts`{ ${listed(entries.map(([name, value]) => ts`[${literal(name)}]: ${checkValue(value, place)}`))} }`;

function checkImported(value: Imported, place: Place): Code {
  if (value.kind === 'helper' && place.checker.knownHelpers.includes(value.name)) return ANY;
  const module = value.kind === 'helper' ? ts`$helpers` : ts`$filters`;
  return spelt(value, [value.name], place, ([at]) => ts`${module}${key(value.name, at)}`);
}

function checkGuard({ binding, value, is, then, otherwise }: Guard, place: Place): Code {
  const code = checkValue(value, place);
  if (is === 'object') return code;
  if (is === 'function') return around(code, arrived(ts`$.result(${code})`, place.checker));
  const present = checkValue(
    then,
    withBinding(place, binding, around(code, ts`$.present(${code})`)),
  );
  // A constant says nothing of the value, which must still be read.
  if (then.type === 'literal') return code;
  return otherwise?.type === 'literal' && otherwise.value !== ''
    ? ts`$.either(${present}, "")`
    : present;
}

/** Code that wraps a value is blamed where that is. */
const around = (inner: Code, outer: Code): Code =>
  'blame' in inner && inner.blame ? blamed(inner.blame, outer) : outer;

function checkInvoke(invoke: Invoke, place: Place): Code {
  const { kind, callee, args, call } = invoke;
  if (kind === 'library') return checkCall({ ...call, args }, place);
  if (kind !== 'filter') return checkUserCall(invoke, place);
  const [value, ...words] = args.map((arg) => checkValue(arg, place));
  return ts`$.filter(${checkValue(callee, place)})(${listed([value!, ...words.map((word) => ts`$.text(${word})`)])})`;
}

function checkCall(call: Call, place: Place): Code {
  const check = (operand: Expression): Code => checkValue(operand, place);
  const { means, typeRule = 'other', args } = call;
  if (means === 'callee') return checkDataFunction(call, place);
  const operands = args.filter(({ type }) => type !== 'ambient' && type !== 'closure').map(check);
  if (means === 'key')
    complain(
      ts`$.isKeyed(${operands[0]!})`,
      place,
      'lookup',
      'lookup reads properties, so it finds nothing in a Map or a Set',
    );
  const comparison =
    (means === 'equal' || means === 'unequal') && checkComparison(args, operands, place);
  return comparison || ts`$${key(typeRule)}(${listed(operands)})`;
}

/** A constant must be one that the other side can equal. */
function checkComparison(
  args: readonly Expression[],
  operands: readonly Code[],
  { checker, span }: Place,
): Code | undefined {
  const constant = args.findIndex(({ type }) => type === 'literal');
  const [given, subject] = [args[constant], args[1 - constant]];
  if (given?.type !== 'literal' || !subject || subject.type === 'literal') return undefined;
  // An inline partial has the type of the constants that it is given, and may be ready for others.
  if (checker.constantNames.has(keysOf(pathOf(subject)).at(-1) ?? '')) return undefined;
  const at = spanWithin(span, JSON.stringify(given.value) ?? '') ?? span;
  return ts`$.equal(${operands[1 - constant]!}, ${blamed(at, operands[constant]!)})`;
}
