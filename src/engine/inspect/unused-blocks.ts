import { walkReached } from '../../ir/includes.js';
import type { Body } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { walk } from '../../ir/walk.js';
import { likelySlip } from '../../runtime/errors/catalogue.js';
import { suggest } from '../../runtime/errors/suggest.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';

/** The slots in a body and in all that it includes. Nothing, if one of those cannot be known. */
function slotsUnder(body: Body, program: Program): Set<string> | undefined {
  const names = new Set<string>();
  let isKnown = true;
  walkReached(program, body, {
    visit(node) {
      if (node.type === 'slot') names.add(node.name);
      else if ('fills' in node) isKnown &&= node.type === 'include' && !isMissing(node.target);
    },
  });
  return isKnown ? names : undefined;
}

/** Blocks that a template gives its parent, which has no place for them. They print nothing. */
export function findUnusedBlocks(program: Program): TemplateError[] {
  const found: TemplateError[] = [];
  walk(program.main.body, (node) => {
    if (node.type !== 'include' || node.route || node.fills.length === 0 || isMissing(node.target))
      return;
    const slots = slotsUnder(program.partials.get(node.target)!.body, program);
    for (const { name, span } of node.fills) {
      if (slots && !slots.has(name))
        found.push(
          likelySlip(span, `"${node.name}" has no block "${name}"${suggest(name, slots)}`),
        );
    }
  });
  return found;
}
