import { call, guard, SPAN, type Lookup } from '../../ir/expressions.js';
import { isHuge, sharing } from '../../ir/leaves.js';
import {
  NO_MARGIN,
  NOTHING,
  type Body,
  type Fill,
  type Margin,
  type Node,
} from '../../ir/nodes.js';
import { operation } from '../../ir/traits.js';
import { ANY_LIST } from '../../runtime/data/scope.js';
import { hasContent, truthyListOf } from '../../runtime/sections.js';
import type { ParseContext } from '../dialect.js';
import { draining } from '../shared/huge.js';
import { NO_STAGES, print, printed } from '../shared/print.js';
import { addGap, AS_WRITTEN, dedented, indentationAt, type Layout } from './lines.js';
import { lambdaRules, lookupOf, rawBodyOf } from './lookup.js';
import type { Document, Tag } from './scan.js';

/** The IR of a scanned template, by the rules of the spec. */
export function lower({ source, tags, last }: Document, context: ParseContext): Body {
  const { strict } = context;
  const escaped = { escape: context.escape ?? 'html', strict };
  const shared = sharing(source);
  const unescaped = { escape: false, strict } as const;

  function lowerTags(list: Tag[], layout: Layout, body: Node[]): Node[] {
    for (const tag of isHuge(source) ? draining(list) : list) {
      const ownsLead = isSlotAloneOnLine(tag);
      const gap = ownsLead ? { ...tag.before, end: tag.before.end - tag.lead!.length } : tag.before;
      addGap(body, source, gap, !tag.standalone && !ownsLead, layout);
      const node = lowerTag(tag, layout);
      if (node) body.push(node);
    }
    return body;
  }

  function bodyOf({ children, close }: Tag, layout: Layout, body: Node[] = []): Body {
    lowerTags(children, layout, body);
    if (close) addGap(body, source, close.before, !close.standalone, layout);
    return body;
  }

  function spelt({ span, close }: Tag, lookup: Lookup): Lookup {
    context.spell?.(lookup, span);
    if (close) context.spell?.(lookup, close.span);
    return lookup;
  }

  function lowerTag(tag: Tag, layout: Layout): Node | undefined {
    const { name, span } = tag;
    switch (tag.sigil) {
      case 'name':
      case '&': {
        const value = spelt(tag, lookupOf(name, strict, lambdaRules.value));
        return shared(
          print(span, name, printed(value, NO_STAGES, tag.sigil === '&' ? unescaped : escaped)),
        );
      }
      case '#': {
        const value = spelt(tag, lookupOf(name, strict, lambdaRules.section, rawBodyOf(tag)));
        const body = bodyOf(tag, layout);
        return {
          type: 'section',
          span,
          name,
          value,
          runsOn: 'truthy',
          listOf: truthyListOf,
          iterates: true,
          label: ANY_LIST,
          body,
          otherwise: NOTHING,
        };
      }
      case '^': {
        const value = guard(
          spelt(tag, lookupOf(name, false, lambdaRules.test)),
          'object',
          (found) => call(operation({ hasContent }), found, SPAN),
        );
        return {
          type: 'condition',
          span,
          name,
          value,
          negated: true,
          body: bodyOf(tag, layout),
          otherwise: NOTHING,
        };
      }
      case '>':
      case '<':
        return lowerInclude(tag, layout);
      case '$':
        return lowerSlot(tag, layout);
      case '!': {
        const start = source.text.indexOf(name, span[1] + tag.delimiters[0].length);
        return void context.comment?.([source, start, start + name.length]);
      }
      case '=':
      case '/':
        return undefined;
    }
  }

  function lowerInclude(tag: Tag, layout: Layout): Node {
    const { name, span, standalone, lead, children } = tag;
    const margin = standalone ? marginOf(lead ?? '', layout) : NO_MARGIN;
    const fills = children.filter(({ sigil }) => sigil === '$').map(lowerFill);
    const inclusion = { span, required: strict, margin, fills };
    if (!name.startsWith('*'))
      return { type: 'include', name, target: context.include(name, span), ...inclusion };
    const key = name.slice(1).trim();
    const value = printed(spelt(tag, lookupOf(key, strict, lambdaRules.value)), NO_STAGES, {
      escape: false,
      strict: false,
    });
    return {
      type: 'lateInclude',
      name: `*${key}`,
      value,
      among: context.includeLate(span),
      ...inclusion,
    };
  }

  function lowerFill(tag: Tag): Fill {
    const { name, span, standalone } = tag;
    const dedent = standalone ? indentationAt(source.text, tag.after.start).length : 0;
    const body = bodyOf(tag, { hasMargin: true, dedent });
    const startsLine = !standalone && body.length > 0;
    return { name, span, body: startsLine ? [{ type: 'lineStart', span }, ...body] : body };
  }

  function lowerSlot(tag: Tag, layout: Layout): Node {
    const { name, span, lead = '' } = tag;
    const opening: Node[] = [];
    let margin = NO_MARGIN;
    if (tag.standalone) {
      margin = marginOf(indentationAt(source.text, tag.after.start), layout);
    } else if (isSlotAloneOnLine(tag)) {
      margin = marginOf(lead, layout);
      addGap(opening, source, { start: span[1] - lead.length, end: span[1] }, true, layout);
    }
    return { type: 'slot', span, name, margin, body: bodyOf(tag, layout, opening) };
  }

  /** Such a slot is indented by the whitespace before it, though its line stays. */
  function isSlotAloneOnLine({ sigil, standalone, lead, close }: Tag): boolean {
    if (sigil !== '$' || standalone || lead?.trim() !== '' || !close) return false;
    const lineEnd = /[ \t]*(\r?\n|$)/y;
    lineEnd.lastIndex = close.span[2];
    return lineEnd.test(source.text);
  }

  const layout = context.isPart ? { hasMargin: true, dedent: 0 } : AS_WRITTEN;
  const body = lowerTags(tags, layout, []);
  addGap(body, source, last, false, layout);
  return body;
}

function marginOf(indentation: string, { hasMargin, dedent }: Layout): Margin {
  return { inherits: hasMargin, text: dedented(indentation, dedent) };
}
