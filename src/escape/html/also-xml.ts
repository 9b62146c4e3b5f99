// An SVG or XHTML file is a page, and must be well-formed XML too.
import { SPAN, type Expression } from '../../ir/expressions.js';
import { alsoXml, withValues, xmlComment } from '../../runtime/places/xml.js';
import type { Format, Printing } from '../format.js';
import { escaped } from '../value.js';
import type { Html } from './state.js';

function asXml({ mode, pending }: Html, { text, rank }: Printing<Html>): Expression {
  if (mode === 'comment') return escaped(xmlComment, text, pending === '-', SPAN);
  const isAttribute = mode === 'value' || mode === 'beforeValue';
  return escaped(
    alsoXml,
    rank?.[0] === 'names' ? escaped(withValues, text) : text,
    isAttribute,
    SPAN,
  );
}

export const alsoAsXml = (page: Format<Html>): Format<Html> => ({
  ...page,
  start: { ...page.start, isXml: true },
  print(state, tag) {
    const printing = page.print(state, tag);
    const isInComment = state.mode === 'comment';
    return {
      ...printing,
      text: asXml(state, printing),
      ...(isInComment && { rank: ['comment', +(state.pending === '-')] }),
    };
  },
});
