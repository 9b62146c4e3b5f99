// A path becomes property accesses, each of which is a copy of its name in the template.
import type { Expression, Lookup, Member } from '../../ir/expressions.js';
import { keysOf, pathOf, positionOf } from '../../ir/names.js';
import type { Span } from '../../runtime/errors/span.js';
import { textOf } from '../data-type.js';
import { blamed, key, listed, literal, quiet, ts, type Code } from './code.js';
import { offerHelpers } from './editing.js';
import { narrowed } from './facts.js';
import { ANY, arrived, type DataPath, type TypeEnvironment } from './environment.js';
import { dataPathOf } from './data-paths.js';

/** Where the last steps of a path stand in a stretch that ends in it. */
function placesOf(steps: readonly string[], at: Span): (Span | undefined)[] {
  const [source, offset] = at;
  let rest = textOf(at);
  const places = steps.toReversed().map((step): Span | undefined => {
    const start = step === '' ? rest.lastIndexOf('.') + 1 : rest.lastIndexOf(step);
    if (start < 0) return undefined;
    rest = rest.slice(0, step === '' ? Math.max(start - 1, 0) : start);
    return [source, offset + start, offset + start + step.length];
  });
  return places.reverse();
}

/** The code for where an expression is read. That for each repeat of its name is left pending. */
export function spelt(
  expression: Expression,
  steps: readonly string[],
  { checker }: TypeEnvironment,
  write: (places: readonly (Span | undefined)[]) => Code,
): Code {
  const [first, ...repeats] = checker.spellings.get(expression) ?? [];
  for (const at of repeats) checker.pending.push(quiet(ts`void ${write(placesOf(steps, at))};\n`));
  return write(first ? placesOf(steps, first) : []);
}

interface StepRules {
  /** Whether it is an error for the key of a step to be missing. */
  isRequired(step: number): boolean;
  readonly callsFunctions: boolean;
}

function follow(
  expression: Expression,
  { start, steps }: DataPath,
  env: TypeEnvironment,
  rules: StepRules,
): Code {
  const scopes = listed(env.scopes.map(({ item }) => item));
  return spelt(expression, steps, env, (places) => {
    let value = start && narrowed(start, { start, steps: [] }, env);
    steps.forEach((step, index) => {
      const name = literal(step);
      const found = ts`$.find(${name}, ${value ?? scopes})`;
      const holder = value ? found : narrowed(found, { start, steps: [] }, env);
      offerHelpers(holder, step, places[index], env.checker);
      const read = ts`${rules.isRequired(index) ? ts`$.need(${holder}, ${name})` : holder}${key(step, places[index])}`;
      const own = arrived(read, env.checker);
      const result = rules.callsFunctions ? arrived(ts`$.result(${own})`, env.checker) : own;
      value = blamed(
        places[index] ?? env.span,
        narrowed(result, { start, steps: steps.slice(0, index + 1) }, env),
      );
    });
    return value!;
  });
}

export function checkLookup(lookup: Lookup, env: TypeEnvironment): Code {
  const { name, requiresPath, call } = lookup;
  const { origin } = pathOf(lookup);
  const ifMissing = origin.from === 'search' && origin.ifMissing;
  if (ifMissing === 'position')
    return positionOf(lookup) === 'index' ? ts`$.number` : ts`$.boolean`;
  if (ifMissing === 'setting') return ts`$.same("" as string)`;
  const dataPath = dataPathOf(lookup, env)!;
  // A tag that has no name yet starts one that is searched.
  if (name === '')
    return follow(lookup, dataPath, env, { isRequired: () => false, callsFunctions: false });
  const isRequired = (step: number): boolean =>
    step === 0 && !dataPath.start ? ifMissing === 'error' : !!requiresPath;
  return follow(lookup, dataPath, env, { isRequired, callsFunctions: !!call });
}

export function checkMember(
  member: Member,
  env: TypeEnvironment,
  check: (holder: Expression) => Code,
): Code {
  const path = pathOf(member);
  const [{ origin }, steps] = [path, keysOf(path)];
  const holder = origin.from === 'elsewhere' ? origin.value : undefined;
  const dataPath = dataPathOf(member, env) ?? {
    start: holder?.type === 'literal' ? check(holder) : ANY,
    steps,
  };
  const required: boolean[] = [];
  for (let step: Expression = member; step.type === 'member'; step = step.holder)
    required.unshift(step.isRequired);
  return follow(member, dataPath, env, {
    isRequired: (step) => required.at(step - steps.length)!,
    callsFunctions: false,
  });
}
