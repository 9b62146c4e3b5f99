// Makes an expression pass a Promise on: where an operand is one, so is the result.
import {
  ambient,
  BODY,
  call,
  givesText,
  guard,
  HELD,
  holdsAny,
  literal,
  OTHERWISE,
  SCOPE,
  SPAN,
  type AsText,
  type Call,
  type Entries,
  type Expression,
  type Guard,
  type Invoke,
  type Lookup,
  type Member,
} from '../ir/expressions.js';
import { searchPath } from '../runtime/data/paths.js';
import { runBlock } from '../runtime/parts.js';
import * as wait from '../runtime/wait/index.js';

export const AWAITED = ambient('awaited');
export const CALLER = ambient('caller');

export interface Lifted {
  readonly value: Expression;
  readonly mayWait: boolean;
}

interface Place {
  /** What the tag names, for an error about its block. */
  readonly name: string;
  /** What stands for `held`. */
  readonly held: Lifted;
  /** How many guards are open. */
  readonly guards: number;
}

const ready = (value: Expression): Lifted => ({ value, mayWait: false });
const waiting = (value: Expression): Lifted => ({ value, mayWait: true });

export const lift = (expression: Expression, name: string): Lifted =>
  lifted(expression, { name, held: ready(HELD), guards: 0 });

export const callsUser = (expression: Expression): boolean =>
  holdsAny(expression, ({ type }) => type === 'invoke');

const lambdaCalls = {
  value: wait.awaitValue,
  test: wait.awaitTest,
  section: wait.awaitSection,
  sectionForValue: wait.awaitSectionForValue,
};

function lifted(expression: Expression, place: Place): Lifted {
  switch (expression.type) {
    case 'lookup':
      return liftLookup(expression, place);
    case 'member':
      return liftMember(expression, place);
    case 'call':
      return liftCall(expression, place);
    case 'invoke':
      return liftCall(awaitedCall(expression), place);
    case 'asText':
      return liftText(expression, place);
    case 'guard':
      return liftGuard(lifted(expression.value, place), expression, place);
    case 'choice': {
      // Its test only chooses between two ways to the same result.
      const [then, otherwise] = [
        lifted(expression.then, place),
        lifted(expression.otherwise, place),
      ];
      return {
        value: { ...expression, then: then.value, otherwise: otherwise.value },
        mayWait: then.mayWait || otherwise.mayWait,
      };
    }
    case 'fields': {
      const [entries, mayWait] = liftEntries(expression.entries, place);
      return mayWait
        ? waiting(call(wait.allFields, { type: 'fields', entries }))
        : ready({ type: 'fields', entries });
    }
    case 'merged': {
      const base = lifted(expression.base, place);
      const fields: Expression = { type: 'fields', entries: expression.entries };
      // A Promise from the data is a field like any other, which the partial waits for if it reads it.
      if (!base.mayWait && !callsUser(fields))
        return ready({
          ...expression,
          base: base.value,
          entries: liftEntries(expression.entries, place)[0],
        });
      return waiting(
        call(
          wait.callWhenReady,
          literal(expression.merge),
          base.value,
          lifted(fields, place).value,
        ),
      );
    }
    case 'parameter':
      return waiting(expression);
    default:
      if (expression === BODY || expression === OTHERWISE)
        return ready(call(wait.helperBlock, expression, literal(place.name), SPAN));
      return expression === HELD ? place.held : ready(expression);
  }
}

function liftEntries(entries: Entries, place: Place): [Entries, mayWait: boolean] {
  const all = entries.map(([key, value]) => [key, lifted(value, place)] as const);
  return [all.map(([key, { value }]) => [key, value]), all.some(([, { mayWait }]) => mayWait)];
}

/** `later` if the value is a Promise, and else `now`. Both have it as `held`. */
const ifPromise = (value: Expression, later: Expression, now: Expression): Guard =>
  guard(value, 'promise', later, now);

function liftLookup(lookup: Lookup, place: Place): Lifted {
  const { name, path, requiresPath, rawBody } = lookup;
  const search = name !== undefined && lookup.search === searchPath ? undefined : lookup.search;
  const head: Lookup = { ...lookup, search, path: [], call: undefined, rawBody: undefined };
  const found: Lifted =
    path.length > 0
      ? waiting(call(wait.followSteps, head, literal({ path, requiresPath }), SPAN))
      : { value: head, mayWait: name !== undefined };
  const lambda = lookup.lambda && lambdaCalls[lookup.lambda.use];
  if (!lambda) return found;
  const ofSection = rawBody ? [literal(rawBody), literal(place.name)] : [];
  return liftGuard(
    found,
    guard(head, 'function', call(lambda, HELD, SCOPE, SPAN, CALLER, ...ofSection)),
    place,
  );
}

/** A holder whose `length` or index may be read. */
const countedIn = ({ value }: Lifted): Lifted =>
  waiting(guard(value, 'object', call(wait.countable, HELD, SPAN)));

function liftMember(member: Member, place: Place): Lifted {
  const own = lifted(member.holder, place);
  const { name, read } = member;
  const holder = /^(length|\d+)$/.test(name) ? countedIn(own) : own;
  if (!holder.mayWait) return waiting({ ...member, holder: holder.value });
  const later = call(wait.callWhenReady, literal(read), HELD, literal(name), SPAN);
  return waiting(ifPromise(holder.value, later, { ...member, holder: HELD }));
}

function liftText(text: AsText, place: Place): Lifted {
  const { value, mayWait } = lifted(text.value, place);
  if (!mayWait && givesText(value)) return ready({ ...text, value });
  const { toText, strict, escape, escapesItself } = text;
  const rules = {
    toText,
    strict,
    ...(escape && { escape }),
    ...(escapesItself && { escapesItself }),
  };
  return waiting({ ...text, value, other: call(wait.textWhenReady, HELD, literal(rules), SPAN) });
}

function liftGuard(subject: Lifted, given: Guard, place: Place): Lifted {
  const { is, then, otherwise } = given;
  const guards = place.guards + 1;
  const passed = lifted(then, { ...place, held: ready(HELD), guards });
  const now = { ...given, value: subject.value, then: passed.value };
  if (!subject.mayWait) return { value: now, mayWait: passed.mayWait };

  const number = literal(guards);
  const begun = call(wait.beginGuard, HELD, literal(is), number);
  const chained = holdsAny(then, (each) => each === HELD)
    ? lifted(then, { ...place, held: waiting(begun), guards }).value
    : call(wait.callWhenReady, literal(wait.second), begun, then);
  const later = call(wait.endGuard, chained, number, ...(otherwise ? [otherwise] : []));
  return waiting({
    ...ifPromise(subject.value, later, { ...now, value: HELD }),
    keepsText: is !== 'present' && !otherwise,
  });
}

/** The same call, whose function may give a Promise. */
function awaitedCall({ kind, name, options, call: plain }: Invoke): Call {
  const blame =
    kind === 'filter' ? kind : kind === 'field' || options?.hasBlocks ? 'block' : 'helper';
  const first = [literal(blame), literal(name), SPAN, literal(plain.callee)];
  return { ...plain, callee: wait.awaitCall, args: [...first, ...plain.args] };
}

/** An argument with as much of an async iterable read as the call needs. */
function asArgumentOf({ ofStream }: Call, argument: Lifted, index: number): Lifted {
  if (ofStream === 'length' && index === 0) return countedIn(argument);
  const { value } = argument;
  const isConstant =
    value.type === 'literal' || value.type === 'asText' || value === SPAN || value === SCOPE;
  if (isConstant || givesText(value) || (ofStream !== 'any' && ofStream !== 'items'))
    return argument;
  const read = ofStream === 'any' ? call(wait.peeked, HELD) : call(wait.collected, HELD, SPAN);
  return waiting(guard(value, 'object', read));
}

function liftCall(given: Call, place: Place): Lifted {
  if (given.callee === runBlock) return waiting(call(wait.awaitBlock, BODY, SCOPE, SPAN));
  const { callee, ofStream } = given;
  if (ofStream === 'condition' || ofStream === 'context') {
    const test = ofStream === 'context' ? wait.entered : wait.tested;
    return liftCall(call(test, given.args[0]!, literal(callee), SPAN), place);
  }
  const args = given.args.map((arg, index) => asArgumentOf(given, lifted(arg, place), index));
  const callWith = (operands: Expression[]): Call => ({
    ...given,
    args: operands,
    isIdleIf: undefined,
  });
  const values = args.map(({ value }) => value);
  const waits = args.filter(({ mayWait }) => mayWait);
  if (waits.length === 0)
    return { value: callWith(values), mayWait: !given.givesText && !given.isReady };

  const whenReady = (operands: Expression[]): Call =>
    given.isMetered
      ? call(wait.filterWhenReady, SPAN, literal(callee), ...operands)
      : call(wait.callWhenReady, literal(callee), ...operands);
  // With one such argument, the test is inline, and a call that need not wait is as direct as ever.
  const [only] = waits;
  const holds = ({ type }: Expression): boolean =>
    type === 'lookup' || type === 'member' || type === 'guard' || type === 'asText';
  if (
    waits.length > 1 ||
    args.some((arg) => arg !== only && holdsAny(arg.value, (each) => each === HELD || holds(each)))
  )
    return waiting(whenReady(values));
  const held = args.map((arg) => (arg === only ? HELD : arg.value));
  return waiting(ifPromise(only!.value, whenReady(held), callWith(held)));
}
