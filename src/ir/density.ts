// How a template's output is made up: of long runs of text, or of many short pieces.
import type { Body, Print } from './nodes.js';
import { holdsAny } from './operands.js';
import type { Program } from './program.js';
import { childrenOf, isFlat, isTag } from './walk.js';

// A loop is taken to have this many items.
const ITEMS = 10;

export interface Density {
  /** What one render may be expected to print. */
  readonly tags: number;
  readonly characters: number;
  readonly hasLoops: boolean;
}

/** Whether a tag only judges the text of a few values, as one that prints an address does. */
const isJoined = ({ value, body }: Print): boolean =>
  isFlat(body!) && holdsAny(value, ({ type }) => type === 'capture');

export function densityOf(program: Program): Density {
  let tags = 0;
  let characters = 0;
  let hasLoops = false;
  function measure(body: Body, weight: number): void {
    for (const node of body) {
      if (node.type === 'text') characters += weight * node.text.length;
      // A late include is taken for a few short pieces.
      else if (node.type === 'lateInclude') tags += weight * 4;
      // These give strings, which would be copied twice.
      else if (node.type === 'indent' || (node.type === 'print' && node.body && !isJoined(node)))
        characters += weight * 300;
      else if (isTag(node) && node.type !== 'let') {
        // A block makes no piece of its own.
        if (node.type !== 'condition' && node.type !== 'section') tags += weight;
        const isLoop = node.type === 'section' && node.listOf !== undefined;
        hasLoops ||= isLoop;
        measure(childrenOf(node), isLoop && weight < ITEMS ** 2 ? weight * ITEMS : weight);
      }
    }
  }
  measure(program.main.body, 1);
  for (const { body } of program.partials.values()) measure(body, ITEMS);
  return { tags, characters, hasLoops };
}
