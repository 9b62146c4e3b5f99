import { unclosedTag } from '../../runtime/errors/catalogue.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import type { ParseContext } from '../dialect.js';
import { recover } from '../shared/recover.js';
import { readTag, type LinaTag } from './tag.js';

/** A tag, or text if it has none. */
export interface Piece {
  readonly span: Span;
  readonly tag?: LinaTag;
}

const COMMENT: LinaTag = { kind: 'comment', name: '', formatters: [] };

const commentStart = /\{*\{\{--/y;

export function scan(
  source: Source,
  context: Pick<ParseContext, 'report'>,
  take: (piece: Piece) => void,
): void {
  const { text } = source;
  const lastCommentEnd = text.lastIndexOf('--}}');

  /** Without its closer, `{{--` starts a name. */
  function commentAt(first: number): number | undefined {
    commentStart.lastIndex = first;
    const isComment = lastCommentEnd > first && commentStart.test(text);
    return isComment && commentStart.lastIndex <= lastCommentEnd
      ? commentStart.lastIndex - 4
      : undefined;
  }

  for (let position = 0; position < text.length;) {
    const found = text.indexOf('{{', position);
    const comment = found < 0 ? undefined : commentAt(found);
    const start = found < 0 ? text.length : (comment ?? lastOpening(text, found));
    if (start > position) take({ span: [source, position, start] });
    if (found < 0) break;

    const brace = text.indexOf('}', start + 2);
    if (comment !== undefined) {
      position = text.indexOf('--}}', start + 4) + 4;
      take({ span: [source, start, position], tag: COMMENT });
    } else if (brace >= 0 && text[brace + 1] === '}') {
      position = brace + 2;
      const span: Span = [source, start, position];
      const tag = recover(context, () => readTag(text.slice(start + 2, brace), span));
      if (tag) take({ span, tag });
    } else {
      position = brace < 0 ? text.length : brace + 1;
      context.report(unclosedTag([source, start, position], '}}'));
    }
  }
}

const upToName = /[^:}]*\{\{/y;

/** Generated code is full of braces, so those before a tag's own two are text. */
function lastOpening(text: string, first: number): number {
  upToName.lastIndex = first;
  upToName.test(text);
  const last = upToName.lastIndex - 2;
  // Anything but braces between the two means that the first tag was left open.
  return last === first || /^[\s{]*$/.test(text.slice(first, last)) ? last : first;
}
