import { textNode } from '../../ir/leaves.js';
import type { Margin, Node } from '../../ir/nodes.js';
import { tooLarge } from '../../runtime/errors/catalogue.js';
import type { Span } from '../../runtime/errors/span.js';
import { MOST_SOURCE_CHARACTERS } from '../bounds.js';

/** Appends text to a body, with a margin after each of its newlines. */
export type AddText = (body: Node[], text: string, margin: Margin, span: Span) => void;

/** One for each source, since it counts how much the margins have added. */
export function textAdder(): AddText {
  let added = 0;
  return (body, text, margin, span) => {
    if (text === '') return;
    if (!margin.inherits && margin.text === '') {
      body.push(textNode(span, text));
      return;
    }
    const lines = text.split('\n');
    added += (lines.length - 1) * margin.text.length;
    if (added > MOST_SOURCE_CHARACTERS) {
      throw tooLarge(span, 'characters of indentation', MOST_SOURCE_CHARACTERS);
    }
    if (!margin.inherits) {
      body.push(textNode(span, lines.join('\n' + margin.text)));
      return;
    }
    lines.forEach((line, index) => {
      if (index > 0) body.push({ type: 'lineStart', span });
      const piece = (index > 0 ? margin.text : '') + line + (index < lines.length - 1 ? '\n' : '');
      if (piece !== '') body.push(textNode(span, piece));
    });
  };
}
