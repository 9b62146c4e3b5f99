import type { Program, LinkedTemplate } from '../ir/program.js';
import { providedNames, walk } from '../ir/walk.js';
import { specialise } from './specialise.js';

/** Inlines small partials, resolves their margins and merges text. */
export function inlinePartials(
  program: Program,
  isPart: boolean,
  longestInlined = Infinity,
): Program {
  const provided = providedNames(program);
  if (program.partials.size === 0 && provided.size === 0 && !isPart) return program;
  const hasMargins = isPart || [program.main, ...program.partials.values()].some(indentsACall);
  const mayBeProvided = (name: string): boolean => isPart || provided.has(name);
  const rewrite = (template: LinkedTemplate, inherits: boolean): LinkedTemplate => ({
    ...template,
    body: specialise(
      template.body,
      program,
      { inherits, text: '' },
      !isPart && template === program.main,
      { hasMargins, mayBeProvided, longestInlined },
    ),
  });
  return {
    main: rewrite(program.main, isPart),
    partials: new Map(
      [...program.partials].map(([source, template]) => [source, rewrite(template, hasMargins)]),
    ),
  };
}

function indentsACall({ body }: LinkedTemplate): boolean {
  let indents = false;
  walk(body, (node) => {
    indents ||=
      (node.type === 'lateInclude' && !node.route) ||
      (node.type !== 'print' && 'margin' in node && node.margin.text !== '');
  });
  return indents;
}
