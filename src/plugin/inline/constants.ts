import type * as ES from 'estree';

const NOT_CONSTANT = Symbol('not constant');

/** The value of an expression made only of literals. */
export function constantOf(node: ES.Node): unknown {
  switch (node.type as ES.Node['type'] | 'TSAsExpression' | 'TSSatisfiesExpression') {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return constantOf((node as unknown as { expression: ES.Node }).expression);
    default:
      return constantOfJavaScript(node);
  }
}

function constantOfJavaScript(node: ES.Node): unknown {
  if (node.type === 'Literal') return 'regex' in node ? NOT_CONSTANT : node.value;
  if (node.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? node.quasis[0]!.value.cooked : NOT_CONSTANT;
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const [left, right] = [constantOf(node.left), constantOf(node.right)];
    return typeof left === 'string' && typeof right === 'string' ? left + right : NOT_CONSTANT;
  }
  if (node.type !== 'ObjectExpression') return NOT_CONSTANT;
  const entries: [string, unknown][] = [];
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.computed) return NOT_CONSTANT;
    const key =
      property.key.type === 'Identifier' ? property.key.name : String(constantOf(property.key));
    const value = constantOf(property.value);
    if (value === NOT_CONSTANT || key === '__proto__') return NOT_CONSTANT;
    entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}
