// Prints code that is run at once and never read. It needs neither a layout nor a table of
// precedence, which spares every bundle that compiles at run time the 4 kB of a full printer.
import type * as ES from 'estree';

type Part = ES.Node | null | undefined;

const list = (nodes: readonly Part[], separator = ','): string => nodes.map(terse).join(separator);

const atoms = /^(Identifier|Literal|(Call|Member)Expression)$/;

/** In parentheses, unless no operator could split it. */
const operand = (node: ES.Node): string =>
  atoms.test(node.type) ? terse(node) : `(${terse(node)})`;

export const printTerse = (body: readonly ES.Statement[]): string => list(body, '');

function terse(node: Part): string {
  switch (node?.type) {
    case undefined:
      return '';
    case 'Identifier':
      return node.name;
    case 'Literal':
      return node.raw ?? JSON.stringify(node.value);
    case 'UnaryExpression':
    case 'UpdateExpression':
      return `${node.operator} ${operand(node.argument)}`;
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const { left, operator, right } = node;
      // A long sum would otherwise nest as deep as it is long.
      const continues = left.type === node.type && left.operator === operator && operator !== '**';
      return `${(continues ? terse : operand)(left)} ${operator} ${operand(right)}`;
    }
    case 'AssignmentExpression':
      return terse(node.left) + node.operator + terse(node.right);
    case 'ConditionalExpression':
      return `${operand(node.test)}?${terse(node.consequent)}:${terse(node.alternate)}`;
    case 'SequenceExpression':
      return `(${list(node.expressions)})`;
    case 'ChainExpression':
      return terse(node.expression);
    case 'MemberExpression': {
      const { object, property, computed, optional } = node;
      const dot = optional ? '?.' : computed ? '' : '.';
      const holder = object.type === 'Literal' ? `(${terse(object)})` : operand(object);
      return holder + dot + (computed ? `[${terse(property)}]` : terse(property));
    }
    case 'CallExpression':
      return `${operand(node.callee)}(${list(node.arguments)})`;
    case 'ArrayExpression':
      return `[${list(node.elements)}]`;
    case 'ObjectExpression':
      return `({${list(node.properties)}})`;
    case 'Property':
      return `${node.computed ? `[${terse(node.key)}]` : terse(node.key)}:${terse(node.value)}`;
    case 'ArrowFunctionExpression':
      return `(${list(node.params)})=>${terse(node.body)}`;
    case 'FunctionExpression':
      return `function(${list(node.params)})${terse(node.body)}`;
    case 'ExpressionStatement':
      return `${terse(node.expression)};`;
    case 'BlockStatement':
      return `{${printTerse(node.body)}}`;
    case 'VariableDeclaration':
      return `${node.kind} ${list(node.declarations)};`;
    case 'VariableDeclarator':
      return list(node.init ? [node.id, node.init] : [node.id], '=');
    case 'IfStatement':
      return `if(${terse(node.test)})${list(node.alternate ? [node.consequent, node.alternate] : [node.consequent], 'else ')}`;
    case 'ForStatement':
      return `for(${terse(node.init) || ';'}${terse(node.test)};${terse(node.update)})${terse(node.body)}`;
    case 'ContinueStatement':
      return 'continue;';
    case 'ReturnStatement':
      return `return ${terse(node.argument)};`;
    case 'ThrowStatement':
      return `throw ${terse(node.argument)};`;
    case 'TryStatement':
      return `try${terse(node.block)}${terse(node.handler)}${node.finalizer ? `finally${terse(node.finalizer)}` : ''}`;
    case 'CatchClause':
      return `catch(${terse(node.param)})${terse(node.body)}`;
    default:
      throw new TypeError(`not for code that runs at once: ${node!.type}`);
  }
}
