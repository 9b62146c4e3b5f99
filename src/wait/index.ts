// A pass from IR to IR for `async` and `stream`. A tag whose value is still to come leaves a hole,
// and the render runs on past it. So waits overlap, and code that need not wait runs as it always does.
import {
  ABSENT,
  call,
  CURRENT_ITEM,
  guard,
  HELD,
  literal,
  SCOPE,
  SPAN,
  type Expression,
  type Rest,
} from '../ir/expressions.js';
import { withSpan } from '../ir/leaves.js';
import {
  NOTHING,
  type Body,
  type Fill,
  type Include,
  type LateInclude,
  type Node,
  type Print,
  type Section,
  type Wait,
} from '../ir/nodes.js';
import { isMissing, type Limits, type Program, type Unit } from '../ir/program.js';
import { isTag } from '../ir/walk.js';
import { read } from '../runtime/calls/contexts.js';
import type { Source, Span } from '../runtime/errors/span.js';
import type { FindPart } from '../runtime/parts.js';
import * as wait from '../runtime/wait/index.js';
import { AWAITED, CALLER, lift } from './expressions.js';
import { lastAsker } from './last.js';

export interface WaitOptions {
  readonly limits: Limits | undefined;
  /** Whether each tag waits for those before it. */
  readonly sequential?: boolean | undefined;
  /** Finds the templates of dynamic names, as programs that may wait. */
  readonly findPart?: FindPart | undefined;
}

const IS_PROMISE = guard(HELD, 'promise', literal(true), literal(false));

const rest = (body: Body): Rest => ({ type: 'rest', body });

function waitFor(
  value: Expression,
  node: Node,
  later: Expression,
  mustWait: Expression | undefined,
): Wait {
  return { type: 'wait', span: node.span, name: '', value, mustWait, later, body: [node] };
}

/** The node reads the value as `awaited`. */
const resuming = (value: Expression, node: Node): Wait =>
  waitFor(value, node, call(wait.resume, HELD, rest([node]), SCOPE, SPAN), IS_PROMISE);

const condition = (span: Span, value: Expression, body = NOTHING): Node => ({
  type: 'condition',
  span,
  name: '',
  value,
  negated: false,
  body,
  otherwise: NOTHING,
});

/** After a wait the call stack is gone, so an error could not tell which includes led to it. */
const entering = (span: Span): Node => condition(span, call(wait.enterInclude, SPAN));
const leaving = (span: Span): Node => condition(span, call(wait.leaveInclude));

export function markWaits(
  program: Program,
  { limits, sequential, findPart }: WaitOptions,
): Program {
  const asksLast = lastAsker(program);
  // A module holds each partial in both forms, so this form has keys of its own.
  const twins = new Map(Array.from(program.partials.keys(), (source) => [source, { ...source }]));
  const twinOf = (source: Source): Source => twins.get(source)!;
  function inTurn(node: Node, nodes: Body): Body {
    if (!sequential || !isTag(node)) return nodes;
    const whole = condition(node.span, literal(true), nodes);
    return [waitFor(ABSENT, whole, call(wait.inTurn, rest(nodes), SCOPE, SPAN), undefined)];
  }
  const marked = (body: Body): Body =>
    body.length === 0
      ? NOTHING
      : body.flatMap((node) => inTurn(node, [markNode(withSpan(node, node.span))].flat()));
  const markedFills = (fills: readonly Fill[]): Fill[] =>
    fills.map((fill) => ({ ...fill, body: marked(fill.body) }));

  function markNode(node: Node): Node | Node[] {
    const { span } = node;
    switch (node.type) {
      case 'print':
        return markPrint(node);
      case 'condition': {
        const { value, mayWait } = lift(node.value, node.name);
        const [body, otherwise] = [marked(node.body), marked(node.otherwise)];
        const own = { ...node, value: mayWait ? AWAITED : value, body, otherwise };
        const branches = (node.negated ? [otherwise, body] : [body, otherwise]).map(rest);
        return mayWait
          ? waitFor(value, own, call(wait.branch, HELD, ...branches, SCOPE, SPAN), IS_PROMISE)
          : own;
      }
      case 'section':
        return markSection(node);
      case 'indent': {
        const body = marked(node.body);
        return waitFor(
          ABSENT,
          { ...node, body },
          call(wait.indented, rest(body), SCOPE, literal(node.text), SPAN),
          undefined,
        );
      }
      case 'include':
      case 'lateInclude':
        return markInclude(node);
      case 'slot':
        return [
          entering(span),
          { ...node, body: [leaving(span), ...marked(node.body), entering(span)] },
          leaving(span),
        ];
      case 'provide':
        return { ...node, fills: markedFills(node.fills), body: marked(node.body) };
      default:
        return node;
    }
  }

  function markPrint(node: Print): Node {
    const { value, mayWait } = lift(node.value, node.name);
    const own = {
      ...node,
      ...(node.body && { body: marked(node.body) }),
      ...(node.otherwise && { otherwise: marked(node.otherwise) }),
    };
    // A Promise of text is a hole as it stands, unless the text must be counted or indented.
    const isPlain = !limits && !node.margin.inherits && node.margin.text === '';
    return mayWait && !isPlain ? resuming(value, { ...own, value: AWAITED }) : { ...own, value };
  }

  function markSection(node: Section): Node {
    const { span, runsOn, listOf, keysOf, label, iterates } = node;
    const { value, mayWait } = lift(node.value, node.name);
    const [inner, otherwise] = [marked(node.body), marked(node.otherwise)];
    if (!listOf) {
      const own = { ...node, value: mayWait ? AWAITED : value, body: inner, otherwise };
      return mayWait ? resuming(value, own) : own;
    }
    const withItem = call(wait.withItem, rest(inner), SCOPE, SPAN);
    const body = inTurn(node, [
      waitFor(CURRENT_ITEM, condition(span, literal(true), inner), withItem, IS_PROMISE),
    ]);
    const { isAsked, unless } = asksLast(node);
    const rules = Object.entries({
      runsOn,
      listOf,
      keysOf,
      label,
      iterates,
      asksLast: isAsked,
      isSequential: sequential,
    });
    const given = literal(
      Object.fromEntries(rules.filter(([, rule]) => rule !== undefined && rule !== false)),
    );
    const later = call(
      wait.section,
      HELD,
      given,
      rest(body),
      rest(otherwise),
      SCOPE,
      SPAN,
      ...unless,
    );
    return waitFor(
      value,
      { ...node, value: AWAITED, body, otherwise },
      later,
      call(wait.mustWaitToLoop, HELD),
    );
  }

  function targetOf(node: Include | LateInclude): Include | LateInclude {
    if (node.type === 'include')
      return isMissing(node.target) ? node : { ...node, target: twinOf(node.target) };
    const { among } = node;
    return {
      ...node,
      among:
        typeof among === 'function'
          ? findPart!
          : new Map(Array.from(among, ([name, source]) => [name, twinOf(source)])),
    };
  }

  function markInclude(node: Include | LateInclude): Node | Node[] {
    const { span, name } = node;
    const own = { ...targetOf(node), fills: markedFills(node.fills) };
    const traced = (include: Node): Node[] => [entering(span), include, leaving(span)];
    const context = node.context && lift(node.context, name);
    if (own.type === 'include' && !context?.mayWait && context?.value.type !== 'merged')
      return traced({ ...own, context: context?.value });
    // Its values are evaluated outside it, since an error in them is not the partial's.
    const whole = (include: Node): Node => condition(span, literal(true), traced(include));
    if (own.type === 'include')
      return resuming(context!.value, whole({ ...own, context: AWAITED }));
    const both = call(
      wait.callWhenReady,
      literal(wait.asList),
      lift(own.value, name).value,
      context?.value ?? ABSENT,
    );
    const [first, second] = ['0', '1'].map((index) => call(read, AWAITED, literal(index), SPAN));
    return resuming(both, whole({ ...own, value: first!, context: context && second }));
  }

  const markUnit = (unit: Unit): Unit => ({ ...unit, body: marked(unit.body) });
  const main = markUnit(program.main);
  const adopting = limits ? [condition([main.source, 0, 0], call(wait.adoptBudget, CALLER))] : [];
  return {
    main: { ...main, body: [...adopting, ...main.body] },
    partials: new Map(
      Array.from(program.partials, ([source, unit]) => [twinOf(source), markUnit(unit)]),
    ),
  };
}
