// How a template runs. Each output takes the first way in its row that is open to it.
//
//   output            through the buffer       by joining strings          interpreted
//   ----------------  -----------------------  --------------------------  ---------------
//   a string          once hot, if `gains`     if `compiles`               always
//   bytes             once hot, if `buffers`   the string, encoded         the same
//   write             if `writesAsItGoes`      never: it would hold all    always
//   async, stream     once hot, if `gains`     if `compiles`               always
//   a stored module   as above                 always                      never
//
// `compile` generates code at once. `render` and the drop-in entries interpret a source at first.
// The figures come from `npm run bench`.
import { utf16, utf8 } from '../../codegen/output/buffer.js';
import type { Medium } from '../../codegen/functions/frame.js';
import { strings } from '../../codegen/output/strings.js';
import { pieces, waitingUtf16 } from '../../codegen/output/waiting.js';
import { densityOf } from '../../ir/density.js';
import type { Program } from '../../ir/program.js';
import { tagPast, walkProgram } from '../../ir/walk.js';
import { native } from '../../runtime/buffer/chunk.js';
import type { Settings } from '../link/settings.js';

// When a template is hot enough for the buffer. It stands in the runtime, since stored modules switch too.
export { RENDERS_BEFORE_BUFFERING } from '../../runtime/buffer/hot.js';

/** Generating code costs about as much as this many interpreted renders. */
export const RENDERS_BEFORE_COMPILING = 16;

/** What runs many times in one render is mostly small, so each further call counts for less. */
export const RENDERS_IN_A_REPEAT = 1 / 32;

// V8 is slow to optimise more code than this, so it beats the interpreter by little, at 15 times the cost.
const MOST_TAGS_COMPILED = 20_000;

// Code for the buffer is large, and gains only once V8 has optimised it.
const MOST_TAGS_BUFFERED = 3_000;

// Joining costs by the piece, and the buffer by the character.
const MOST_CHARACTERS_A_TAG = 60;

// Reading a string out of the buffer costs about as much as joining this many pieces.
const FEWEST_TAGS = 16;

// A fact about the host. Each refusal may send a CSP report, so it is learnt only once.
let hostRefusesCode = false;

const compiles = (program: Program, { backend }: Settings): boolean =>
  backend ? backend === 'compiler' : !hostRefusesCode && !tagPast(program, MOST_TAGS_COMPILED);

/** Limits count strings. */
const suitsBuffer = (program: Program, { limits }: Settings): boolean =>
  !limits && !tagPast(program, MOST_TAGS_BUFFERED);

/** Whether a template loops over many short pieces. */
function isDense(program: Program): boolean {
  const { tags, characters, hasLoops } = densityOf(program);
  return hasLoops && tags >= FEWEST_TAGS && characters <= tags * MOST_CHARACTERS_A_TAG;
}

export const buffers = (program: Program, settings: Settings): boolean =>
  native !== undefined && suitsBuffer(program, settings);

/** Whether even a string is made sooner through the buffer. */
export const gains = (program: Program, settings: Settings): boolean =>
  isDense(program) && buffers(program, settings);

/** Generated code holds the whole text of an indented or a dynamic include, where the interpreter does not. */
export function writesAsItGoes(optimised: Program): boolean {
  let holds = false;
  walkProgram(
    optimised,
    ({ type }) => void (holds ||= type === 'indent' || type === 'lateInclude'),
  );
  return !holds;
}

/** A module cannot know whether its host has a buffer. */
export function mediaOfModule(program: Program, settings: Settings): Medium[] {
  if (!suitsBuffer(program, settings)) return [strings];
  return isDense(program) ? [strings, utf8, utf16] : [strings, utf8];
}

export const waitingMediaOfModule = (program: Program, settings: Settings): Medium[] =>
  suitsBuffer(program, settings) && isDense(program) ? [pieces, waitingUtf16] : [pieces];

/** What `generate` gives, if the program `compiles`. Only an attempt shows whether the host allows it. */
export function ifCompiled<Result>(
  program: Program,
  settings: Settings,
  generate: () => Result,
): Result | undefined {
  if (!compiles(program, settings)) return undefined;
  try {
    return generate();
  } catch (error) {
    if (!(error instanceof EvalError) || settings.backend) throw error;
    hostRefusesCode = true;
    return undefined;
  }
}
