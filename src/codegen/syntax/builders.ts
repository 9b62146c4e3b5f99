// The only way that ESTree is made. astring prints what it is given, so all checking is here.
import type * as ES from 'estree';
import type { Span } from '../../runtime/errors/span.js';

export type Expression = ES.Expression;
export type Statement = ES.Statement;
export type Identifier = ES.Identifier;

/** What our printer reads on a node, beyond ESTree. */
export interface Notes {
  /** The tag that this code came from. */
  span?: Span;
  /** On a `+`: the right side starts a line. */
  breaksLine?: boolean;
  /** On a call: a bundler may leave it out if its result is not used. */
  isPure?: boolean;
  /** On an array: each element starts a line, or only those that would make it long. */
  wraps?: 'always' | 'whenLong';
}

const word = /^[A-Za-z_$][\w$]*$/;

const reserved = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield`.split(/\s+/),
);

export const isVariableName = (name: string): boolean => word.test(name) && !reserved.has(name);

export function id(name: string): Identifier {
  if (!isVariableName(name)) throw new TypeError(`not a variable's name: ${name}`);
  return { type: 'Identifier', name };
}

/** A name where any word may stand, and a string where it is no word. */
export function key(name: string): Identifier | ES.Literal {
  return word.test(name) ? { type: 'Identifier', name } : string(name);
}

const needsEscapes = /[^\w .,:;=>()[\]{}-]|URL/i;

// These would end a script element or a line, or pass for a source map comment.
const unsafeInCode = /<(?=\/script|script|!--)|[\u2028\u2029]|s(?=ource(?:Mapping)?URL)/gi;

export function quote(text: string): string {
  if (!needsEscapes.test(text)) return `"${text}"`;
  const json = JSON.stringify(text);
  if (json.search(unsafeInCode) < 0) return json;
  return json.replace(
    unsafeInCode,
    (found) => '\\u' + found.charCodeAt(0).toString(16).padStart(4, '0'),
  );
}

export const string = (value: string): ES.Literal => ({
  type: 'Literal',
  value,
  raw: quote(value),
});

const LONGEST_ON_ONE_LINE = 60;

const inBackticks: Readonly<Record<string, string>> = {
  '\\n': '\n',
  '\\"': '"',
  '`': '\\`',
  '${': '\\${',
};

/** As `string`, but long text keeps its own lines. */
export function lines(value: string): Expression {
  if (value.length <= LONGEST_ON_ONE_LINE || !value.trim().includes('\n')) return string(value);
  const raw = quote(value)
    .slice(1, -1)
    .replace(/\\.|`|\$\{/g, (found) => inBackticks[found] ?? found);
  const only = { type: 'TemplateElement', tail: true, value: { raw, cooked: value } } as const;
  return { type: 'TemplateLiteral', quasis: [only], expressions: [] };
}

export function number(value: number): Expression {
  if (!Number.isSafeInteger(value)) throw new TypeError(`not a whole number: ${value}`);
  return value < 0 ? unary('-', number(-value)) : { type: 'Literal', value, raw: `${value}` };
}

export const boolean = (value: boolean): Expression => ({ type: 'Literal', value });

export const nothing: Expression = { type: 'Literal', value: null };

/** Any number. Its digits are the shortest that read back the same. */
export function float(value: number): Expression {
  if (!Number.isFinite(value)) return binary(number(Math.sign(value) || 0), '/', number(0));
  if (value < 0 || Object.is(value, -0)) return unary('-', float(-value));
  return { type: 'Literal', value, raw: `${value}` };
}

export function constant(value: string | number | boolean | null | undefined): Expression {
  if (value == null) return value === null ? nothing : absent;
  if (typeof value === 'boolean') return boolean(value);
  return typeof value === 'string' ? string(value) : float(value);
}

export function unary(operator: ES.UnaryOperator, argument: Expression): Expression {
  return { type: 'UnaryExpression', operator, prefix: true, argument };
}

export const absent = unary('void', number(0));

export function binary(
  left: Expression,
  operator: ES.BinaryOperator,
  right: Expression,
): Expression {
  return { type: 'BinaryExpression', operator, left, right };
}

export function logical(
  left: Expression,
  operator: ES.LogicalOperator,
  right: Expression,
): Expression {
  return { type: 'LogicalExpression', operator, left, right };
}

const typeNames = {
  string: string('string'),
  number: string('number'),
  object: string('object'),
  function: string('function'),
  boolean: string('boolean'),
};

export const hasType = (value: Expression, type: keyof typeof typeNames): Expression =>
  binary(unary('typeof', value), '===', typeNames[type]);

export const isNullish = (value: Expression): Expression => binary(value, '==', nothing);

export const not = (value: Expression): Expression => unary('!', value);

export function choose(
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): Expression {
  return { type: 'ConditionalExpression', test, consequent, alternate };
}

export function assign(
  left: Identifier | ES.MemberExpression,
  right: Expression,
  operator: ES.AssignmentOperator = '=',
): Expression {
  return { type: 'AssignmentExpression', operator, left, right };
}

export function increment(argument: Identifier): Expression {
  return { type: 'UpdateExpression', operator: '++', prefix: true, argument };
}

export function index(object: Expression, property: Expression): ES.MemberExpression {
  return { type: 'MemberExpression', object, property, computed: true, optional: false };
}

export function member(object: Expression, name: string | number): ES.MemberExpression {
  const property = typeof name === 'number' ? number(name) : key(name);
  const computed = property.type !== 'Identifier';
  return { type: 'MemberExpression', object, property, computed, optional: false };
}

export function optionalMember(object: Expression, name: string): Expression {
  const expression = member(object, name);
  expression.optional = true;
  return { type: 'ChainExpression', expression };
}

type Optional = Expression | undefined;

/** Absent values at the end are left out; others become `void 0`. */
function positional(values: Optional[]): Expression[] {
  while (values.length > 0 && values.at(-1) === undefined) values.pop();
  return values.map((value) => value ?? absent);
}

export function call(callee: Expression, ...args: Optional[]): Expression {
  return { type: 'CallExpression', callee, arguments: positional(args), optional: false };
}

export const array = (elements: Optional[]): Expression => ({
  type: 'ArrayExpression',
  elements: positional(elements),
});

export const wrapped = (elements: Expression[], wraps: Notes['wraps']): Expression =>
  Object.assign(array(elements), { wraps });

export function property(name: string, value: Expression): ES.Property {
  // Written plainly, this key would set the prototype.
  const computed = name === '__proto__';
  const written = computed ? string(name) : key(name);
  return {
    type: 'Property',
    kind: 'init',
    key: written,
    value,
    computed,
    method: false,
    shorthand: written.type === 'Identifier' && value.type === 'Identifier' && value.name === name,
  };
}

/** Evaluates each, and gives the last. */
export const sequence = (...expressions: Expression[]): Expression => ({
  type: 'SequenceExpression',
  expressions,
});

export function object(entries: readonly (readonly [string, Expression])[]): Expression {
  return {
    type: 'ObjectExpression',
    properties: entries.map(([name, value]) => property(name, value)),
  };
}

export function arrow(params: Identifier[], body: Expression | ES.BlockStatement): Expression {
  return {
    type: 'ArrowFunctionExpression',
    params,
    body,
    expression: body.type !== 'BlockStatement',
  };
}

export const pure = (code: Expression): Expression => Object.assign(code, { isPure: true });

/** Joins strings, one to a line. */
export function concat(pieces: readonly Expression[]): Expression {
  if (pieces.length === 0) return string('');
  return pieces.reduce((left, right, index): Expression & Notes => {
    const breaksLine = pieces[index - 1]!.type !== 'Identifier';
    return { type: 'BinaryExpression', operator: '+', left, right, breaksLine };
  });
}

/** Marks code as coming from a tag, for the source map. */
export function from(span: Span, code: Expression): Expression {
  // Names and literals are shared between tags, and cannot throw.
  if (code !== absent && code.type.endsWith('Expression')) (code as Notes).span = span;
  return code;
}
