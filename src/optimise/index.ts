import type { Program } from '../ir/program.js';
import { resolveIndents } from './indented-partials.js';
import { inlinePartials } from './inline.js';

/**
 * A program that prints the same sooner. `isPart` tells that other programs call its main template,
 * with margins of their own. No partial is inlined or copied that is longer than `longest` characters.
 */
export const optimise = (program: Program, isPart: boolean, longest = Infinity): Program =>
  resolveIndents(inlinePartials(program, isPart, longest), longest);
