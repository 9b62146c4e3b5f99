// Gathers the pieces of a unit into one tag, whose text is judged whole while rendering.
import { BODY, TEXT_OF_BODY, type Expression } from '../ir/expressions.js';
import { NO_MARGIN, type Node, type Print } from '../ir/nodes.js';
import { walk } from '../ir/walk.js';
import { EARLIER, LeavesUnit, NO_HINDSIGHT, Refusal, type ValueSite, type Unit } from './format.js';
import { joined, type Context, type Pass, type Walked } from './pass.js';
import { agreed, printingIn, union, type States } from './states.js';
import { extentOf, leaf, read, textLike, walkNode } from './walk.js';
import { Value } from './value.js';

/** The nodes of a unit, from its first tag on. */
interface Run {
  readonly steps: readonly Walked[];
  readonly end: States;
  readonly lastIndex: number;
  /** How much of the text after `lastIndex` belongs to it too. */
  readonly tail: number;
}

function runFrom(
  pass: Pass,
  nodes: readonly Node[],
  first: number,
  entry: States,
  context: Context,
): Run {
  const steps: Walked[] = [];
  const stopAt = (count: number, tail: number): Run => ({
    steps: steps.slice(0, count),
    end: steps[count - 1]?.end ?? entry,
    lastIndex: first + count - 1,
    tail,
  });
  for (let node; (node = nodes[first + steps.length]) && node.type !== 'let';) {
    const states = steps.at(-1)?.end ?? entry;
    const tail = node.type === 'text' ? extentOf(pass, states, node.text, context) : Infinity;
    if (node.type === 'text' && tail < node.text.length) return stopAt(steps.length, tail);
    try {
      const next = nodes[first + steps.length + 1];
      steps.push(pass.attempt(node, states, () => walkNode(pass, node, states, context, next)));
    } catch (error) {
      if (error instanceof LeavesUnit) break;
      throw error;
    }
  }
  // Spaces or a colon at the end of a text were part of the unit only if it had gone on.
  const last = steps.length > 1 ? nodes[first + steps.length - 1] : undefined;
  if (last?.type !== 'text') return stopAt(steps.length, 0);
  const tail = extentOf(pass, steps.at(-2)!.end, last.text + '\n', context);
  return stopAt(steps.length - 1, Math.min(tail, last.text.length));
}

/**
 * The unit that starts at a node, if one does and it holds a value. It takes its fixed text from
 * the last of the steps `before`, and from the text in `nodes` that follows it.
 */
export function walkUnit(
  pass: Pass,
  nodes: Node[],
  index: number,
  before: Walked[],
  entry: States,
  context: Context,
): (Walked & { readonly lastIndex: number }) | undefined {
  const { units } = pass.format;
  const first = nodes[index]!;
  const isBlock = first.type !== 'print' || first.body !== undefined;
  const found =
    units && first.type !== 'text' && first.type !== 'let'
      ? entry.flatMap((state) => units.at(state, isBlock) ?? [])
      : [];
  const [unit] = found;
  if (!unit || (first.type === 'lineStart' && unit.lead <= 0)) return undefined;
  const { steps, end, lastIndex, tail } = runFrom(pass, nodes, index, entry, {
    ...context,
    unit: unit.kind,
  });
  const content = joined(steps, end);
  const isRefused = content.nodes.some((node) => pass.errors.has(node));
  const holdsValue = content.firstTag !== undefined || content.runsFills || isRefused;
  if (!holdsValue && !content.mayLeaveGap) return undefined;
  const isAlone = steps.length === 1 && tail === 0 && found.every(({ lead }) => lead === 0);
  if (isAlone && unit.splitsByBranch && first.type !== 'print' && !('listOf' in first))
    return undefined;

  const previous = before.at(-1)?.nodes[0];
  const written =
    previous?.type === 'text' && nodes[index - 1]?.type === 'text' ? previous.text : '';
  const isCut = found.some(
    ({ kind, lead }) =>
      kind !== unit.kind || lead !== unit.lead || lead === EARLIER || lead > written.length,
  );
  if (isCut && (unit.isOptional || !holdsValue)) return undefined;
  if (isCut) throw new Refusal(unit.advice);
  const next = nodes[lastIndex + 1];
  const following = next?.type === 'text' ? next.text : undefined;
  const [head, rest] = [written.slice(written.length - unit.lead), following?.slice(0, tail) ?? ''];
  const closed = union(
    read(pass, end, textLike(next ?? first, rest), context).map((state) => units!.close(state)),
  );
  if (unit.mustEnd && closed.some((state) => units!.at(state)?.kind === unit.kind))
    throw new Refusal(unit.advice);

  const [firstValue, firstTag] = content.firstTag ?? [];
  // A node's span must lie in its own template, and the first value may be in a partial.
  const blamed = firstValue?.span[0] === first.span[0] ? firstValue : first;
  const tag = {
    ...(firstTag ?? unknownTag()),
    indent: context.indent,
    next: following?.slice(tail),
  };
  const textsIn = (text: string): Node[] =>
    text === '' ? [] : [textLike(first, units!.markerOf?.(unit.kind)?.(text) ?? text)];
  const outside = (): Expression =>
    printingIn(pass.format, entry, { ...tag, unit: undefined }).text;
  const print = printOf(
    found,
    [...textsIn(head), ...content.nodes, ...textsIn(rest)],
    tag,
    blamed,
    isAlone ? outside : undefined,
  );

  if (context.margin !== '')
    walk(print.body ?? [], (node) => {
      pass.countsMargins ||= node.type === 'text' ? node.text.includes('\n') : 'fills' in node;
    });
  if (head)
    before[before.length - 1] = leaf(textLike(previous!, written.slice(0, -head.length)), entry);
  if (rest) nodes[lastIndex + 1] = textLike(next!, following!.slice(tail));
  return { ...content, nodes: [print], end: closed, lastIndex };
}

/** For a unit whose values are all in a fill, which is walked elsewhere. */
function unknownTag(): ValueSite {
  const value = new Value({ type: 'asText', value: BODY, toText: String, strict: false });
  return {
    value,
    next: undefined,
    indent: '',
    unit: undefined,
    hindsight: NO_HINDSIGHT,
    isSeenByHelper: false,
    written: [],
  };
}

/** `alone` prints the first value by itself, if that is all of the unit. */
function printOf(
  units: readonly Unit[],
  pieces: readonly Node[],
  tag: ValueSite,
  blamed: Node,
  alone: (() => Expression) | undefined,
): Print {
  const [only] = pieces;
  const base = {
    type: 'print',
    span: blamed.span,
    name: 'name' in blamed ? blamed.name : '',
    margin: NO_MARGIN,
  } as const;
  if (alone && only?.type === 'print' && !only.body)
    return {
      ...base,
      value: agreed(
        units.map((unit) => unit.whole?.(tag, alone) ?? unit.finish(only.value, tag, pieces)),
      ),
    };
  return {
    ...base,
    value: agreed(units.map((unit) => unit.finish(TEXT_OF_BODY, tag, pieces))),
    body: pieces,
  };
}
