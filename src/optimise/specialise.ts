import type { Expression } from '../ir/expressions.js';
import { offerTaken } from '../ir/includes.js';
import { withSpan } from '../ir/leaves.js';
import {
  NO_MARGIN,
  NOTHING,
  type Body,
  type Fill,
  type Include,
  type Margin,
  type Node,
  type Slot,
} from '../ir/nodes.js';
import { holdsAny } from '../ir/operands.js';
import { isMissing, type Program } from '../ir/program.js';
import { childrenOf, expressionsOf, walk } from '../ir/walk.js';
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
  /** The bodies that are being inlined around it. One within itself would bind its bindings twice. */
  readonly open: readonly Body[];
  /** The fills that are known to be on offer, innermost first. */
  readonly offers: readonly Offer[];
  /** Whether those are all, so that it is known what a slot runs. */
  readonly knowsAllOffers: boolean;
}

interface Offer {
  readonly fill: Fill;
  /** Those that were on offer where it was written. */
  readonly outer: readonly Offer[];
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
  isOutermost: boolean,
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
      } else if (node.type === 'slot' && at.knowsAllOffers) {
        placeSlot(node, at, out);
      } else if (node.type === 'provide') {
        const body = place(node.body, offering(node.fills.toReversed(), at));
        if (mayRunFills(body))
          out.push({ ...withBodiesPlaced({ ...node, body: NOTHING }, at), body });
        else for (const each of body) out.push(each);
      } else {
        out.push(withBodiesPlaced(node, at));
      }
    }
    return out;
  }

  function withBodiesPlaced<Some extends Node>(node: Some, at: Placement): Some {
    // A function gets the text of a block without a margin.
    const inner = node.type === 'print' ? { ...at, margin: NO_MARGIN } : at;
    const inFill = {
      ...at,
      margin: { inherits: hasMargins, text: '' },
      via: undefined,
      offers: [],
      knowsAllOffers: false,
    };
    return {
      ...node,
      ...('fills' in node && {
        fills: node.fills.map((fill) => ({ ...fill, body: place(fill.body, inFill) })),
      }),
      ...('body' in node && node.body && { body: place(node.body, inner) }),
      ...('otherwise' in node && node.otherwise && { otherwise: place(node.otherwise, inner) }),
    };
  }

  function placeSlot(node: Slot, at: Placement, out: Node[]): void {
    const offer = offerTaken(node, at.offers);
    if (!offer) place(node.body, at, out);
    else if (!fits(offer.fill.body, node, at)) out.push(withBodiesPlaced(node, at));
    else
      place(offer.fill.body, { ...inlinedAt(node, offer.fill.body, at), offers: offer.outer }, out);
  }

  function placeInclude(given: Include, at: Placement, out: Node[]): void {
    const needsNoRoute =
      given.fills.length === 0 && !isMissing(given.target) && !mayBeProvided(given.name);
    const node = needsNoRoute ? { ...given, route: undefined } : given;
    const { span, name, context, fills } = node;
    const inlined = node.route ? fillToInline(node, at) : templateToInline(node, at);
    const body = inlined && place(inlined, offering(fills, inlinedAt(node, inlined, at)));
    // What is left to run its fills would find them only if the include stays.
    if (!body || (fills.length > 0 && mayRunFills(body)))
      return void out.push(withBodiesPlaced(node, at));
    if (!context)
      for (const each of body)
        if (each.type === 'text') addText(out, each.text, each.span);
        else out.push(each);
    else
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

  function templateToInline(node: Include, at: Placement): Body | undefined {
    const { target, required, fills } = node;
    if (isMissing(target)) return required ? undefined : [];
    const { body, isFinite } = program.partials.get(target)!;
    const { length } = target.text;
    if (!isFinite || length > Math.min(charactersLeft, longestInlined)) return undefined;
    return (fills.length === 0 || at.knowsAllOffers) && fits(body, node, at, length)
      ? body
      : undefined;
  }

  /** An inline partial sees the scopes and the fills around its own tag, which must not differ here. */
  function fillToInline(node: Include, at: Placement): Body | undefined {
    const offer = node.fills.length === 0 && longestInlined > 0 && offerTaken(node, at.offers);
    if (!offer) return undefined;
    const { body, span } = offer.fill;
    const between = at.offers.slice(0, at.offers.indexOf(offer));
    const isAlike =
      between.every(({ fill }) => fill.span[0] === span[0]) && !readsOuterScopes(body);
    return isAlike && fits(body, node, at) ? body : undefined;
  }

  /** Charges for a body even if it then proves too large, so that the measuring is bounded too. */
  function fits(
    body: Body,
    { margin }: Include | Slot,
    at: Placement,
    sourceLength?: number,
  ): boolean {
    if (nodesLeft <= 0 || at.open.length > INLINED_DEPTH || at.open.includes(body)) return false;
    charactersLeft -= sourceLength ?? 0;
    walk(body, (node) => {
      if (node.type === 'lineStart') charactersLeft -= margin.text.length;
      else if (node.type !== 'text') nodesLeft--;
      else if (sourceLength === undefined) charactersLeft -= node.text.length;
    });
    return nodesLeft >= 0 && charactersLeft >= 0;
  }

  return place(body, {
    margin,
    via: undefined,
    open: [body],
    offers: [],
    knowsAllOffers: isOutermost,
  });
}

const inlinedAt = ({ margin, span }: Include | Slot, body: Body, at: Placement): Placement => ({
  ...at,
  margin,
  via: span,
  open: [...at.open, body],
});

const offering = (fills: readonly Fill[], at: Placement): Placement => ({
  ...at,
  offers: [...fills.map((fill) => ({ fill, outer: at.offers })), ...at.offers],
});

const hasNode = (body: Body, test: (node: Node) => boolean): boolean =>
  body.some((node) => test(node) || hasNode(childrenOf(node), test));

const mayRunFills = (body: Body): boolean =>
  hasNode(body, ({ type }) => type === 'slot' || type === 'include' || type === 'lateInclude');

const leavesScope = (value: Expression): boolean =>
  value.type === 'lookup' || (value.type === 'call' && value.means === 'outerItem');

const readsOuterScopes = (body: Body): boolean =>
  hasNode(body, (node) => expressionsOf(node).some((value) => holdsAny(value, leavesScope)));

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
