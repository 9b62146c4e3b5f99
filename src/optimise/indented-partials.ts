// A partial that is indented, but too large or too deep to inline, is copied with its margin written in.
import type { Body, Node } from '../ir/nodes.js';
import { isMissing, type Program, type LinkedTemplate } from '../ir/program.js';
import { walkProgram, withBodies } from '../ir/walk.js';
import type { Source } from '../runtime/errors/span.js';
import { resolveIndent } from './indentation.js';

// Recursion has a new margin at each level. Past these bounds, a margin is added while rendering.
const MOST_COPIES_OF_ONE = 8;
const COPIED_CHARACTERS = 200_000;

const isLeaf = (node: Node): boolean =>
  node.type === 'text' || (node.type === 'print' && !node.body);

/** The innermost first, so that each knows as much as can be known of its body's end. */
const resolved = (body: Body): Body =>
  body.flatMap((node) => {
    const own = isLeaf(node) ? node : withBodies(node, resolved);
    return own.type === 'indent' ? resolveIndent(own) : own;
  });

export function resolveIndents(program: Program, longest: number): Program {
  let hasIndents = false;
  walkProgram(program, ({ type }) => void (hasIndents ||= type === 'indent'));
  if (!hasIndents) return program;
  const resolvedUnit = (template: LinkedTemplate): LinkedTemplate => ({
    ...template,
    body: resolved(template.body),
  });
  const main = resolvedUnit(program.main);
  const partials = new Map(
    Array.from(program.partials, ([source, template]) => [source, resolvedUnit(template)]),
  );
  const all = new Map(partials);
  const copies = new Map<Source, Map<string, Source>>();
  let charactersLeft = COPIED_CHARACTERS;

  function rewrite(node: Node): Node {
    if (isLeaf(node)) return node;
    const [include, ...more] = node.type === 'indent' ? node.body : [];
    const isFixed = include?.type === 'include' && !include.route && include.fills.length === 0;
    if (node.type !== 'indent' || !isFixed || more.length > 0 || isMissing(include.target))
      return withBodies(node, rewriteBody);

    const { target } = include;
    const known = copies.get(target) ?? new Map<string, Source>();
    const margins = `${node.text}\n${node.outer ?? ''}`;
    if (!known.has(margins)) {
      if (
        known.size === MOST_COPIES_OF_ONE ||
        target.text.length > Math.min(longest, charactersLeft)
      )
        return node;
      charactersLeft -= target.text.length;
      const [source, template] = [{ ...target }, partials.get(target)!];
      copies.set(target, known.set(margins, source));
      all.set(source, { ...template, body: resolveIndent({ ...node, body: template.body }) });
    }
    return { ...include, target: known.get(margins)! };
  }
  const rewriteBody = (body: Body): Body => body.map(rewrite);
  const rewriteUnit = (template: LinkedTemplate): LinkedTemplate => ({
    ...template,
    body: rewriteBody(template.body),
  });

  const rewritten = rewriteUnit(main);
  // This meets the copies too, as they are added.
  for (const [source, template] of all) all.set(source, rewriteUnit(template));
  return { main: rewritten, partials: all };
}
