// Whether a loop's body asks which item is the last. Only then need it read one item ahead, which
// would hold up a live feed.
import type { Expression } from '../ir/expressions.js';
import { walkReached } from '../ir/includes.js';
import { pathOf, positionOf } from '../ir/names.js';
import type { Fill, Section } from '../ir/nodes.js';
import { givesVariables, holdsAny } from '../ir/operands.js';
import type { Program } from '../ir/program.js';
import { expressionsOf, walkProgram } from '../ir/walk.js';

/** With `isNested`, the expression is within another loop, which a plain `@last` then means. */
function asks(expression: Expression, { label }: Section, isNested: boolean): boolean {
  switch (expression.type) {
    case 'position':
      return (
        /last/i.test(expression.part) &&
        (expression.label === undefined ? !isNested : expression.label === label)
      );
    case 'lookup':
      return positionOf(expression) === 'last';
    case 'member':
      return expression.name === 'last' && pathOf(expression).origin.from === 'variables';
    case 'invoke':
      // A helper may ask through `options.data.last`.
      return givesVariables(expression) && !expression.options!.isUnreadIf;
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
  const fills: Fill[] = [];
  walkProgram(program, (node) => {
    if ('fills' in node) fills.push(...node.fills);
  });

  return (loop) => {
    let isAsked = false;
    const unless = new Set<Expression>();
    function isIn(value: Expression, isNested: boolean): boolean {
      const isUnreadIf = value.type === 'invoke' && value.options?.isUnreadIf;
      if (isUnreadIf) unless.add(isUnreadIf);
      return asks(value, loop, isNested);
    }
    walkReached(program, loop.body, {
      fills,
      visit(node, isNested) {
        isAsked ||=
          node.type === 'lateInclude' ||
          expressionsOf(node).some((value) => holdsAny(value, (each) => isIn(each, isNested)));
        return !isAsked;
      },
      isBorder: (node, inner) =>
        node.type === 'section' && node.runsOn === 'nothing' && inner === node.body,
    });
    return { isAsked, unless: isAsked ? [] : [...unless] };
  };
}
