// A layout with its page in place of `{{{body}}}`. They are one program, so the page is streamed
// within the layout, and its values are escaped for the place where it stands.
import type { Dialect } from '../../dialects/dialect.js';
import type { PartialFile, PartialLoader, Partials } from '../../engine/options/options.js';
import { DATA } from '../../ir/expressions.js';
import { NO_MARGIN, type Body, type Node } from '../../ir/nodes.js';
import { withBodies } from '../../ir/walk.js';
import { CALLERS_BLOCK } from '../../runtime/calls/routes.js';
import type { Source } from '../../runtime/errors/span.js';
import { member, missing } from '../../runtime/data/member.js';
import { FileError } from '../file-error.js';

/** No tag can spell it, and no file has it. */
const PAGE = '\0page';

export function partialsWithPage(partials: Partials | undefined, page: PartialFile): Partials {
  const load = (name: string, from: string): ReturnType<PartialLoader> => {
    if (name === PAGE) return page;
    const found = typeof partials === 'function' ? partials(name, from) : member(partials, name);
    return found === missing ? undefined : (found as string);
  };
  return typeof partials === 'function' ? Object.assign(load, partials) : load;
}

function isPlaceOfPage(node: Node): boolean {
  if (node.type === 'include') return node.name === CALLERS_BLOCK;
  const isRaw =
    node.type === 'print' &&
    node.value.type === 'asText' &&
    !node.value.byPlace &&
    !node.value.escape;
  return isRaw && !node.body && /^(@root\.)?body$/.test(node.name);
}

export const layingOut = (dialect: Dialect, layout: Source): Dialect => ({
  ...dialect,
  parse(source, context) {
    const parsed = dialect.parse(source, context);
    if (source !== layout) return parsed;
    let isPlaced = false;
    const placed = (body: Body, isNested: boolean): Body =>
      body.map((node): Node => {
        const { span } = node;
        if (isPlaceOfPage(node)) {
          isPlaced = true;
          const target = context.include(PAGE, span);
          return {
            type: 'include',
            span,
            name: 'body',
            target,
            required: true,
            margin: NO_MARGIN,
            fills: [],
            context: isNested ? DATA : undefined,
          };
        }
        if (node.type === 'text' || (node.type === 'print' && !node.body)) return node;
        const keepsScope = node.type === 'condition' || node.type === 'indent';
        return withBodies(node, (inner) => placed(inner, isNested || !keepsScope));
      });
    const body = placed(parsed, false);
    if (isPlaced) return body;
    throw new FileError(
      'this layout has no place for its page. Write {{{body}}}, with three braces.',
      source.name,
    );
  },
});
