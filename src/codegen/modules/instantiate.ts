import type { Limits, Program } from '../../ir/program.js';
import type { Expand } from '../../runtime/lambdas.js';
import type { Part } from '../../runtime/parts.js';
import type { Medium } from '../functions/frame.js';
import * as b from '../syntax/builders.js';
import { partFunction, renderFunction } from '../functions/functions.js';
import { ModuleScope, type Linkage } from '../functions/module-scope.js';
import { printTerse } from '../syntax/print-terse.js';
import { compiledEagerly, give, useStrict } from '../syntax/statements.js';

export interface InstantiateOptions {
  readonly limits: Limits | undefined;
  readonly expand: Expand | undefined;
  readonly emitShortcut?: ModuleScope['emitShortcut'];
}

// Users' functions may come as helpers too, and a function takes only so many parameters.
const MOST_PARAMETERS = 200;

/** Generates a program's code, and runs it for its render function or, in a buffer, its `Fill`. */
export function instantiate<Result = string>(
  program: Program,
  options: InstantiateOptions,
  medium: Medium,
): (data: unknown) => Result {
  const entry = (module: ModuleScope): b.Identifier => renderFunction(module, program.main, medium);
  return evaluate(program, options, entry) as (data: unknown) => Result;
}

export function instantiatePart(
  program: Program,
  options: InstantiateOptions,
  medium: Medium,
  mergedKeys?: readonly string[],
): Part {
  return evaluate(program, options, (module) =>
    partFunction(program.main.body, module, { medium, mergedKeys }),
  ) as Part;
}

function evaluate(
  program: Program,
  { limits, expand, emitShortcut }: InstantiateOptions,
  entry: (module: ModuleScope) => b.Identifier,
): unknown {
  // Helpers are parameters. Other values, of which there may be any number, come in one array.
  const helpers = new Map<object, b.Identifier>();
  const values: object[] = [];
  const valuesName = b.id('values');
  const pass = (value: object): b.Expression => b.member(valuesName, values.push(value) - 1);
  const bind = (value: object): b.Identifier => {
    if (!helpers.has(value) && helpers.size < MOST_PARAMETERS)
      helpers.set(value, b.id(`helper${helpers.size}`));
    return helpers.get(value) ?? module.constant('bound', value, () => pass(value));
  };
  const linkage: Linkage = {
    helper: bind,
    imported: ({ value }) => bind(value),
    data: pass,
    source: pass,
    span: pass,
    tag: pass,
    expand: () => expand && bind(expand),
  };

  const module: ModuleScope = new ModuleScope(program, limits, linkage, emitShortcut);
  const result = entry(module);
  let code = printTerse([useStrict()]);
  for (const declaration of module.functions()) code += printTerse([compiledEagerly(declaration)]);
  code += printTerse([...module.constants, give(result)]);

  const params = [valuesName, ...helpers.values()].map(({ name }) => name);
  return functionOf(params, code)(values, ...helpers.keys());
}

/** Throws an EvalError if the host refuses, however the host itself says so. */
function functionOf(params: string[], code: string): (...args: unknown[]) => unknown {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the compiler's purpose
    return new Function(...params, code) as (...args: unknown[]) => unknown;
  } catch (cause) {
    if (cause instanceof SyntaxError || cause instanceof RangeError) throw cause;
    throw new EvalError('this host forbids generated code: leave out the option backend', {
      cause,
    });
  }
}
