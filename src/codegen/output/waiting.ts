// The media of a program that may wait. Its text is joined by a function, since a piece may be a
// hole: text that is still to come.
import type { Wait } from '../../ir/nodes.js';
import { walk } from '../../ir/walk.js';
import { awaited, bindRest } from '../../runtime/wait/blocks.js';
import { putText } from '../../runtime/wait/buffer.js';
import { joinText } from '../../runtime/wait/text.js';
import { emitBody, emitNode } from '../functions/body.js';
import { valueCode } from '../functions/expressions.js';
import type { Frame, Medium } from '../functions/frame.js';
import { blockFunction } from '../functions/functions.js';
import { locals } from '../functions/locals.js';
import type { ModuleScope } from '../functions/module-scope.js';
import * as b from '../syntax/builders.js';
import { block, declare, give, run, when } from '../syntax/statements.js';
import { BufferOutput, statementsOfChoice, wideWriters } from './buffer.js';
import type { Branch, Output, Printable } from './output.js';
import { stringCode } from './strings.js';

class PiecesOutput implements Output {
  readonly #statements: b.Statement[] = [];
  #held = '';

  constructor(private readonly module: ModuleScope) {}

  text(text: string): void {
    this.#held += text;
  }

  choice(branches: readonly Branch[]): void {
    for (const each of statementsOfChoice(branches, () => new PiecesOutput(this.module)))
      this.statement(each);
  }

  code(code: b.Expression): void {
    this.statement(run(b.assign(locals.out, this.module.callHelper(joinText, locals.out, code))));
  }

  value(value: Printable, mark: (code: b.Expression) => b.Expression): void {
    this.code(mark(stringCode(value, this.module)));
  }

  call(call: b.Expression): void {
    this.code(call);
  }

  takeText(): string {
    const held = this.#held;
    this.#held = '';
    return held;
  }

  declare(statement: b.Statement): void {
    this.#statements.push(statement);
  }

  statement(statement: b.Statement): void {
    this.finish().push(statement);
  }

  afterItem(): b.Statement {
    return block([]);
  }

  finish(): b.Statement[] {
    const held = this.takeText();
    if (held !== '') this.code(b.string(held));
    return this.#statements;
  }

  finishFunction(): b.Statement[] {
    return [declare('let', locals.out, b.string('')), ...this.finish(), give(locals.out)];
  }
}

// Each branch is also a function of its own, for after a wait. There, only small blocks are written
// in place again, or each level of nesting would multiply the code.
const MOST_NODES_REPEATED = 24;

function isSmall({ body }: Wait): boolean {
  let nodes = 0;
  walk(body, () => nodes++);
  return nodes <= MOST_NODES_REPEATED;
}

function emit(wait: Wait, frame: Frame, out: Output): void {
  const { span, value, mustWait, later, body } = wait;
  const node = body[0]!;
  const held = frame.blockNames()('awaited');
  out.declare(declare('const', held, b.from(span, valueCode(value, { node, frame }))));
  const printLater = (into: Output): void =>
    into.code(b.from(span, valueCode(later, { node, frame, held })));
  if (!mustWait || (frame.kind.isRare && !isSmall(wait))) return printLater(out);

  const [deferred, inPlace] = [frame.output(), frame.output()];
  const test = valueCode(mustWait, { node, frame, held });
  printLater(deferred);
  frame.awaited = held;
  // A test that always holds only groups some nodes, which must stay in the function that has the value.
  const isGroup = node.type === 'condition' && node.value.type === 'literal' && node.name === '';
  if (isGroup && value.type === 'item') emitBody(node.body, frame, inPlace);
  else for (const each of isGroup ? node.body : body) emitNode(each, frame, inPlace);
  frame.awaited = undefined;
  out.statement(when(test, deferred.finish(), inPlace.finish()));
}

const waiting: Medium['waiting'] = {
  emit,
  isPromise: (first, again) =>
    b.logical(
      b.hasType(first, 'object'),
      '&&',
      b.hasType(b.optionalMember(again, 'then'), 'function'),
    ),
  code(expression, frame) {
    const { module, slots, budget } = frame;
    if (expression.type === 'rest') {
      const margin = frame.margin({ inherits: true, text: '' });
      return module.callHelper(
        bindRest,
        blockFunction(expression.body, frame, true),
        frame.depth(0),
        margin,
        slots,
        budget,
      );
    }
    if (expression.type === 'ambient' && expression.name === 'awaited')
      return frame.awaited ?? module.callHelper(awaited);
    return (
      frame.caller() ??
      b.object([
        ['depth', frame.depth(0)],
        ['budget', budget ?? b.absent],
      ])
    );
  },
};

export const pieces: Medium = {
  suffix: 'InPieces',
  waiting,
  output: ({ module }) => new PiecesOutput(module),
};

const writers = { ...wideWriters, text: putText, result: putText };

export const waitingUtf16: Medium = {
  suffix: 'InUnits',
  joined: pieces,
  waiting,
  output: ({ module }) => new BufferOutput(module, writers),
};
