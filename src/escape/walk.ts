// Walks a body as a reader of the output would walk its text. Fixed text moves the reader's state,
// and at a value the state picks the escape.
import {
  NO_MARGIN,
  type Body,
  type Indent,
  type Node,
  type Print,
  type Text,
} from '../ir/nodes.js';
import { withSpan } from '../ir/leaves.js';
import { walkBlock } from './blocks.js';
import { isDeadEnd, startOfDeadEnd } from './causes.js';
import { Doubt, LeavesUnit, type ValueSite } from './format.js';
import { PLAIN_TEXT, walkAsPlainText, walkAsValue } from './helper-blocks.js';
import { walkInclude, walkProvide, walkSlot } from './includes.js';
import { joined, type Context, type Pass, type Walked } from './pass.js';
import { keyOf, printingIn, union, type States } from './states.js';
import { gatherUnit, type Gathered } from './units.js';
import { escaped, Value } from './value.js';

export function walkBody(pass: Pass, body: Body, entry: States, context: Context): Walked {
  if (body.length === 0) return joined([], entry);
  return pass.remembered(body, keyOf([entry, context]), () =>
    walkNodes(pass, withTextMerged(body), entry, context),
  );
}

function walkNodes(pass: Pass, nodes: Body, entry: States, context: Context): Walked {
  const steps: Walked[] = [];
  let states = entry;
  // What the last unit has taken from the start of the text after it.
  let taken = 0;
  for (let index = 0; index < nodes.length;) {
    const given = nodes[index]!;
    const left = taken > 0 ? textLike(given, (given as Text).text.slice(taken)) : given;
    const node = respelt(pass, left, states, context);
    const previous = steps.at(-1)?.nodes[0];
    const written =
      previous?.type === 'text' && nodes[index - 1]?.type === 'text' ? previous.text : '';
    let unit: Gathered | undefined;
    const step = pass.attempt(node, states, () => {
      if (context.unit === undefined)
        unit = gatherUnit(pass, { nodes, index, written }, states, context);
      return unit?.walked ?? walkNode(pass, node, states, context, nodes[index + 1]);
    });
    if (unit?.lead)
      steps[steps.length - 1] = leaf(textLike(previous!, written.slice(0, -unit.lead)), states);
    steps.push(step);
    states = step.end;
    taken = unit?.tail ?? 0;
    index += unit?.count ?? 1;
  }
  return joined(steps, states);
}

function respelt(pass: Pass, node: Node, [state]: States, { unit }: Context): Node {
  if (node.type !== 'text' || !pass.format.respelt || unit !== undefined) return node;
  return textLike(node, pass.format.respelt(state, node.text, pass.hindsightAt(node)));
}

function withTextMerged(body: Body): Node[] {
  const nodes: Node[] = [];
  for (const node of body) {
    const last = nodes.at(-1);
    if (node.type === 'text' && last?.type === 'text')
      nodes[nodes.length - 1] = textLike(last, last.text + node.text);
    else nodes.push(node);
  }
  return nodes;
}

export const textLike = ({ span }: Node, text: string): Text => ({ type: 'text', span, text });

export function walkNode(
  pass: Pass,
  node: Node,
  states: States,
  context: Context,
  next?: Node,
): Walked {
  const plain = context.unit === PLAIN_TEXT && walkAsPlainText(pass, node, states, context, next);
  if (plain) return plain;
  switch (node.type) {
    case 'text':
      return vouchedFor(pass, walkText(pass, node, states, context), context);
    case 'lineStart': {
      const margin = speltMargin(context);
      return leaf(
        margin ? textLike(node, margin) : node,
        read(pass, states, textLike(node, context.margin), context),
      );
    }
    case 'let':
      return leaf(node, states);
    case 'print':
      if (!node.body) return walkPrint(pass, node, states, context, next);
      return (
        walkAsValue(pass, node, states, context, next) ??
        vouchedFor(pass, walkBlock(pass, node, states, context), context)
      );
    case 'condition':
    case 'section':
      return withGapMarked(pass, walkBlock(pass, node, states, context), states, context);
    case 'indent':
      return walkIndent(pass, node, states, context);
    case 'include':
    case 'lateInclude':
      return walkInclude(pass, node, states, context);
    case 'slot':
      return walkSlot(pass, node, states, context);
    case 'wait':
      throw new TypeError('waits are marked after escapes are chosen');
    case 'provide':
      return walkProvide(pass, node, states, context);
  }
}

export const leaf = (node: Node, end: States): Walked => ({ ...joined([], end), nodes: [node] });

/** Fixed text, a raw tag or a helper's result, with the marks that its unit needs. */
function vouchedFor({ format }: Pass, walked: Walked, { unit, isSeenByHelper }: Context): Walked {
  const mark = unit !== undefined && !isSeenByHelper && format.units?.markerOf?.(unit);
  if (!mark) return walked;
  const node = walked.nodes[0] as Text | Print;
  const marked =
    node.type === 'text'
      ? textLike(node, mark(node.text))
      : { ...withSpan(node, node.span), value: { ...escaped(mark, node.value), onlyMarks: true } };
  return { ...walked, nodes: [marked] };
}

function withGapMarked({ format }: Pass, block: Walked, entry: States, context: Context): Walked {
  if (context.unit === undefined || context.isSeenByHelper) return block;
  const units = entry.map((state) => format.units?.at(state, true));
  if (units.some((unit) => unit?.kind !== context.unit || unit?.beforeBlock === undefined))
    return block;
  const mark = units[0]!.beforeBlock;
  const before = mark ? [textLike(block.nodes[0]!, mark)] : [];
  return { ...block, nodes: [...before, ...block.nodes], mayLeaveGap: true };
}

function walkText(pass: Pass, node: Text, states: States, context: Context): Walked {
  const end = read(pass, states, node, context);
  if (isDeadEnd(pass.format, end))
    pass.deadEnd = startOfDeadEnd(pass.format, node, states, context.indent) ?? pass.deadEnd;
  return leaf(node, end);
}

export function read(pass: Pass, states: States, node: Text, context: Context): States {
  const { text } = node;
  if (text === '') return states;
  pass.spend(text.length * states.length);
  if (context.unit !== undefined && extentOf(pass, states, text, context) < text.length)
    throw new LeavesUnit();
  let doubt: Doubt | undefined;
  const ends = states.flatMap((state) => {
    try {
      return pass.format.read(state, text, context.indent, pass.hindsightAt(node));
    } catch (error) {
      if (!(error instanceof Doubt)) throw error;
      doubt = error;
      return [];
    }
  });
  if (doubt && ends.length === 0) throw doubt;
  return union(ends);
}

/** How much of a text goes on with the unit that is being gathered. */
export const extentOf = (
  { format }: Pass,
  states: States,
  text: string,
  { unit, indent }: Context,
): number => Math.min(...states.map((state) => format.units!.extent(state, text, unit!, indent)));

export function tagOf(
  pass: Pass,
  node: Print,
  value: Value,
  { indent, unit, isSeenByHelper }: Context,
  next: Node | undefined,
): ValueSite {
  return {
    value,
    next: next?.type === 'text' ? next.text : undefined,
    indent,
    unit,
    hindsight: pass.hindsightAt(node),
    isSeenByHelper: isSeenByHelper ?? false,
    written: [],
  };
}

/** A unit's body is run as a function's block is, without a margin. So there it is spelt out. */
export const speltMargin = ({ margin, unit }: Context): string | undefined =>
  unit === undefined || margin === '' ? undefined : margin;

function walkPrint(
  pass: Pass,
  node: Print,
  states: States,
  context: Context,
  next: Node | undefined,
): Walked {
  const { value } = node;
  if (value.type !== 'asText' || !value.byPlace)
    return vouchedFor(
      pass,
      leaf(node, union(...states.map((state) => pass.format.afterRaw(state)))),
      context,
    );
  return walkValue(pass, node, tagOf(pass, node, new Value(value), context, next), states, context);
}

export function walkValue(
  pass: Pass,
  node: Print,
  tag: ValueSite,
  states: States,
  context: Context,
): Walked {
  const { span, name } = node;
  const { text, after, takesMargin, risk, countsColumns, isMarked } = printingIn(
    pass.format,
    states,
    tag,
  );
  // No helper may see a mark. Outside the unit, the block's values are judged by themselves or refused.
  if (isMarked && tag.isSeenByHelper) throw new LeavesUnit();
  pass.countsMargins ||= countsColumns === true && context.margin !== '';
  const print: Print = {
    type: 'print',
    span,
    name,
    value: text,
    margin: takesMargin ? node.margin : NO_MARGIN,
  };
  pass.lastValue = span;
  if (risk) pass.risks.set(node, risk);
  return { ...leaf(print, after), firstTag: [node, tag] };
}

function walkIndent(pass: Pass, node: Indent, states: States, context: Context): Walked {
  const { indentation } = pass.format;
  const isMeasured = indentation?.outdent !== undefined;
  // Where the width does not matter, all widths share one analysis, and so recursion ends.
  const indent = isMeasured ? context.indent + node.text : indentation ? ' ' : '';
  const entry = read(pass, states, textLike(node, node.text), context);
  const walked = walkBody(pass, node.body, entry, { ...context, indent });
  const end = walked.end.map((state) => indentation?.outdent?.(state, node.text.length) ?? state);
  return { ...walked, nodes: [{ ...node, body: walked.nodes }], end: union(end) };
}
