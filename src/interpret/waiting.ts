// What the interpreter needs for a program that may wait.
import type { Scope } from '../runtime/data/scope.js';
import { awaited } from '../runtime/wait/blocks.js';
import { joinText } from '../runtime/wait/text.js';
import type { Waiting } from './call.js';
import { textOfBody } from './run.js';

export const waiting: Waiting = {
  // The interpreter hands its text on without looking at it.
  join: joinText as Waiting['join'],
  evaluate(expression, call) {
    if (expression.type === 'rest')
      return (scope: Scope) => textOfBody(expression.body, scope, call);
    return expression.type === 'ambient' && expression.name === 'caller' ? call : awaited();
  },
};
