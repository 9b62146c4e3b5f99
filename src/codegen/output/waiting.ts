// The media of a program that may wait. Its text is joined by a function, since a piece may be a
// hole: text that is still to come.
import { putText } from '../../runtime/wait/buffer.js';
import { joinText } from '../../runtime/wait/text.js';
import type { Medium } from '../functions/frame.js';
import { locals } from '../functions/locals.js';
import type { ModuleScope } from '../functions/module-scope.js';
import { waiting } from '../functions/waiting.js';
import * as b from '../syntax/builders.js';
import { block, declare, give, run } from '../syntax/statements.js';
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
