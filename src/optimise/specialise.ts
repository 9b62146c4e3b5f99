import { withSpan } from '../ir/leaves.js';
import {
  NO_MARGIN,
  NOTHING,
  type Body,
  type Include,
  type Margin,
  type Node,
} from '../ir/nodes.js';
import { isMissing, type Program } from '../ir/program.js';
import { walk } from '../ir/walk.js';
import type { Span } from '../runtime/errors/span.js';
import { addIncludes } from '../runtime/errors/template-error.js';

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

/** What is known of the whole program. */
interface Facts {
  readonly hasMargins: boolean;
  readonly longestInlined: number;
  readonly mayBeProvided: (name: string) => boolean;
}

/** Rewrites one template's body for a known margin, with what it includes inlined. */
export function specialise(
  body: Body,
  program: Program,
  margin: Margin,
  { hasMargins, mayBeProvided, longestInlined }: Facts,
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
      } else if (node.type === 'include') {
        placeInclude(node, at, out);
      } else {
        out.push(withBodiesPlaced(node, at));
      }
    }
    return out;
  }

  function withBodiesPlaced<Some extends Node>(node: Some, at: Placement): Some {
    // A function gets the text of a block without a margin.
    const inner = node.type === 'print' ? { ...at, margin: NO_MARGIN } : at;
    const inFill = { ...at, margin: { inherits: hasMargins, text: '' }, via: undefined };
    return {
      ...node,
      ...('fills' in node && {
        fills: node.fills.map((fill) => ({ ...fill, body: place(fill.body, inFill) })),
      }),
      ...('body' in node && node.body && { body: place(node.body, inner) }),
      ...('otherwise' in node && node.otherwise && { otherwise: place(node.otherwise, inner) }),
    };
  }

  function placeInclude(given: Include, at: Placement, out: Node[]): void {
    const needsNoRoute =
      given.fills.length === 0 && !isMissing(given.target) && !mayBeProvided(given.name);
    const node = needsNoRoute ? { ...given, route: undefined } : given;
    const { span, name, margin, context } = node;
    const inlined = !node.route && bodyToInline(node, at);
    if (!inlined) return void out.push(withBodiesPlaced(node, at));
    const body = place(inlined, { margin, via: span, depth: at.depth + 1 }, context ? [] : out);
    if (context)
      out.push({
        type: 'section',
        span,
        name,
        value: context,
        runsOn: 'anything',
        body,
        otherwise: NOTHING,
      });
  }

  function bodyToInline(
    { target, required, fills, margin }: Include,
    at: Placement,
  ): Body | undefined {
    if (isMissing(target)) return required ? undefined : [];
    const template = program.partials.get(target)!;
    const isTooLong =
      target.text.length > Math.min(charactersLeft, longestInlined) || nodesLeft <= 0;
    if (!template.isFinite || fills.length > 0 || at.depth >= INLINED_DEPTH || isTooLong)
      return undefined;
    // Charged even if it then proves too large, so that the measuring is bounded too.
    charactersLeft -= target.text.length;
    walk(template.body, ({ type }) => {
      if (type === 'lineStart') charactersLeft -= margin.text.length;
      else if (type !== 'text') nodesLeft--;
    });
    return nodesLeft >= 0 && charactersLeft >= 0 ? template.body : undefined;
  }

  return place(body, { margin, via: undefined, depth: 0 });
}

function relocate(original: Node, { margin, via }: Placement): Node {
  const { span } = original;
  const node = withSpan(original, via ? [span[0], span[1], span[2], via, addIncludes] : span);
  if (!('margin' in node) || !node.margin.inherits) return node;
  return { ...node, margin: { inherits: margin.inherits, text: margin.text + node.margin.text } };
}

function addText(out: Node[], text: string, span: Span): void {
  const last = out.at(-1);
  if (last?.type === 'text') out[out.length - 1] = { ...last, text: last.text + text };
  else if (text !== '') out.push({ type: 'text', span, text });
}
