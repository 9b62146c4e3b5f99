// Conditions, loops, and the blocks of helpers.
import type { Expression } from '../ir/expressions.js';
import { positionOf } from '../ir/names.js';
import {
  NOTHING,
  type Body,
  type Condition,
  type Node,
  type Print,
  type Section,
} from '../ir/nodes.js';
import { splitAfterLets } from '../ir/walk.js';
import { ANY_LIST } from '../runtime/data/scope.js';
import { Refusal } from './format.js';
import { joined, type Context, type Pass, type Walked } from './pass.js';
import { placesOf, union, type States } from './states.js';
import { walkBody } from './walk.js';

type Block = Condition | Section | Print;

const isHelper = ({ type, value }: Block): boolean => type === 'print' && value.type !== 'capture';

export function walkBlock(pass: Pass, node: Block, entry: States, context: Context): Walked {
  const { value } = node;
  const isPlain = entry.every((state) => pass.format.isPlain(state));
  // A function gets the text of a block without a margin.
  const isInUnit = context.unit !== undefined && isHelper(node);
  const inner: Context =
    node.type === 'print'
      ? { ...context, margin: '', ...(isInUnit && { isSeenByHelper: true }) }
      : context;
  const [body, otherwise, end] = walkBranches(pass, node, entry, inner, isPlain);
  checkSamePlace(pass, entry, end, 'the branches of this block end in different places');
  const lambda = value.type === 'lookup' && !isPlain && value.lambda?.withoutText;
  const own = { ...node, value: lambda ? { ...value, lambda, call: lambda.call } : value };
  const branches = { body: body.nodes, ...(node.otherwise && { otherwise: otherwise.nodes }) };
  return { ...joined([body, otherwise], end), nodes: [{ ...own, ...branches }] };
}

function walkBranches(
  pass: Pass,
  node: Block,
  entry: States,
  context: Context,
  isPlain: boolean,
): [body: Walked, otherwise: Walked, end: States] {
  const once = (body: Body = NOTHING): Walked => walkBody(pass, body, entry, context);
  const repeated = (body: Body = NOTHING): Walked => walkLoop(pass, node, body, entry, context);
  // Both branches of a helper may open a tag, if it chooses between them as `if` does.
  const chooses = (): boolean =>
    isPlain &&
    !!node.otherwise?.length &&
    [node.body, node.otherwise].every(
      (branch) => !once(branch).end.some((state) => pass.format.isPlain(state)),
    );
  if (isHelper(node) && !chooses()) {
    const [body, otherwise] = [repeated(node.body), repeated(node.otherwise)];
    return [body, otherwise, union(entry, body.end, otherwise.end)];
  }
  const repeats = 'listOf' in node;
  const [body, otherwise] = [(repeats ? repeated : once)(node.body), once(node.otherwise)];
  const alwaysRuns =
    node.type === 'print'
      ? !isHelper(node)
      : node.type === 'section' && !repeats && node.runsOn === 'anything';
  return [body, otherwise, union(body.end, alwaysRuns ? [] : otherwise.end)];
}

/** Refuses a block that leaves the place less certain than it found it. */
export function checkSamePlace({ format }: Pass, entry: States, end: States, fault: string): void {
  const places = placesOf(format, end);
  if (places.length > placesOf(format, entry).length)
    throw new Refusal(`${fault}: in ${places.join(', and in ')}. Close within it what it opens.`);
}

/** A body that may run again from where it ended. */
function walkLoop(pass: Pass, node: Block, whole: Body, entry: States, context: Context): Walked {
  const { format } = pass;
  const walk = (nodes: Body, states: States): Walked => walkBody(pass, nodes, states, context);
  const [lets, body] = splitAfterLets(whole);
  // A separator before all items but the first, or after all but the last, is known to part them.
  const lead = node.type === 'section' ? separatorIn(node, body[0], 'first') : undefined;
  const trail =
    node.type === 'section' && body.length > 1 ? separatorIn(node, body.at(-1), 'last') : undefined;
  const core = lead || trail ? body.slice(lead ? 1 : 0, trail ? -1 : undefined) : body;

  for (let again: States = []; ;) {
    const first = walk(lead?.atEnd ?? NOTHING, entry);
    const later = walk(lead?.between ?? NOTHING, again.length > 0 ? again : entry);
    const item = walk(core, union(first.end, later.end));
    const [last, more] = [
      walk(trail?.atEnd ?? NOTHING, item.end),
      walk(trail?.between ?? NOTHING, item.end),
    ];
    checkSamePlace(
      pass,
      entry,
      union(entry, more.end),
      'this block may repeat, but it starts and ends in different places',
    );
    const restarts = more.end.flatMap((end) =>
      entry.map((start) => format.repeat?.(end, start) ?? end),
    );
    const next = union(again, restarts);
    if (next.length > again.length) {
      again = next;
      continue;
    }
    const nodes = [
      ...lets,
      ...(lead?.rebuilt(first, later) ?? []),
      ...item.nodes,
      ...(trail?.rebuilt(last, more) ?? []),
    ];
    return { ...joined([first, later, item, last, more], last.end), nodes };
  }
}

/** A condition on an item's being the first, or the last, of its loop. */
interface Separator {
  /** What it prints at that end of the list, and what between two items. */
  readonly atEnd: Body;
  readonly between: Body;
  rebuilt(atEnd: Walked, between: Walked): Node[];
}

function separatorIn(
  loop: Section,
  node: Node | undefined,
  end: 'first' | 'last',
): Separator | undefined {
  const part =
    node?.type === 'condition' || node?.type === 'section'
      ? positionTested(loop, node.value)
      : undefined;
  // The index is true for all items but the first.
  if (part !== end && part !== (end === 'last' ? 'notLast' : 'index')) return undefined;
  const block = node as Condition | Section;
  const runsAtEnd = (part === end) !== (block.type === 'condition' && block.negated);
  const inOrder = <Branch>(a: Branch, b: Branch): [Branch, Branch] => (runsAtEnd ? [a, b] : [b, a]);
  const [atEnd, between] = inOrder(block.body, block.otherwise);
  return {
    atEnd,
    between,
    rebuilt(...walked) {
      const [body, otherwise] = inOrder(...walked);
      return [{ ...block, body: body.nodes, otherwise: otherwise.nodes }];
    },
  };
}

function positionTested(loop: Section, test: Expression): string | undefined {
  if (test.type === 'guard')
    return test.is === 'object' ? positionTested(loop, test.value) : undefined;
  if (test.type === 'lookup') return loop.label === ANY_LIST ? positionOf(test) : undefined;
  const isOwn =
    test.type === 'position' &&
    (test.label === undefined ? !!loop.keysOf : test.label === loop.label);
  return isOwn ? test.part : undefined;
}
