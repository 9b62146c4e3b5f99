import { instantiate, instantiatePart } from '../../codegen/modules/instantiate.js';
import { MOST_COMPILED_TAGS, MOST_PRECOMPILED_TAGS } from '../../dialects/bounds.js';
import { interpret, interpretPart } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import { tagPast } from '../../ir/walk.js';
import { optimise } from '../../optimise/index.js';
import { tooLarge } from '../../runtime/catalogue.js';
import type { Expand } from '../../runtime/lambdas.js';
import type { Part } from '../../runtime/parts.js';
import type { Settings } from '../link/link.js';

export type RenderFunction = (data: unknown) => string;

// Generating code costs about as much as this many interpreted renders.
const RENDERS_BEFORE_COMPILING = 16;

// V8 is slow to optimise this much code, so it beats the interpreter by little, at 15 times the cost.
const MOST_TAGS_WORTH_COMPILING = 20_000;

// A fact about the host. Each refusal may send a CSP report, so it is learnt only once.
let hostRefusesCode = false;

function compileIfBetter<Result>(
  program: Program,
  { backend }: Settings,
  compile: () => Result,
): Result | undefined {
  if (backend === 'compiler') {
    checkTagCount(program, MOST_COMPILED_TAGS);
    return compile();
  }
  if (backend === 'interpreter' || hostRefusesCode) return undefined;
  if (tagPast(program, MOST_TAGS_WORTH_COMPILING)) return undefined;
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    hostRefusesCode = true;
    return undefined;
  }
}

function checkTagCount(program: Program, most: number): void {
  const excess = tagPast(program, most);
  if (excess) throw tooLarge(excess.span, 'tags to generate code for', most);
}

/** Under limits every piece is counted at its own tag, so nothing is merged or inlined. */
function optimiseFor(program: Program, { limits }: Settings, isPart = false): Program {
  return limits ? program : optimise(program, isPart);
}

export function optimiseForModule(program: Program, settings: Settings): Program {
  checkTagCount(program, MOST_PRECOMPILED_TAGS);
  return optimiseFor(program, settings);
}

/** The fastest function to run many times. */
export function fastestRender(
  program: Program,
  settings: Settings,
  expand?: Expand,
): RenderFunction {
  const options = { limits: settings.limits, expand };
  const compile = (): RenderFunction => instantiate(optimiseFor(program, settings), options);
  return compileIfBetter(program, settings, compile) ?? interpret(program, options);
}

/** Holds a function that is interpreted at first, and replaced by generated code once it is hot. */
export interface Tiered<Run> {
  run: Run;
}

function tiered<Args extends unknown[]>(
  program: Program,
  settings: Settings,
  cold: (...args: Args) => string,
  compile: () => (...args: Args) => string,
): Tiered<(...args: Args) => string> {
  if (settings.backend !== undefined)
    return { run: compileIfBetter(program, settings, compile) ?? cold };
  let runs = 0;
  const holder = {
    run: (...args: Args): string => {
      if (++runs > RENDERS_BEFORE_COMPILING)
        holder.run = compileIfBetter(program, settings, compile) ?? cold;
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
  return tiered(program, settings, interpret(program, options), () =>
    instantiate(optimiseFor(program, settings), options),
  );
}

export function tieredPart(program: Program, settings: Settings, expand?: Expand): Tiered<Part> {
  const options = { limits: settings.limits, expand };
  return tiered(program, settings, interpretPart(program, options), () =>
    instantiatePart(optimiseFor(program, settings, true), options),
  );
}
