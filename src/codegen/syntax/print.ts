import * as astring from 'astring';
import type * as ES from 'estree';
import type { Span } from '../../runtime/span.js';
import type { Notes } from './builders.js';
import type { TopLevel } from './statements.js';

/** Where in the printed code a tag's code begins. */
export interface Origin {
  readonly offset: number;
  readonly span: Span;
}

type Write = (this: Printer, node: ES.Node & Notes, state: astring.State) => void;
type Printer = Record<string, Write>;

function lineBreakingPrinter(): Printer {
  const base = astring.GENERATOR as unknown as Printer;
  return {
    ...base,
    BinaryExpression(node, state) {
      if (node.type !== 'BinaryExpression' || !node.breaksLine) {
        base.BinaryExpression!.call(this, node, state);
        return;
      }
      const operand = (side: ES.Node, isBare: boolean): void => {
        if (!isBare) state.write('(');
        this[side.type]!(side, state);
        if (!isBare) state.write(')');
      };
      const { left, right } = node;
      operand(left, isAtom(left) || (left.type === 'BinaryExpression' && left.operator === '+'));
      state.write(` +${state.lineEnd}${state.indent.repeat(state.indentLevel + 1)}`);
      operand(right, isAtom(right));
    },
  };
}

const isAtom = ({ type }: ES.Node): boolean =>
  type === 'Literal' || type === 'Identifier' || type === 'CallExpression';

function generate(body: readonly TopLevel[], printer: Printer): string {
  const program = { type: 'Program', body };
  return astring.generate(program, { generator: printer as unknown as astring.Generator });
}

export function print(body: readonly TopLevel[]): string {
  return generate(body, astring.GENERATOR as unknown as Printer);
}

/** Prints for people to read. astring's own source maps know only one source, so we keep count. */
export function printWithOrigins(body: readonly TopLevel[]): { code: string; origins: Origin[] } {
  const origins: Origin[] = [];
  const printer = lineBreakingPrinter();
  for (const [type, write] of Object.entries(printer)) {
    if (!type.endsWith('Expression')) continue;
    printer[type] = function (node, state) {
      if (node.span) origins.push({ offset: state.output.length, span: node.span });
      write.call(this, node, state);
    };
  }
  return { code: generate(body, printer), origins };
}
