import { instantiate, instantiatePart } from '../codegen/instantiate.js';
import { interpret, interpretPart } from '../interpret/index.js';
import type { Program } from '../ir/program.js';
import { optimise } from '../optimise/index.js';
import type { Expand } from '../runtime/lambdas.js';
import type { Part } from '../runtime/parts.js';
import type { Settings } from './link.js';

export type RenderFunction = (data: unknown) => string;

// Generating code costs about as much as this many interpreted renders.
const RENDERS_BEFORE_COMPILING = 16;

// A fact about the host. Each refusal may send a CSP report, so it is learnt only once.
let hostRefusesCode = false;

function compileIfAllowed<Result>(
  { backend }: Settings,
  compile: () => Result,
): Result | undefined {
  if (backend === 'compiler') return compile();
  if (backend === 'interpreter' || hostRefusesCode) return undefined;
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    hostRefusesCode = true;
    return undefined;
  }
}

/** Under limits every piece is counted at its own tag, so nothing is merged or inlined. */
export function optimiseFor(program: Program, { limits }: Settings, isPart = false): Program {
  return limits ? program : optimise(program, isPart);
}

/** The fastest function to run many times. */
export function fastestRender(
  program: Program,
  settings: Settings,
  expand?: Expand,
): RenderFunction {
  const options = { limits: settings.limits, expand };
  const compile = (): RenderFunction => instantiate(optimiseFor(program, settings), options);
  return compileIfAllowed(settings, compile) ?? interpret(program, options);
}

/** Holds a function that is interpreted at first, and replaced by generated code once it is hot. */
export interface Tiered<Run> {
  run: Run;
}

function tiered<Args extends unknown[]>(
  settings: Settings,
  cold: (...args: Args) => string,
  compile: () => (...args: Args) => string,
): Tiered<(...args: Args) => string> {
  if (settings.backend !== undefined) return { run: compileIfAllowed(settings, compile) ?? cold };
  let runs = 0;
  const holder = {
    run: (...args: Args): string => {
      if (++runs > RENDERS_BEFORE_COMPILING)
        holder.run = compileIfAllowed(settings, compile) ?? cold;
      return cold(...args);
    },
  };
  return holder;
}

export function tieredRender(
  program: Program,
  settings: Settings,
  expand?: Expand,
): Tiered<RenderFunction> {
  const options = { limits: settings.limits, expand };
  return tiered(settings, interpret(program, options), () =>
    instantiate(optimiseFor(program, settings), options),
  );
}

export function tieredPart(program: Program, settings: Settings, expand?: Expand): Part {
  const options = { limits: settings.limits, expand };
  const holder = tiered(settings, interpretPart(program, options), () =>
    instantiatePart(optimiseFor(program, settings, true), options),
  );
  return (...args) => holder.run(...args);
}
