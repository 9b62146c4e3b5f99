// What the tests around a tag say of the data. TypeScript cannot narrow through the calls that
// stand for a template's rules, so these do it instead.
import type { Expression } from '../../ir/expressions.js';
import { listed, literal, ts, type Code } from './code.js';
import { dataPathOf } from './data-paths.js';
import type { DataPath, Fact, TypeEnvironment } from './environment.js';
import { asHelperCall, asLibraryCall, isPlain, type Plain } from './calls.js';

const ABSENT = [null, undefined];

/** The value is none of `values`, and so each step to it is there. */
function leadingTo(dataPath: DataPath | undefined, values: readonly Plain[]): Fact[] {
  const { length } = dataPath?.steps ?? [];
  return Array.from({ length: dataPath ? length + 1 : 0 }, (_, count) => ({
    start: dataPath!.start,
    steps: dataPath!.steps.slice(0, count),
    is: false,
    values: count === length ? values : ABSENT,
  }));
}

/** The environment, once it is known whether a test holds. `false` passes one that asks only for presence. */
export function assuming(
  test: Expression,
  holds: boolean,
  env: TypeEnvironment,
  passesFalse = false,
): TypeEnvironment {
  const knowing = (facts: Fact[]): TypeEnvironment => ({ ...env, facts: [...env.facts, ...facts] });
  if (test.type === 'guard')
    return assuming(test.value, holds, env, passesFalse || test.is === 'present');
  const dataPath = dataPathOf(test, env);
  if (dataPath)
    return knowing(
      holds
        ? leadingTo(dataPath, passesFalse ? ABSENT : [...ABSENT, false])
        : [{ ...dataPath, is: false, values: [true] }],
    );
  if (test.type === 'call' && test.means === 'truth') return assuming(test.args[0]!, holds, env);

  const { means, args = asHelperCall(test)?.args ?? [] } = asLibraryCall(test) ?? {};
  if (means === 'not') return assuming(args[0]!, !holds, env);
  if (means === (holds ? 'and' : 'or'))
    return args.reduce((known, arg) => assuming(arg, holds, known), env);
  const [subject, other] = args[0]?.type === 'literal' ? args.toReversed() : args;
  const compared = (means === 'equal' || means === 'unequal') && dataPathOf(subject!, env);
  if (compared && other!.type === 'literal' && isPlain(other.value)) {
    const is = (means === 'equal') === holds;
    const values = other.value == null ? ABSENT : [other.value];
    return knowing([
      { ...compared, is, values },
      ...(is === (other.value != null) ? leadingTo(compared, ABSENT) : []),
    ]);
  }
  // Any other test of a value is taken to have made sure that it is there.
  const facts = args.flatMap((arg) => leadingTo(dataPathOf(arg, env), ABSENT));
  return { ...knowing(facts), isUnsure: env.isUnsure || args.length > 0 };
}

/** The value at a path, less what the facts rule out for it and for its keys. */
export function narrowed(
  value: Code,
  { start, steps }: DataPath,
  { facts }: TypeEnvironment,
): Code {
  return facts
    .filter(
      (fact) => fact.start === start && steps.every((step, index) => step === fact.steps[index]),
    )
    .reduce((code, { steps: all, is, values }) => {
      if (all.length === steps.length)
        return values.includes(null) && !is ? ts`$.present(${code})` : code;
      if (all.length > steps.length + 1) return code;
      return ts`$.${is ? ts`only` : ts`except`}(${code}, ${listed([all.at(-1), ...values].map(literal))})`;
    }, value);
}
