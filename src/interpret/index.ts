import type { Program } from '../ir/program.js';
import { startBudget, stopClock, type Budget } from '../runtime/budget.js';
import { beginRender, endRender } from '../runtime/data/iterables.js';
import { explain, type Part } from '../runtime/parts.js';
import { enter } from '../runtime/data/scope.js';
import type { Emit, InterpretOptions } from './call.js';
import { partOf } from './includes.js';
import { textOfBody } from './run.js';

/** A render function that walks the IR. Slower than generated code, but ready at once. */
export function interpret(program: Program, options: InterpretOptions): (data: unknown) => string {
  return (data) => interpretOnce(program, options, data, undefined);
}

/** The reader of a render's chunks may block. */
const offTheClock =
  (emit: Emit, budget: Budget | undefined): Emit =>
  (text) => {
    const restart = stopClock(budget);
    emit(text);
    restart?.();
  };

export function interpretOnce(
  program: Program,
  options: InterpretOptions,
  data: unknown,
  given: Emit | undefined,
): string {
  const { limits, expand } = options;
  const budget = limits && startBudget(limits.output, limits.iterations, limits.depth, limits.time);
  const emit = given && limits?.time !== undefined ? offTheClock(given, budget) : given;
  const call = {
    program,
    options,
    expand,
    depth: 0,
    margin: '',
    slots: undefined,
    budget,
    emit,
    locals: undefined,
  };
  const outer = beginRender();
  try {
    return textOfBody(program.main.body, enter(undefined, data), call);
  } catch (error) {
    throw explain(error, [program.main.source, 0, 0]);
  } finally {
    endRender(outer);
  }
}

/** The main template of a program, in the form that other templates call. */
export function interpretPart(program: Program, options: InterpretOptions): Part {
  return partOf(program.main.body, { program, options, locals: undefined });
}
