import type { Program, Unit } from '../ir/program.js';
import { providedNames, walk } from '../ir/walk.js';
import { withIndentedPartials } from './indented-partials.js';
import { specialise } from './specialise.js';

/**
 * Inlines small partials, resolves margins and merges text. `isPart` tells that other programs
 * call the main template, with margins of their own. `longestInlined` is in characters.
 */
export function optimise(program: Program, isPart: boolean, longestInlined = Infinity): Program {
  if (program.partials.size === 0 && !isPart) return program;
  const hasMargins = isPart || [program.main, ...program.partials.values()].some(indentsACall);
  const provided = providedNames(program);
  const mayBeProvided = (name: string): boolean => isPart || provided.has(name);
  const rewrite = (unit: Unit, inherits: boolean): Unit => ({
    ...unit,
    body: specialise(
      unit.body,
      program,
      { inherits, text: '' },
      { hasMargins, mayBeProvided, longestInlined },
    ),
  });
  const specialised = {
    main: rewrite(program.main, isPart),
    partials: new Map(
      [...program.partials].map(([source, unit]) => [source, rewrite(unit, hasMargins)]),
    ),
  };
  return program.partials.size > 0
    ? withIndentedPartials(specialised, longestInlined)
    : specialised;
}

function indentsACall({ body }: Unit): boolean {
  let indents = false;
  walk(body, (node) => {
    indents ||=
      (node.type === 'lateInclude' && !node.route) ||
      (node.type !== 'print' && 'margin' in node && node.margin.text !== '');
  });
  return indents;
}
