import { NO_MARGIN, type Body, type Include, type Margin, type Node } from '../ir/nodes.js';
import { isMissing, type Program } from '../ir/program.js';
import { walk } from '../ir/walk.js';
import type { Span } from '../runtime/span.js';
import { addIncludes } from '../runtime/template-error.js';

// Inlining adds at most this much to one template, so code stays linear in the source.
const INLINED_NODES = 1000;
const INLINED_CHARACTERS = 100_000;
const INLINED_DEPTH = 8;

/** Where a body is being placed. */
interface Placement {
  /** What the body's own margin is there. */
  readonly margin: Margin;
  /** The include tag that it replaces. */
  readonly via: Span | undefined;
  readonly depth: number;
}

/** Rewrites one template's body for a known margin, with what it includes inlined. */
export function specialise(
  body: Body,
  program: Program,
  margin: Margin,
  hasMargins: boolean,
): Body {
  let nodesLeft = INLINED_NODES;
  let charactersLeft = INLINED_CHARACTERS;

  function place(nodes: Body, at: Placement, out: Node[] = []): Node[] {
    for (const original of nodes) {
      const node = relocate(original, at);
      if (node.type === 'text') {
        addText(out, node.text, node.span);
      } else if (node.type === 'lineStart') {
        if (at.margin.inherits) out.push(node);
        addText(out, at.margin.text, node.span);
      } else if ('fills' in node) {
        const inlined = node.type === 'include' && bodyToInline(node, at);
        const inFill = { ...at, margin: { inherits: hasMargins, text: '' }, via: undefined };
        if (inlined)
          place(inlined, { margin: node.margin, via: node.span, depth: at.depth + 1 }, out);
        else
          out.push({
            ...node,
            fills: node.fills.map((fill) => ({ ...fill, body: place(fill.body, inFill) })),
          });
      } else if ('body' in node) {
        const inner = node.type === 'wrap' ? { ...at, margin: NO_MARGIN } : at;
        out.push({ ...node, body: place(node.body, inner) });
      } else {
        out.push(node);
      }
    }
    return out;
  }

  function bodyToInline(
    { target, required, fills, margin }: Include,
    at: Placement,
  ): Body | undefined {
    if (isMissing(target)) return required ? undefined : [];
    const unit = program.partials.get(target)!;
    const isTooLong = target.text.length > charactersLeft || nodesLeft <= 0;
    if (!unit.isFinite || fills.length > 0 || at.depth >= INLINED_DEPTH || isTooLong)
      return undefined;
    // Charged even if it then proves too large, so that the measuring is bounded too.
    charactersLeft -= target.text.length;
    walk(unit.body, ({ type }) => {
      if (type === 'lineStart') charactersLeft -= margin.text.length;
      else if (type !== 'text') nodesLeft--;
    });
    return nodesLeft >= 0 && charactersLeft >= 0 ? unit.body : undefined;
  }

  return place(body, { margin, via: undefined, depth: 0 });
}

function relocate(node: Node, { margin, via }: Placement): Node {
  const span: Span = via ? [node.span[0], node.span[1], node.span[2], via, addIncludes] : node.span;
  if (!('margin' in node) || !node.margin.inherits) return via ? { ...node, span } : node;
  return {
    ...node,
    span,
    margin: { inherits: margin.inherits, text: margin.text + node.margin.text },
  };
}

function addText(out: Node[], text: string, span: Span): void {
  const last = out.at(-1);
  if (last?.type === 'text') out[out.length - 1] = { ...last, text: last.text + text };
  else if (text !== '') out.push({ type: 'text', span, text });
}
