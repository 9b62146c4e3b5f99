// Makes an expression pass a Promise on: where an operand is one, so is the result.
import {
  call,
  guard,
  literal,
  SCOPE,
  SPAN,
  type Ambient,
  type AsText,
  type Binding,
  type Call,
  type Choice,
  type Closure,
  type Entries,
  type Expression,
  type Guard,
  type Invoke,
  type Lookup,
  type Member,
  type Merged,
} from '../ir/expressions.js';
import { NOTHING, type Body } from '../ir/nodes.js';
import { givesText, holdsAny } from '../ir/operands.js';
import { searchPath } from '../runtime/data/paths.js';
import * as wait from '../runtime/wait/index.js';

export const CALLER: Ambient = { type: 'ambient', name: 'caller' };

export interface Lifted {
  readonly value: Expression;
  readonly mayWait: boolean;
}

/** The tag that an expression stands in, with its branches as they are after this pass. */
interface Owner {
  readonly name: string;
  readonly body?: Body | undefined;
  readonly otherwise?: Body | undefined;
}

interface Lifting {
  readonly owner: Owner;
  /** Those of guards, which wait before they bind. A `let` may bind a Promise. */
  readonly settled: Set<Binding>;
}

const ready = (value: Expression): Lifted => ({ value, mayWait: false });
const waiting = (value: Expression): Lifted => ({ value, mayWait: true });

export const lift = (expression: Expression, owner: Owner): Lifted =>
  lifted(expression, { owner, settled: new Set() });

function lifted(expression: Expression, lifting: Lifting): Lifted {
  switch (expression.type) {
    case 'lookup':
      return liftLookup(expression, lifting);
    case 'member':
      return liftMember(expression, lifting);
    case 'call':
      return liftCall(expression, lifting);
    case 'invoke':
      return liftCall(awaitedCall(expression), lifting);
    case 'asText':
      return liftText(expression, lifting);
    case 'guard':
      return liftGuard(lifted(expression.value, lifting), expression, lifting);
    case 'choice':
      return liftChoice(expression, lifting);
    case 'fields': {
      const [entries, mayWait] = liftEntries(expression.entries, lifting);
      const fields = { ...expression, entries };
      return mayWait ? waiting(call(wait.allFields, fields)) : ready(fields);
    }
    case 'merged':
      return liftMerged(expression, lifting);
    case 'closure': {
      const name = literal(lifting.owner.name);
      return ready(call(wait.helperBlock, withBody(expression, lifting), name, SPAN));
    }
    case 'capture':
      return waiting(call(wait.awaitBlock, withBody(expression.of, lifting), SCOPE, SPAN));
    case 'binding':
      return { value: expression, mayWait: !lifting.settled.has(expression) };
    default:
      return ready(expression);
  }
}

/** The value may be moved to another node, so a function can no longer just name its branch. */
const withBody = (closure: Closure, { owner }: Lifting): Closure =>
  typeof closure.body === 'string' ? { ...closure, body: owner[closure.body]! } : closure;

/** What `use` makes of a value: inline if it is there, and else in a function that runs once it has come. */
function onceThere(value: Expression, use: (found: Binding) => Expression): Guard {
  const inline = guard(value, 'promise', use);
  const { binding: found, then: result } = inline;
  const later: Closure = {
    type: 'closure',
    parameters: [found],
    body: NOTHING,
    result,
    isLent: false,
  };
  return { ...inline, then: call(wait.continueWith, later, SCOPE, found), otherwise: result };
}

function liftGuard(subject: Lifted, given: Guard, lifting: Lifting): Lifted {
  lifting.settled.add(given.binding);
  const then = lifted(given.then, lifting);
  const otherwise = given.otherwise && lifted(given.otherwise, lifting);
  const on = (value: Expression): Guard => ({
    ...given,
    value,
    then: then.value,
    otherwise: otherwise?.value,
  });
  if (!subject.mayWait)
    return { value: on(subject.value), mayWait: then.mayWait || otherwise?.mayWait === true };
  const keepsText = given.is !== 'present' && !otherwise;
  return waiting({ ...onceThere(subject.value, on), keepsText });
}

function liftChoice(choice: Choice, lifting: Lifting): Lifted {
  const test = choice.isShortcut ? ready(choice.test) : lifted(choice.test, lifting);
  const [then, otherwise] = [lifted(choice.then, lifting), lifted(choice.otherwise, lifting)];
  const on = (value: Expression): Choice => ({
    ...choice,
    test: value,
    then: then.value,
    otherwise: otherwise.value,
  });
  if (test.mayWait) return waiting(onceThere(test.value, on));
  return { value: on(test.value), mayWait: then.mayWait || otherwise.mayWait };
}

function liftEntries(entries: Entries, lifting: Lifting): [Entries, mayWait: boolean] {
  const all = entries.map(([key, value]) => [key, lifted(value, lifting)] as const);
  return [all.map(([key, { value }]) => [key, value]), all.some(([, { mayWait }]) => mayWait)];
}

function liftMerged(merged: Merged, lifting: Lifting): Lifted {
  const base = lifted(merged.base, lifting);
  const fields: Expression = { type: 'fields', entries: merged.entries };
  if (base.mayWait || holdsAny(fields, ({ type }) => type === 'invoke')) {
    const { value } = lifted(fields, lifting);
    return waiting(call(wait.callWhenReady, literal(merged.merge), base.value, value));
  }
  // A Promise from the data is a field like any other, which the partial waits for if it reads it.
  return ready({ ...merged, base: base.value, entries: liftEntries(merged.entries, lifting)[0] });
}

const lambdaCalls = {
  value: wait.awaitValue,
  test: wait.awaitTest,
  section: wait.awaitSection,
  sectionForValue: wait.awaitSectionForValue,
};

function liftLookup(lookup: Lookup, lifting: Lifting): Lifted {
  const { name, path, requiresPath, rawBody, lambda } = lookup;
  const search = name !== undefined && lookup.search === searchPath ? undefined : lookup.search;
  const head: Lookup = { ...lookup, search, path: [], call: undefined, rawBody: undefined };
  const found: Lifted =
    path.length > 0
      ? waiting(call(wait.followSteps, head, literal({ path, requiresPath }), SPAN))
      : { value: head, mayWait: name !== undefined };
  if (!lambda) return found;
  const ofSection = rawBody ? [literal(rawBody), literal(lifting.owner.name)] : [];
  const called = guard(head, 'function', (callee) =>
    call(lambdaCalls[lambda.use], callee, SCOPE, SPAN, CALLER, ...ofSection),
  );
  return liftGuard(found, called, lifting);
}

/** A holder whose `length` or index may be read. */
const countedIn = ({ value }: Lifted): Lifted =>
  waiting(guard(value, 'object', (found) => call(wait.countable, found, SPAN)));

function liftMember(member: Member, lifting: Lifting): Lifted {
  const own = lifted(member.holder, lifting);
  const { name, read } = member;
  const holder = /^(length|\d+)$/.test(name) ? countedIn(own) : own;
  if (!holder.mayWait) return waiting({ ...member, holder: holder.value });
  return waiting(
    guard(
      holder.value,
      'promise',
      (found) => call(wait.callWhenReady, literal(read), found, literal(name), SPAN),
      (found) => ({ ...member, holder: found }),
    ),
  );
}

function liftText(text: AsText, lifting: Lifting): Lifted {
  const { value, mayWait } = lifted(text.value, lifting);
  if (!mayWait && givesText(value)) return ready({ ...text, value });
  const { toText, strict, escape, escapesItself } = text;
  const rules = {
    toText,
    strict,
    ...(escape && { escape }),
    ...(escapesItself && { escapesItself }),
  };
  return waiting({ ...text, value, other: call(wait.textWhenReady, literal(rules), SPAN) });
}

/** The same call, whose function may give a Promise. */
function awaitedCall({ kind, name, options, call: plain }: Invoke): Call {
  const blame =
    kind === 'filter' ? kind : kind === 'field' || options?.hasBlocks ? 'block' : 'helper';
  const first = [literal(blame), literal(name), SPAN, literal(plain.callee)];
  return { ...plain, callee: wait.awaitCall, args: [...first, ...plain.args] };
}

/** An argument, with as much of an async iterable read as the call needs. */
function asArgumentOf({ ofStream }: Call, argument: Lifted, index: number): Lifted {
  if (ofStream === 'length' && index === 0) return countedIn(argument);
  const { value } = argument;
  const isNoList =
    value.type === 'literal' ||
    value.type === 'asText' ||
    value === SPAN ||
    value === SCOPE ||
    givesText(value);
  if (isNoList || (ofStream !== 'any' && ofStream !== 'items')) return argument;
  return waiting(
    guard(value, 'object', (found) =>
      ofStream === 'any' ? call(wait.peeked, found) : call(wait.collected, found, SPAN),
    ),
  );
}

const readsData = ({ type }: Expression): boolean =>
  type === 'lookup' || type === 'member' || type === 'guard' || type === 'asText';

function liftCall(given: Call, lifting: Lifting): Lifted {
  const { callee, ofStream } = given;
  if (ofStream === 'condition' || ofStream === 'context') {
    const test = ofStream === 'context' ? wait.entered : wait.tested;
    return liftCall(call(test, given.args[0]!, literal(callee), SPAN), lifting);
  }
  const args = given.args.map((arg, index) => asArgumentOf(given, lifted(arg, lifting), index));
  const now = (operands: Expression[]): Call => ({ ...given, args: operands, isNoOpIf: undefined });
  const later = (operands: Expression[]): Call =>
    given.isMetered
      ? call(wait.filterWhenReady, SPAN, literal(callee), ...operands)
      : call(wait.callWhenReady, literal(callee), ...operands);
  const values = args.map(({ value }) => value);
  const [only, ...more] = args.filter(({ mayWait }) => mayWait);
  if (!only) return { value: now(values), mayWait: !given.givesText && !given.isReady };
  if (more.length > 0 || args.some((arg) => arg !== only && holdsAny(arg.value, readsData)))
    return waiting(later(values));
  // With one such argument the test is inline, so a call that need not wait is as direct as ever.
  const withFound = (found: Binding): Expression[] => values.with(args.indexOf(only), found);
  return waiting(
    guard(
      only.value,
      'promise',
      (found) => later(withFound(found)),
      (found) => now(withFound(found)),
    ),
  );
}
