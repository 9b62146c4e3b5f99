// Text and value tags are nearly all of a template. In a huge one they hold little but their place,
// and work out the rest when asked.
import type { Source, Span } from '../runtime/errors/span.js';
import type { Expression } from './expressions.js';
import { NO_MARGIN, type Margin, type Node, type Print, type Text } from './nodes.js';

export const isHuge = ({ text }: Source): boolean => text.length > 500_000;

/** Text that stands in its source as it prints. */
class VerbatimText implements Text {
  constructor(
    private readonly source: Source,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get type(): 'text' {
    return 'text';
  }

  get span(): Span {
    return [this.source, this.start, this.end];
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }
}

/** A tag that is written as an earlier one is. */
class RepeatedPrint implements Print {
  constructor(
    private readonly first: Print,
    private readonly start: number,
  ) {}

  get type(): 'print' {
    return 'print';
  }

  get span(): Span {
    const [source, start, end] = this.first.span;
    return [source, this.start, this.start + end - start];
  }

  get name(): string {
    return this.first.name;
  }

  get value(): Expression {
    return this.first.value;
  }

  get margin(): Margin {
    return this.first.margin;
  }
}

export function textNode(span: Span, text: string): Text {
  const [source, start, end] = span;
  return isHuge(source) && source.text.slice(start, end) === text
    ? new VerbatimText(source, start, end)
    : { type: 'text', span, text };
}

export function print(span: Span, name: string, value: Expression, margin = NO_MARGIN): Print {
  return { type: 'print', span, name, value, margin };
}

/** A plain copy of a node. A spread alone would lose what a lean one works out. */
export function withSpan(node: Node, span: Span): Node {
  if (node instanceof VerbatimText) return { type: 'text', span, text: node.text };
  if (node instanceof RepeatedPrint) return print(span, node.name, node.value, node.margin);
  return { ...node, span };
}

export const MOST_SHARED = 50_000;

/**
 * Makes value tags that read alike share one expression, in a huge source. One serves only tags
 * whose text alone tells what they mean.
 */
export function sharing(source: Source): (node: Print) => Print {
  if (!isHuge(source)) return (node) => node;
  const known = new Map<string, Print>();
  return (node) => {
    const { span, name, margin } = node;
    const tag = source.text.slice(span[1], span[2]);
    const first = known.get(tag);
    // After a change of delimiters, the same text can name something else.
    const isSame = first?.name === name;
    if (isSame && first.margin === margin) return new RepeatedPrint(first, span[1]);
    const own = isSame ? print(span, name, first.value, margin) : node;
    if (known.size < MOST_SHARED) known.set(tag, own);
    return own;
  };
}
