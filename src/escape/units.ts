// Gathers the pieces of a unit into one tag, whose text is judged whole while rendering.
import { BODY, call, SCOPE } from '../ir/expressions.js';
import { NO_MARGIN, type Node, type Print } from '../ir/nodes.js';
import { isTag } from '../ir/walk.js';
import { runBlock } from '../runtime/parts.js';
import { EARLIER, Refusal, type Tag, type Unit } from './format.js';
import { joined, LeavesUnit, type Context, type Pass, type Walked } from './pass.js';
import { agreed, union, type States } from './states.js';
import { leaf, read, textLike, walkNode } from './walk.js';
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
  outer: Context,
): Run {
  const context = { ...outer, isInUnit: true };
  const steps: Walked[] = [];
  let end = entry;
  let index = first;
  for (let node; (node = nodes[index]); index++) {
    if (node.type === 'text') {
      const tail = Math.min(...end.map((state) => pass.format.units!.extent(state, node.text)));
      if (tail < node.text.length) return { steps, end, lastIndex: index - 1, tail };
    }
    try {
      const states = end;
      steps.push(
        pass.attempt(node, states, () => walkNode(pass, node, states, context, nodes[index + 1])),
      );
      end = steps.at(-1)!.end;
    } catch (error) {
      if (error instanceof LeavesUnit) break;
      throw error;
    }
  }
  return { steps, end, lastIndex: index - 1, tail: 0 };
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
  const found = units && isTag(first) ? entry.flatMap((state) => units.at(state) ?? []) : [];
  const [unit] = found;
  if (!unit) return undefined;
  const { steps, end, lastIndex, tail } = runFrom(pass, nodes, index, entry, context);
  const content = joined(steps, end);
  if (!content.firstTag && !content.runsFills) return undefined;
  const isAlone = steps.length === 1 && tail === 0 && found.every(({ lead }) => lead === 0);
  if (isAlone && unit.splitsByBranch && first.type !== 'print' && !('listOf' in first))
    return undefined;

  const previous = before.at(-1)?.nodes[0];
  const written =
    previous?.type === 'text' && nodes[index - 1]?.type === 'text' ? previous.text : '';
  if (found.some(({ lead }) => lead !== unit.lead || lead === EARLIER || lead > written.length))
    throw new Refusal(unit.advice);
  const next = nodes[lastIndex + 1];
  const following = next?.type === 'text' ? next.text : undefined;
  const [head, rest] = [written.slice(written.length - unit.lead), following?.slice(0, tail) ?? ''];
  const closed = union(read(pass, end, rest, context).map((state) => units!.close(state)));

  const [blamed, firstTag] = content.firstTag ?? [first, undefined];
  const tag = { ...(firstTag ?? unknownTag(context)), next: following?.slice(tail) };
  const textsIn = (text: string): Node[] => (text === '' ? [] : [textLike(first, text)]);
  const print = printOf(
    found,
    [...textsIn(head), ...content.nodes, ...textsIn(rest)],
    tag,
    blamed,
    isAlone,
  );

  if (head)
    before[before.length - 1] = leaf(textLike(previous!, written.slice(0, -head.length)), entry);
  if (rest) nodes[lastIndex + 1] = textLike(next!, following!.slice(tail));
  return { ...content, nodes: [print], end: closed, lastIndex };
}

/** For a unit whose values are all in a fill, which is walked elsewhere. */
function unknownTag({ indent }: Context): Tag {
  const value = new Value({ type: 'asText', value: BODY, toText: String, strict: false });
  return { value, next: undefined, indent };
}

function printOf(
  units: readonly Unit[],
  pieces: readonly Node[],
  tag: Tag,
  blamed: Node,
  isAlone: boolean,
): Print {
  const [only] = pieces;
  const base = {
    type: 'print',
    span: blamed.span,
    name: 'name' in blamed ? blamed.name : '',
    margin: NO_MARGIN,
  } as const;
  if (isAlone && only?.type === 'print' && !only.body)
    return {
      ...base,
      value: agreed(units.map((unit) => unit.whole?.(tag) ?? unit.finish(only.value, tag))),
    };
  const text = { ...call(runBlock, BODY, SCOPE), givesText: true };
  return { ...base, value: agreed(units.map((unit) => unit.finish(text, tag))), body: pieces };
}
