// A pass from IR to IR for `async` and `stream`. A tag whose value is still to come leaves a hole,
// and the render runs on past it. So waits overlap, and code that need not wait runs as it always does.
import { binding, call, CURRENT_ITEM, literal, SCOPE, SPAN } from '../ir/expressions.js';
import { withSpan } from '../ir/leaves.js';
import {
  NOTHING,
  type Body,
  type Condition,
  type Fill,
  type Include,
  type LateInclude,
  type Node,
  type Print,
  type Section,
  type Wait,
} from '../ir/nodes.js';
import { isMissing, type Limits, type Program, type LinkedTemplate } from '../ir/program.js';
import { isTag, withBodies } from '../ir/walk.js';
import type { Source } from '../runtime/errors/span.js';
import type { FindPart } from '../runtime/parts.js';
import * as wait from '../runtime/wait/index.js';
import { CALLER, lift } from './expressions.js';
import { lastAsker } from './last.js';
import { anyIsPromise, effect, entering, leaving, rest, resuming, through } from './nodes.js';

export interface WaitOptions {
  readonly limits: Limits | undefined;
  /** Whether each tag waits for those before it. */
  readonly sequential?: boolean | undefined;
  /** Finds the templates of dynamic names, as programs that may wait. */
  readonly findPart?: FindPart | undefined;
}

export function markWaits(
  program: Program,
  { limits, sequential, findPart }: WaitOptions,
): Program {
  const asksLast = lastAsker(program);
  // A module holds each partial in both forms, so this form has keys of its own.
  const twins = new Map(Array.from(program.partials.keys(), (source) => [source, { ...source }]));
  const twinOf = (source: Source): Source => twins.get(source)!;
  const inTurn = (node: Node, nodes: Body): Body =>
    sequential && isTag(node)
      ? [through(call(wait.inTurn, rest(nodes), SCOPE, SPAN), node.span, nodes)]
      : nodes;

  // A body that several nodes share stays shared, and so becomes one function.
  const known = new Map<Body, Body>();
  const marked = (body: Body): Body =>
    known.get(body) ?? known.set(body, markBody(body)).get(body)!;

  function markBody(body: Body): Body {
    const nodes: Node[] = [];
    // A binding that no tag reads must still fail the render if its value does.
    const checks: Node[] = [];
    for (const [index, node] of body.entries()) {
      if (node.type !== 'let') {
        nodes.push(...inTurn(node, [markNode(withSpan(node, node.span))].flat()));
        continue;
      }
      const { value, mayWait } = lift(node.value, { name: '' });
      const own = { ...node, binding: node.binding ?? binding('unused'), value };
      const check = mayWait ? [resuming([own.binding], node.span, () => NOTHING)] : [];
      // What follows a `let` reads its binding, and so shares its turn.
      if (sequential)
        return [...nodes, ...inTurn(node, [own, ...check, ...marked(body.slice(index + 1))])];
      nodes.push(own);
      checks.push(...check);
    }
    return nodes.length > 0 ? [...nodes, ...checks] : NOTHING;
  }
  const markedFills = (fills: readonly Fill[]): Fill[] =>
    fills.map((fill) => ({ ...fill, body: marked(fill.body) }));

  function markNode(node: Node): Node | Node[] {
    const { span } = node;
    switch (node.type) {
      case 'print':
        return markPrint(node);
      case 'condition':
        return markCondition(node);
      case 'section':
        return markSection(node);
      case 'indent': {
        const body = marked(node.body);
        const later = call(
          wait.indented,
          rest(body),
          SCOPE,
          literal(node.text),
          SPAN,
          ...(node.outer ? [literal(node.outer)] : []),
        );
        return through(later, span, [{ ...node, body }]);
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
    const own = withBodies(node, marked);
    const { value, mayWait } = lift(node.value, own);
    // A Promise of text is a hole as it stands, unless the text must be counted or indented.
    const isPlain = !limits && !node.margin.inherits && node.margin.text === '';
    return mayWait && !isPlain
      ? resuming([value], node.span, (found) => [{ ...own, value: found }])
      : { ...own, value };
  }

  function markCondition(node: Condition): Node {
    const own = withBodies(node, marked);
    const { value, mayWait } = lift(node.value, own);
    if (!mayWait) return { ...own, value };
    const test = binding('test');
    const branches = node.negated ? [own.otherwise, own.body] : [own.body, own.otherwise];
    return {
      type: 'wait',
      span: node.span,
      values: [[test, value]],
      mustWait: anyIsPromise([test]),
      later: call(wait.branch, test, ...branches.map((body) => rest(body)), SCOPE, SPAN),
      body: [{ ...own, value: test }],
    };
  }

  function markSection(node: Section): Node {
    const { lent } = node;
    const own = {
      ...withBodies(node, marked),
      ...(lent && { lent: { body: marked(lent.body), otherwise: marked(lent.otherwise) } }),
    };
    if (node.listOf) return markLoop(node, own);
    const { value, mayWait } = lift(node.value, { ...own, ...own.lent });
    return mayWait
      ? resuming([value], node.span, (found) => [{ ...own, value: found }])
      : { ...own, value };
  }

  function markLoop(node: Section, { body: inner, otherwise, lent }: Section): Wait {
    const { span, runsOn, listOf, keysOf, label, iterates } = node;
    const withItem = through(call(wait.withItem, rest(inner), SCOPE, SPAN), span, inner);
    const body = inTurn(node, [{ ...withItem, mustWait: anyIsPromise([CURRENT_ITEM]) }]);
    const own = { ...node, value: binding('list'), body, otherwise, ...(lent && { lent }) };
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
      own.value,
      given,
      rest(body),
      rest(otherwise),
      SCOPE,
      SPAN,
      ...unless,
    );
    const values = [[own.value, lift(node.value, { ...own, ...own.lent }).value]] as const;
    const mustWait = call(wait.mustWaitToLoop, own.value);
    return { type: 'wait', span, values, mustWait, later, body: [own] };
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
    const context = node.context && lift(node.context, { name });
    if (own.type === 'include' && !context?.mayWait && context?.value.type !== 'merged')
      return traced({ ...own, context: context?.value });
    // Its values are evaluated outside it, since an error in them is not the partial's.
    if (own.type === 'include')
      return resuming([context!.value], span, (item) => traced({ ...own, context: item }));
    const values = [lift(own.value, { name }).value, ...(context ? [context.value] : [])];
    return resuming(values, span, (value, item) => traced({ ...own, value, context: item }));
  }

  const markTemplate = (template: LinkedTemplate): LinkedTemplate => ({
    ...template,
    body: marked(template.body),
  });
  const main = markTemplate(program.main);
  const adopting = limits ? [effect([main.source, 0, 0], call(wait.adoptBudget, CALLER))] : [];
  return {
    main: { ...main, body: [...adopting, ...main.body] },
    partials: new Map(
      Array.from(program.partials, ([source, template]) => [
        twinOf(source),
        markTemplate(template),
      ]),
    ),
  };
}
