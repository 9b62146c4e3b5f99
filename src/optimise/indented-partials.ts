// A partial that is indented, but too large or too deep to inline, is copied with its margin written in.
import type { Body, Node } from '../ir/nodes.js';
import { isMissing, type Program, type LinkedTemplate } from '../ir/program.js';
import { walk, walkProgram, withBodies } from '../ir/walk.js';
import type { Source } from '../runtime/errors/span.js';
import { resolveIndent, withLentKept } from './indentation.js';

// Recursion has a new margin at each level. Past these bounds, a margin is added while rendering.
const MOST_COPIES_OF_ONE = 8;
const COPIED_CHARACTERS = 400_000;
const CHARACTERS_A_TAG = 100;

function sizeOf(body: Body): number {
  let size = 0;
  walk(body, (node) => void (size += node.type === 'text' ? node.text.length : CHARACTERS_A_TAG));
  return size;
}

const isLeaf = (node: Node): boolean =>
  node.type === 'text' || (node.type === 'print' && !node.body);

/** The innermost first, so that each knows as much as can be known of its body's end. */
const resolved = (body: Body): Body =>
  body.flatMap((node) => {
    const own = isLeaf(node) ? node : withBodies(withLentKept(node), resolved);
    return own.type === 'indent' ? resolveIndent(own) : own;
  });

export function resolveIndents(program: Program, longest: number): Program {
  let hasIndents = false;
  walkProgram(program, ({ type }) => void (hasIndents ||= type === 'indent'));
  if (!hasIndents || longest < 0) return program;
  const resolvedTemplate = (template: LinkedTemplate): LinkedTemplate => ({
    ...template,
    body: resolved(template.body),
  });
  const main = resolvedTemplate(program.main);
  const partials = new Map(
    Array.from(program.partials, ([source, template]) => [source, resolvedTemplate(template)]),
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
      if (known.size === MOST_COPIES_OF_ONE || target.text.length > longest || charactersLeft < 0)
        return node;
      const [source, template] = [{ ...target }, partials.get(target)!];
      charactersLeft -= sizeOf(template.body);
      copies.set(target, known.set(margins, source));
      all.set(source, { ...template, body: resolveIndent({ ...node, body: template.body }) });
    }
    return { ...include, target: known.get(margins)! };
  }
  const rewriteBody = (body: Body): Body => body.map(rewrite);
  const rewriteTemplate = (template: LinkedTemplate): LinkedTemplate => ({
    ...template,
    body: rewriteBody(template.body),
  });

  const rewritten = rewriteTemplate(main);
  // This meets the copies too, as they are added.
  for (const [source, template] of all) all.set(source, rewriteTemplate(template));
  return { main: rewritten, partials: all };
}
