import { impliedLocale, impliedTimeZone } from '../runtime/locale.js';
import type { Expression } from './expressions.js';
import { holdsAny } from './operands.js';
import type { Program } from './program.js';
import { expressionsOf, walkProgram } from './walk.js';

const reads = (each: Expression): boolean =>
  each.type === 'lookup'
    ? each.onMissing === impliedLocale || each.onMissing === impliedTimeZone
    : each.type === 'call' && each.readsLocale === true;

/** Whether a render's locale could matter. A template for which it cannot pays nothing. */
export function usesLocale(program: Program): boolean {
  let uses = false;
  walkProgram(program, (node) => {
    uses ||=
      node.type === 'lateInclude' ||
      (node.type !== 'text' && expressionsOf(node).some((value) => holdsAny(value, reads)));
  });
  return uses;
}
