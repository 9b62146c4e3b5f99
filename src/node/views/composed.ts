// A layout with its page in place of `{{{body}}}`. They are one program, so the page is streamed
// within the layout, and its values are escaped for the place where it stands.
import type { Dialect, ParseContext } from '../../dialects/dialect.js';
import type { PartialFile, PartialLoader, Partials } from '../../engine/options/options.js';
import { call, DATA } from '../../ir/expressions.js';
import { NO_MARGIN, type Body, type Include, type Node } from '../../ir/nodes.js';
import { walk, withBodies } from '../../ir/walk.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { member, missing } from '../../runtime/data/member.js';
import { CALLERS_BLOCK } from '../../runtime/parts.js';

/** No tag can spell these, and no file has them. */
const PAGE = '\0page';
const LAYOUT = '\0layout';

export function partialsWith(
  partials: Partials | undefined,
  page: Source,
  layout: Source,
): Partials {
  const fileOf = ({ name, text }: Source): PartialFile => ({ filename: name, source: text });
  const files = new Map([
    [PAGE, fileOf(page)],
    [LAYOUT, fileOf(layout)],
  ]);
  const load = (name: string, from: string): ReturnType<PartialLoader> => {
    if (files.has(name)) return files.get(name);
    const found = typeof partials === 'function' ? partials(name, from) : member(partials, name);
    return found === missing ? undefined : (found as string);
  };
  return typeof partials === 'function' ? Object.assign(load, partials) : load;
}

export const isRaw = (node: Node): boolean =>
  node.type === 'print' &&
  node.value.type === 'asText' &&
  !node.value.byPlace &&
  !node.value.escape &&
  !node.body;

const isPlaceOfPage = (node: Node): boolean =>
  node.type === 'include'
    ? node.name === CALLERS_BLOCK
    : node.type === 'print' && isRaw(node) && /^(@root\.)?body$/.test(node.name);

const including = (name: string, span: Span, context: ParseContext): Include => ({
  type: 'include',
  span,
  name: name === PAGE ? 'body' : 'layout',
  target: context.include(name, span),
  required: true,
  margin: NO_MARGIN,
  fills: [],
});

/** What stands in each of the layout's places for its page. */
export type Placing = (span: Span, context: ParseContext, isNested: boolean) => Node;

export const asInclude: Placing = (span, context, isNested) => ({
  ...including(PAGE, span, context),
  context: isNested ? DATA : undefined,
});

const bodyOf = (data: { readonly body: string }): string => data.body;

/** For a page that has been rendered first. */
export const asText: Placing = (span) => ({
  type: 'print',
  span,
  name: 'body',
  value: { ...call(bodyOf, DATA), givesText: true },
  margin: NO_MARGIN,
});

export const layingOut = (dialect: Dialect, layout: Source, place: Placing): Dialect => ({
  ...dialect,
  parse(source, context) {
    const parsed = dialect.parse(source, context);
    if (source.name !== layout.name) return parsed;
    // A layout that has a place outside its loops means an item's own `body` within them.
    const ofItems = new Set<Node>();
    let hasOwnPlace = false;
    walk(parsed, (node) => {
      if (node.type === 'section')
        walk(
          node.body,
          (inner) => void ('name' in inner && inner.name === 'body' && ofItems.add(inner)),
        );
      hasOwnPlace ||= isPlaceOfPage(node) && !ofItems.has(node);
    });
    const placed = (body: Body, isNested: boolean): Body =>
      body.map((node): Node => {
        if (isPlaceOfPage(node) && !(hasOwnPlace && ofItems.has(node)))
          return place(node.span, context, isNested);
        if (node.type === 'text' || (node.type === 'print' && !node.body)) return node;
        const keepsScope = node.type === 'condition' || node.type === 'indent';
        return withBodies(node, (inner) => placed(inner, isNested || !keepsScope));
      });
    return placed(parsed, false);
  },
});

export const providesPartials = (page: Body): boolean => page[0]?.type === 'provide';

/** Reads this very source as no more than its inline partials, around the layout. */
export const providingToLayout = (dialect: Dialect, page: Source): Dialect => ({
  ...dialect,
  parse(source, context) {
    const parsed = dialect.parse(source, context);
    const [first] = parsed;
    if (source !== page || first?.type !== 'provide') return parsed;
    return [{ ...first, body: [including(LAYOUT, [source, 0, 0], context)] }];
  },
});
