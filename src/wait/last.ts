// Whether a loop's body asks which item is the last. Only then need it read one item ahead, which
// would hold up a live feed.
import { holdsAny, operandsOf, type Expression } from '../ir/expressions.js';
import type { Body, Node, Section } from '../ir/nodes.js';
import { isMissing, type Program } from '../ir/program.js';
import { childrenOf, expressionsOf, walkProgram } from '../ir/walk.js';

/** With `isNested`, the expression is within another loop, which a plain `@last` then means. */
function asks(expression: Expression, { label }: Section, isNested: boolean): boolean {
  switch (expression.type) {
    case 'position':
      return (
        /last/i.test(expression.part) &&
        (expression.label === undefined ? !isNested : expression.label === label)
      );
    case 'lookup':
      return expression.name === '-last';
    case 'member':
      return (
        expression.name === 'last' && holdsAny(expression.holder, ({ type }) => type === 'call')
      );
    case 'invoke':
      // A helper may ask through `options.data.last`.
      return !!expression.options && !expression.options.isUnreadIf;
    default:
      return false;
  }
}

export interface Asking {
  readonly isAsked: boolean;
  /** In a stored module, it is also asked unless all of these hold. */
  readonly unless: readonly Expression[];
}

export function lastAsker(program: Program): (loop: Section) => Asking {
  const fills: Body[] = [];
  walkProgram(program, (node) => {
    if ('fills' in node) fills.push(...node.fills.map(({ body }) => body));
  });

  return (loop) => {
    const seen = [new Set<Body>(), new Set<Body>()];
    const once = (body: Body, isNested: boolean): boolean =>
      !seen[+isNested]!.has(body) && !!seen[+isNested]!.add(body) && within(body, isNested);
    const within = (body: Body, isNested: boolean): boolean =>
      body.some((node) => at(node, isNested));

    const unless = new Set<Expression>();
    function isIn(value: Expression, isNested: boolean): boolean {
      const isUnreadIf = value.type === 'invoke' && value.options?.isUnreadIf;
      if (isUnreadIf) unless.add(isUnreadIf);
      return asks(value, loop, isNested) || operandsOf(value).some((each) => isIn(each, isNested));
    }

    function at(node: Node, isNested: boolean): boolean {
      if (node.type === 'lateInclude') return true;
      if (expressionsOf(node).some((value) => isIn(value, isNested))) return true;
      if (node.type === 'section' && node.runsOn === 'nothing')
        return within(node.body, true) || within(node.otherwise, isNested);
      const mayRunFill = node.type === 'slot' || (node.type === 'include' && !!node.route);
      return (
        within(childrenOf(node), isNested) ||
        (node.type === 'include' &&
          !isMissing(node.target) &&
          once(program.partials.get(node.target)!.body, isNested)) ||
        (mayRunFill && fills.some((fill) => once(fill, isNested)))
      );
    }
    const isAsked = within(loop.body, false);
    return { isAsked, unless: isAsked ? [] : [...unless] };
  };
}
