// Makes the functions that `plan.ts` chooses among.
import {
  instantiate,
  instantiatePart,
  type InstantiateOptions,
} from '../../codegen/modules/instantiate.js';
import { utf16 } from '../../codegen/output/buffer.js';
import type { Medium } from '../../codegen/functions/frame.js';
import { strings } from '../../codegen/output/strings.js';
import { MOST_COMPILED_TAGS, MOST_PRECOMPILED_TAGS } from '../../dialects/bounds.js';
import { interpret, interpretPart } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import { tagPast } from '../../ir/walk.js';
import { chunk } from '../../runtime/buffer/chunk.js';
import type { BufferWriter } from '../../runtime/buffer/writer.js';
import { buffering } from '../../runtime/buffer/hot.js';
import { putResult16 } from '../../runtime/buffer/put.js';
import { runningRender } from '../../runtime/data/iterables.js';
import { tooLarge } from '../../runtime/errors/catalogue.js';
import type { Expand } from '../../runtime/lambdas.js';
import type { AdaptablePart, IncludeShape, Part } from '../../runtime/parts.js';
import type { Scope } from '../../runtime/data/scope.js';
import { NOWHERE } from '../../runtime/errors/span.js';
import type { Settings } from '../link/settings.js';
import {
  buffers,
  gains,
  ifCompiled,
  RENDERS_BEFORE_COMPILING,
  RENDERS_IN_A_REPEAT,
} from './plan.js';

export type RenderFunction = (data: unknown) => string;

export function compileIfBetter<Result>(
  program: Program,
  settings: Settings,
  compile: () => Result,
): Result | undefined {
  if (settings.backend === 'compiler') checkTagCount(program, MOST_COMPILED_TAGS);
  return ifCompiled(program, settings, compile);
}

function checkTagCount(program: Program, most: number): void {
  const excess = tagPast(program, most);
  if (excess) throw tooLarge(excess.span, 'tags to generate code for', most);
}

/** Under limits every piece is counted at its own tag, so nothing is merged or inlined. */
export function optimiseFor(
  program: Program,
  { limits, optimise }: Settings,
  isPart = false,
  longestInlined?: number,
): Program {
  return limits || !optimise ? program : optimise(program, isPart, longestInlined);
}

export const optimiseForModule: typeof optimiseFor = (program, ...rest) => {
  checkTagCount(program, MOST_PRECOMPILED_TAGS);
  return optimiseFor(program, ...rest);
};

const optionsOf = (
  { limits, emitShortcut }: Settings,
  expand: Expand | undefined,
): InstantiateOptions => ({ limits, expand, emitShortcut });

/** Code that writes into the buffer, if the host and the options allow it. */
export function writerFor(
  program: Program,
  settings: Settings,
  expand: Expand | undefined,
  medium: Medium,
): BufferWriter | undefined {
  if (!buffers(program, settings)) return undefined;
  return compileIfBetter(program, settings, () =>
    instantiate<number>(optimiseFor(program, settings), optionsOf(settings, expand), medium),
  );
}

function generatedRender(
  program: Program,
  settings: Settings,
  expand: Expand | undefined,
): RenderFunction {
  const optimised = optimiseFor(program, settings);
  const join = instantiate(optimised, optionsOf(settings, expand), strings);
  if (!gains(optimised, settings)) return join;
  return buffering(join, () => writerFor(program, settings, expand, utf16));
}

/** The fastest function to run many times. */
export function fastestRender(
  program: Program,
  settings: Settings,
  expand?: Expand,
): RenderFunction {
  const compile = (): RenderFunction => generatedRender(program, settings, expand);
  return (
    compileIfBetter(program, settings, compile) ?? interpret(program, optionsOf(settings, expand))
  );
}

/** Holds a function that is interpreted at first, and replaced by generated code once it is hot. */
export interface Tiered<Run> {
  run: Run;
}

export function tiered<Args extends unknown[]>(
  program: Program,
  settings: Settings,
  cold: (...args: Args) => string,
  compile: () => (...args: Args) => string,
): Tiered<(...args: Args) => string> {
  if (settings.backend !== undefined)
    return { run: compileIfBetter(program, settings, compile) ?? cold };
  let renders = 0;
  let lastRender = 0;
  const holder = {
    run: (...args: Args): string => {
      const render = runningRender();
      renders += render !== 0 && render === lastRender ? RENDERS_IN_A_REPEAT : 1;
      lastRender = render;
      if (renders > RENDERS_BEFORE_COMPILING)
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
  const options = optionsOf(settings, expand);
  return tiered(program, settings, interpret(program, options), () =>
    generatedRender(program, settings, expand),
  );
}

// A recursive partial has a new margin at each level.
const MOST_VERSIONS = 16;

/** `utf8` is for a part that may be called while bytes are written. */
export function tieredPart(
  program: Program,
  settings: Settings,
  expand?: Expand,
  utf8?: Medium,
): Tiered<Part> {
  const options = optionsOf(settings, expand);
  function compiled(optimised: Program, keys?: readonly string[]): Part {
    const join = instantiatePart(optimised, options, strings, keys);
    if (!buffers(program, settings)) return join;
    let wide: Part | undefined;
    let narrow: Part | undefined;
    return (scope, at, depth, margin, slots, budget, sink) => {
      if (typeof sink !== 'number') return join(scope, at, depth, margin, slots, budget);
      const twin = chunk.isWide
        ? (wide ??= instantiatePart(optimised, options, utf16, keys))
        : (narrow ??= instantiatePart(optimised, options, utf8!, keys));
      return twin(scope, at, depth, margin, slots, budget, sink);
    };
  }

  return tiered(program, settings, interpretPart(program, options), (): AdaptablePart => {
    const optimised = optimiseFor(program, settings, true);
    const versions = new Map<string, Part>();
    function versionFor({ id, text, outer, keys }: IncludeShape): Part | undefined {
      const known = versions.get(id);
      if (known || versions.size === MOST_VERSIONS || !settings.resolveIndent) return known;
      const { main } = optimised;
      const body = settings.resolveIndent({
        type: 'indent',
        span: NOWHERE,
        text,
        outer,
        body: main.body,
      });
      return versions.set(id, compiled({ ...optimised, main: { ...main, body } }, keys)).get(id);
    }
    return Object.assign(compiled(optimised), { versionFor });
  });
}

/** Runs a part as a whole render, in a scope that its caller has made. */
export function partAsRender(
  program: Program,
  settings: Settings,
  part: Tiered<Part>,
  depth: number,
): (scope: Scope) => string {
  const join = (scope: unknown): string => part.run(scope as Scope, NOWHERE, depth, '');
  if (!gains(program, settings)) return join;
  // Until the part is compiled, or if it never is, it gives a string.
  const writer: BufferWriter = (scope) =>
    putResult16(part.run(scope as Scope, NOWHERE, depth, '', undefined, undefined, 0), 0);
  return buffering(join, () => writer);
}
