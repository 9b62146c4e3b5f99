import { sharing, textNode } from '../../ir/leaves.js';
import type { Body, Node, Print } from '../../ir/nodes.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import type { ParseContext } from '../dialect.js';
import { recover } from './recover.js';

/** The body of a template that has no blocks: its tags, and the text between them. */
export function flatBody<Tag extends { readonly start: number; readonly end: number }>(
  source: Source,
  scan: (text: string, take: (tag: Tag) => void) => void,
  context: ParseContext,
  lower: (tag: Tag, at: Span) => Print,
): Body {
  const body: Node[] = [];
  let start = 0;
  const textUpTo = (end: number): void => {
    if (end === start) return;
    body.push(textNode([source, start, end], source.text.slice(start, end)));
  };
  const shared = sharing(source);
  scan(source.text, (tag) => {
    textUpTo(tag.start);
    const node = recover(context, () => lower(tag, [source, tag.start, tag.end]));
    if (node) body.push(shared(node));
    start = tag.end;
  });
  textUpTo(source.text.length);
  return body;
}
