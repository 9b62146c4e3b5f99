// Which templates gain by the buffer. The figures come from `npm run bench`.
import { holdsAny } from '../ir/expressions.js';
import type { Body, Print } from '../ir/nodes.js';
import type { Program } from '../ir/program.js';
import { childrenOf, isFlat, isTag, tagPast, walkProgram } from '../ir/walk.js';
import { runBlock } from '../runtime/parts.js';

// Joining costs by the piece, and the buffer by the character.
const MOST_CHARACTERS_A_TAG = 60;

// Reading a string out of the buffer costs about as much as joining this many pieces.
const FEWEST_TAGS = 16;

// A loop is taken to have this many items.
const LAPS = 10;

// Code for the buffer is large, and gains only once V8 has optimised it.
const MOST_TAGS = 3_000;

export const suitsBuffer = (program: Program): boolean => !tagPast(program, MOST_TAGS);

/** Whether a tag only judges the text of a few values, as one that prints an address does. */
const isJoined = ({ value, body }: Print): boolean =>
  isFlat(body!) && holdsAny(value, (each) => each.type === 'call' && each.callee === runBlock);

/** Whether a template loops over many short pieces, so that a string is made sooner through the buffer. */
export function gainsByBuffer(program: Program): boolean {
  let tags = 0;
  let characters = 0;
  let repeats = false;
  function measure(body: Body, weight: number): void {
    for (const node of body) {
      if (node.type === 'text') characters += weight * node.text.length;
      // A late include is taken for a few short pieces.
      else if (node.type === 'lateInclude') tags += weight * 4;
      // These give strings, which would be copied twice.
      else if (node.type === 'indent' || (node.type === 'print' && node.body && !isJoined(node)))
        characters += weight * 300;
      else if (isTag(node)) {
        tags += weight;
        const isLoop = node.type === 'section' && node.listOf !== undefined;
        repeats ||= isLoop;
        measure(childrenOf(node), isLoop && weight < LAPS ** 2 ? weight * LAPS : weight);
      }
    }
  }
  measure(program.main.body, 1);
  for (const { body } of program.partials.values()) measure(body, LAPS);
  return repeats && tags >= FEWEST_TAGS && characters <= tags * MOST_CHARACTERS_A_TAG;
}

/** Whether generated code would hold the whole text of some include, where the interpreter does not. */
export function holdsIncludesWhole(program: Program): boolean {
  let holds = false;
  walkProgram(program, ({ type }) => void (holds ||= type === 'indent' || type === 'lateInclude'));
  return holds;
}
