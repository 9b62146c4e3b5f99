import { textNode } from '../../ir/leaves.js';
import type { Node } from '../../ir/nodes.js';
import type { Source } from '../../runtime/errors/span.js';
import type { Gap } from './scan.js';

/** How the lines of a body are indented. */
export interface Layout {
  /** Whether the body may be given a margin. */
  readonly hasMargin: boolean;
  /** How much leading whitespace each line loses: a fill is indented by its slot instead. */
  readonly dedent: number;
}

export const AS_WRITTEN: Layout = { hasMargin: false, dedent: 0 };

/** Appends a gap's text. `tagFollows` tells that its last line goes on with a tag. */
export function addGap(
  body: Node[],
  source: Source,
  { start, end }: Gap,
  tagFollows: boolean,
  { hasMargin, dedent }: Layout,
): void {
  const text = source.text.slice(start, end);
  if (!hasMargin) {
    if (text !== '') body.push(textNode([source, start, end], text));
    return;
  }
  let position = start;
  const lines = text.split('\n');
  lines.forEach((content, index) => {
    const isLast = index === lines.length - 1;
    let line = isLast ? content : content + '\n';
    const span = [source, position, (position += line.length)] as const;
    if (span[1] === 0 || source.text[span[1] - 1] === '\n') {
      const isEmpty = isLast ? content === '' && !tagFollows : content === '' || content === '\r';
      if (!isEmpty) body.push({ type: 'lineStart', span });
      line = dedented(line, dedent);
    }
    if (line !== '') body.push(textNode(span, line));
  });
}

export function dedented(line: string, dedent: number): string {
  let cut = 0;
  while (cut < dedent && (line[cut] === ' ' || line[cut] === '\t')) cut++;
  return line.slice(cut);
}

/** The indentation of the first line that is not blank, or else of the last. */
export function indentationAt(text: string, lineStart: number): string {
  const blank = /\s*/y;
  blank.lastIndex = lineStart;
  const whitespace = blank.exec(text)![0];
  return whitespace.slice(whitespace.lastIndexOf('\n') + 1);
}
