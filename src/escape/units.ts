// Gathers the pieces of a unit into one tag, whose text is judged whole while rendering.
import { BODY, TEXT_OF_BODY, type Expression } from '../ir/expressions.js';
import { NO_MARGIN, type Body, type Node, type Print } from '../ir/nodes.js';
import { walk } from '../ir/walk.js';
import { EARLIER, LeavesUnit, NO_HINDSIGHT, Refusal, type ValueSite, type Unit } from './format.js';
import { joined, type Context, type Pass, type Walked } from './pass.js';
import { agreed, printingIn, union, type States } from './states.js';
import { extentOf, read, textLike, walkNode } from './walk.js';
import { Value } from './value.js';

/** The nodes of a unit, from its first tag on. */
interface Run {
  readonly steps: readonly Walked[];
  readonly end: States;
  /** How much of the text after the steps belongs to it too. */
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

/** A node of a body, and what stands around it. */
export interface Cursor {
  readonly nodes: readonly Node[];
  readonly index: number;
  /** The fixed text just before it. */
  readonly written: string;
}

/** A unit as one tag, and how much of its body that stands for. */
export interface Gathered {
  readonly walked: Walked;
  /** How many nodes, from the cursor on. */
  readonly count: number;
  /** How many characters at the end of the text before those, and at the start of the text after. */
  readonly lead: number;
  readonly tail: number;
}

/** The unit that starts at a node, if one does and it holds a value. */
export function gatherUnit(
  pass: Pass,
  cursor: Cursor,
  entry: States,
  context: Context,
): Gathered | undefined {
  const { nodes, index, written } = cursor;
  const first = nodes[index]!;
  const found = unitsAt(pass, first, entry);
  const [unit] = found;
  if (!unit) return undefined;
  const { steps, end, tail } = runFrom(pass, nodes, index, entry, { ...context, unit: unit.kind });
  const content = joined(steps, end);
  const isRefused = content.nodes.some((node) => pass.errors.has(node));
  const holdsValue = content.firstTag !== undefined || content.runsFills || isRefused;
  if (!holdsValue && !content.mayLeaveGap) return undefined;
  const isAlone = steps.length === 1 && tail === 0 && found.every(({ lead }) => lead === 0);
  if (isAlone && unit.splitsByBranch && first.type !== 'print' && !('listOf' in first))
    return undefined;

  // Its start must be the same in every state, and lie within the text before it.
  const isCut = found.some(
    ({ kind, lead }) =>
      kind !== unit.kind || lead !== unit.lead || lead === EARLIER || lead > written.length,
  );
  if (isCut && (unit.isOptional || !holdsValue)) return undefined;
  if (isCut) throw new Refusal(unit.advice);

  const next = nodes[index + steps.length];
  const following = next?.type === 'text' ? next.text : undefined;
  const [head, rest] = [written.slice(written.length - unit.lead), following?.slice(0, tail) ?? ''];
  const closed = close(pass, unit, read(pass, end, textLike(next ?? first, rest), context));

  const [firstValue, firstTag = unknownTag()] = content.firstTag ?? [];
  const tag = { ...firstTag, indent: context.indent, next: following?.slice(tail) };
  const mark = pass.format.units!.markerOf?.(unit.kind);
  const textsIn = (text: string): Node[] =>
    text === '' ? [] : [textLike(first, mark?.(text) ?? text)];
  const outside = (): Expression =>
    printingIn(pass.format, entry, { ...tag, unit: undefined }).text;
  // A node's span must lie in its own template, and the first value may be in a partial.
  const blamed = firstValue?.span[0] === first.span[0] ? firstValue : first;
  const pieces = [...textsIn(head), ...content.nodes, ...textsIn(rest)];
  const print = printOf(found, pieces, tag, blamed, isAlone ? outside : undefined);
  if (context.margin !== '' && holdsMargin(print.body ?? [])) pass.countsMargins = true;
  const walked = { ...content, nodes: [print], end: closed };
  return { walked, count: steps.length, lead: head.length, tail: rest.length };
}

/** For each state that has one, the unit that a node would be part of. */
function unitsAt({ format: { units } }: Pass, node: Node, states: States): Unit[] {
  if (!units || node.type === 'text' || node.type === 'let') return [];
  const isBlock = node.type !== 'print' || node.body !== undefined;
  const found = states.flatMap((state) => units.at(state, isBlock) ?? []);
  return node.type === 'lineStart' && found[0] && found[0].lead <= 0 ? [] : found;
}

function close({ format }: Pass, unit: Unit, end: States): States {
  const closed = union(end.map((state) => format.units!.close(state)));
  if (unit.mustEnd && closed.some((state) => format.units!.at(state)?.kind === unit.kind))
    throw new Refusal(unit.advice);
  return closed;
}

/** Whether a unit's pieces start a line, for which its partial's margin is spelt out. */
function holdsMargin(pieces: Body): boolean {
  let holds = false;
  walk(pieces, (node) => {
    holds ||= node.type === 'text' ? node.text.includes('\n') : 'fills' in node;
  });
  return holds;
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
