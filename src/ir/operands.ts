// What can be told of an expression from its operands.
import { ABSENT, type Expression } from './expressions.js';

/** Whether an expression can only give a string. */
export function givesText(expression: Expression): boolean {
  switch (expression.type) {
    case 'literal':
      return typeof expression.value === 'string';
    case 'capture':
      return true;
    case 'call':
      return expression.givesText === true;
    case 'guard':
      return (
        !!expression.otherwise && givesText(expression.otherwise) && givesText(expression.then)
      );
    default:
      return expression.type === 'asText' && !expression.other;
  }
}

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.type) {
    case 'member':
      return [expression.holder];
    case 'call':
      return expression.args;
    case 'capture':
      return [expression.of];
    case 'invoke':
      return [expression.call];
    case 'asText':
      return [expression.value];
    case 'guard':
      return [expression.value, expression.then, expression.otherwise ?? ABSENT];
    case 'choice':
      return [expression.test, expression.then, expression.otherwise];
    case 'fields':
      return expression.entries.map(([, value]) => value);
    case 'merged':
      return [expression.base, ...expression.entries.map(([, value]) => value)];
    default:
      return [];
  }
}

/** Whether an expression, or any within it, passes a test. */
export const holdsAny = (expression: Expression, test: (each: Expression) => boolean): boolean =>
  test(expression) || operandsOf(expression).some((operand) => holdsAny(operand, test));

/** Whether a helper gets `options.data`, through which it may read and change the variables. */
export const givesVariables = (expression: Expression): boolean =>
  expression.type === 'invoke' && !!expression.options && !expression.options.onlyRunsBlocks;
