// Calls of the user's functions, and the `@` variables that those may add to.
import type { Call, Expression, Invoke, Member } from '../../ir/expressions.js';
import { keysOf, pathOf } from '../../ir/names.js';
import { holdsAny } from '../../ir/operands.js';
import { expressionsOf, walkProgram } from '../../ir/walk.js';
import { suggestIfSlip } from '../../runtime/errors/slips.js';
import { asHelperCall } from './calls.js';
import { aside, listed, literal, NO_NAME_YET, quiet, ts, variable, type Code } from './code.js';
import { ANY, complain, type Checker, type TypeEnvironment } from './environment.js';
import { dataPathOf } from './data-paths.js';
import { checkValue } from './values.js';

/** The code of a value that has been checked already. */
const again = (value: Expression, env: TypeEnvironment): Code =>
  checkValue(value, { ...env, checker: { ...env.checker, pending: [] } });

export function checkUserCall({ callee, name, args, options }: Invoke, env: TypeEnvironment): Code {
  const hash = options && checkValue({ type: 'fields', entries: options.hash }, env);
  const last = hash ? ts`$.other(${hash})` : ANY;
  const code = checkValue(callee, env);
  complain(
    ts`$.lacksArgument(${code}, ${literal(args.length)})`,
    env,
    name,
    `"${name}" needs another argument, even if that is optional: Handlebars would pass its options in that place`,
  );
  const rule = callee.type === 'imported' ? ts`$.exported` : ts`$.helper`;
  return ts`${rule}(${code})(${listed([...args.map((arg) => checkValue(arg, env)), last])})`;
}

/** The callee of a call that no helper answers. */
export function checkDataFunction({ args }: Call, env: TypeEnvironment): Code {
  const [value, , , hint, fallback] = args as Expression[];
  const code = checkValue(value!, env);
  // With a hook for missing helpers, any name may be called.
  if (fallback!.type === 'imported') return quiet(ts`$.other(${code})`);
  const { start, steps = [] } = dataPathOf(value!, env) ?? {};
  if (!start || steps.length !== 1) return code;
  const [name] = steps as [string];
  const advice = hint!.type === 'literal' ? (hint.value as string) : '';
  complain(ts`$.lacks(${literal(name)}, ${start})`, env, name, `missing helper "${name}"${advice}`);
  return ts`$.same(${quiet(code)})`;
}

/** Pairs of what a helper gives its block. Its arguments may settle that, if it is generic. */
export function contextsOfBlock(call: Expression, env: TypeEnvironment): Code {
  const { callee, args } = asHelperCall(call) ?? {};
  if (!callee || !args) return ts`$.contexts(${ANY})`;
  // TypeScript carries a function's type parameters only through a signature of its own length.
  const types = args.map((_, index) => ts`T${variable(index)}`);
  const parameters = types.map((type, index) => ts`${variable(index)}: ${type}`);
  const taken = listed([ts`this: Self`, ...parameters, ts`options: Options`, ts`...rest: any[]`]);
  const optionsOf = ts`<${listed([ts`Self, Options`, ...types])}>(helper: (${taken}) => unknown) => (${listed([ts`self: Self`, ...parameters])}) => Options`;
  const values = [env.scopes[0]!.item, ...args.map((arg) => again(arg, env))];
  return aside(ts`$.contexts((${ANY} as ${optionsOf})(${again(callee, env)})(${listed(values)}))`);
}

const variableNames = [
  'index',
  'key',
  'first',
  'last',
  'root',
  'locale',
  'timeZone',
  'partial-block',
];

function callsUser({ program }: Checker): boolean {
  let calls = false;
  walkProgram(program, (node) => {
    calls ||= expressionsOf(node).some((value) =>
      holdsAny(value, (each) => !!asHelperCall(each)?.options),
    );
  });
  return calls;
}

/** A helper may add variables. Where one could have, only a name that is close to one of ours is an error. */
export function checkVariable(member: Member, env: TypeEnvironment): void {
  const path = pathOf(member);
  if (path.origin.from !== 'variables') return;
  const name = keysOf(path).find((step) => step !== '_parent') ?? NO_NAME_YET;
  if (name === NO_NAME_YET || variableNames.includes(name)) return;
  const hint = suggestIfSlip(name, variableNames);
  if (hint || !(env.checker.isIncluded() || callsUser(env.checker)))
    complain(ts`true`, env, `@${name}`, `unknown variable "@${name}"${hint.replace('"', '"@')}`);
}
