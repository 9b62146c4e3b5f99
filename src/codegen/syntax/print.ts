import * as astring from 'astring';
import type * as ES from 'estree';
import type { Span } from '../../runtime/errors/span.js';
import type { Notes } from './builders.js';
import type { TopLevel } from './statements.js';

/** Where in the printed code a tag's code begins. */
export interface Origin {
  readonly offset: number;
  readonly span: Span;
}

type Write = (this: Printer, node: ES.Node & Notes, state: astring.State) => void;
type Printer = Record<string, Write>;

const WIDTH = 80;

function readablePrinter(): Printer {
  const base = astring.GENERATOR as unknown as Printer;
  return {
    ...base,
    Program(node, state) {
      (node as ES.Program).body.forEach((statement, index, all) => {
        const before = all[index - 1];
        if (before && standApart(before, statement)) state.write(state.lineEnd);
        this[statement.type]!(statement, state);
        state.write(state.lineEnd);
      });
    },
    ObjectExpression(node, state) {
      const { properties } = node as ES.ObjectExpression;
      properties.forEach((property, index) => {
        state.write(index === 0 ? '{ ' : ', ');
        this.Property!(property, state);
      });
      state.write(properties.length > 0 ? ' }' : '{}');
    },
    ArrayExpression(node, state) {
      const elements = (node as ES.ArrayExpression).elements as ES.Expression[];
      if (!node.wraps || elements.length === 0)
        return base.ArrayExpression!.call(this, node, state);
      let lineStart = -Infinity;
      state.write('[');
      for (const element of elements) {
        const breaks = node.wraps === 'always' || state.output.length - lineStart > WIDTH;
        if (breaks) lineStart = state.output.length;
        state.write(breaks ? state.lineEnd + state.indent : ' ');
        this[element.type]!(element, state);
        state.write(',');
      }
      state.write(`${state.lineEnd}]`);
    },
    CallExpression(node, state) {
      if (node.isPure) state.write('/* @__PURE__ */ ');
      base.CallExpression!.call(this, node, state);
    },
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
  type.endsWith('Literal') || type === 'Identifier' || type === 'CallExpression';

const standApart = (before: ES.Node, after: ES.Node): boolean =>
  [before, after].some(({ type }) => type === 'FunctionDeclaration') ||
  (before.type === 'ImportDeclaration' && after.type !== before.type);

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
  const printer = readablePrinter();
  for (const [type, write] of Object.entries(printer)) {
    if (!type.endsWith('Expression')) continue;
    printer[type] = function (node, state) {
      if (node.span) origins.push({ offset: state.output.length, span: node.span });
      write.call(this, node, state);
    };
  }
  return { code: generate(body, printer), origins };
}
