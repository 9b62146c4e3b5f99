// Text and value tags are nearly all of a template. In a huge one they do without a span of their
// own, which would be most of their memory.
import type { Source, Span } from '../runtime/errors/span.js';
import type { Expression } from './expressions.js';
import { NO_MARGIN, type Margin, type Print, type Text } from './nodes.js';

export const isHuge = ({ text }: Source): boolean => text.length > 500_000;

class Leaf {
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;

  constructor(span: Span) {
    [this.source, this.start, this.end] = span;
  }

  get span(): Span {
    return [this.source, this.start, this.end];
  }
}

class LeanText extends Leaf implements Text {
  readonly type = 'text';

  constructor(
    span: Span,
    readonly text: string,
  ) {
    super(span);
  }
}

class LeanPrint extends Leaf implements Print {
  readonly type = 'print';

  constructor(
    span: Span,
    readonly name: string,
    readonly value: Expression,
    readonly margin: Margin,
  ) {
    super(span);
  }
}

export const textNode = (span: Span, text: string): Text =>
  isHuge(span[0]) ? new LeanText(span, text) : { type: 'text', span, text };

export function print(span: Span, name: string, value: Expression, margin = NO_MARGIN): Print {
  return isHuge(span[0])
    ? new LeanPrint(span, name, value, margin)
    : { type: 'print', span, name, value, margin };
}

const MOST_SHARED = 50_000;

/**
 * Makes value tags that read alike share one expression, in a huge source. One serves only tags
 * whose text alone tells what they mean.
 */
export function sharing(source: Source): (node: Print) => Print {
  if (!isHuge(source)) return (node) => node;
  const known = new Map<string, Print>();
  return (node) => {
    const { span, margin } = node;
    const tag = source.text.slice(span[1], span[2]);
    const first = known.get(tag);
    // After a change of delimiters, the same text can name something else.
    if (first?.name === node.name) return new LeanPrint(span, first.name, first.value, margin);
    if (known.size < MOST_SHARED) known.set(tag, node);
    return node;
  };
}
