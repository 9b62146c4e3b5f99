import { optionsFor } from '../runtime/calls/options.js';
import { variablesOf } from '../runtime/calls/variables.js';
import * as intl from '../runtime/filters/intl.js';
import { impliedLocale, impliedTimeZone } from '../runtime/locale.js';
import { holdsAny, type Expression } from './expressions.js';
import type { Program } from './program.js';
import { expressionsOf, walkProgram } from './walk.js';

/** A helper that gets options may read `options.data.locale`. */
const readers = new Set<unknown>([optionsFor, variablesOf, ...Object.values(intl)]);

const reads = (each: Expression): boolean =>
  each.type === 'lookup'
    ? each.onMissing === impliedLocale || each.onMissing === impliedTimeZone
    : readers.has(each.type === 'call' ? each.callee : each.type === 'literal' && each.value);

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
