import type * as ES from 'estree';
import {
  id,
  key,
  property,
  sequence,
  string,
  type Expression,
  type Identifier,
  type Statement,
} from './builders.js';

export const run = (expression: Expression): Statement => ({
  type: 'ExpressionStatement',
  expression,
});

export const block = (body: Statement[]): ES.BlockStatement => ({ type: 'BlockStatement', body });

export function declare(
  kind: 'const' | 'let',
  name: ES.Pattern,
  init?: Expression,
): ES.VariableDeclaration {
  return {
    type: 'VariableDeclaration',
    kind,
    declarations: [{ type: 'VariableDeclarator', id: name, init }],
  };
}

export function when(test: Expression, then: Statement[], otherwise?: Statement[]): Statement {
  return {
    type: 'IfStatement',
    test,
    consequent: block(then),
    alternate: otherwise?.length
      ? isLoneIf(otherwise)
        ? otherwise[0]
        : block(otherwise)
      : undefined,
  };
}

const isLoneIf = (body: readonly Statement[]): boolean =>
  body.length === 1 && body[0]!.type === 'IfStatement';

export const skip: Statement = { type: 'ContinueStatement' };

export function loop(
  init: ES.VariableDeclaration | undefined,
  test: Expression,
  update: Expression,
  body: Statement[],
): Statement {
  return { type: 'ForStatement', init, test, update, body: block(body) };
}

export function forOf(item: Identifier, right: Expression, body: Statement[]): Statement {
  return {
    type: 'ForOfStatement',
    left: declare('const', item),
    right,
    body: block(body),
    await: false,
  };
}

export const give = (argument: Expression): Statement => ({ type: 'ReturnStatement', argument });

/** Runs `body`, and throws what `replace` makes of any error. */
export function rethrowing(
  body: Statement[],
  replace: (error: Identifier) => Expression,
  atLast?: Statement,
): Statement {
  const param = id('error');
  const rethrow: Statement = { type: 'ThrowStatement', argument: replace(param) };
  return {
    type: 'TryStatement',
    block: block(body),
    handler: { type: 'CatchClause', param, body: block([rethrow]) },
    finalizer: atLast && block([atLast]),
  };
}

export function func(
  name: Identifier,
  params: Identifier[],
  body: Statement[],
): ES.FunctionDeclaration {
  return { type: 'FunctionDeclaration', id: name, params, body: block(body) };
}

/** V8 parses a function twice, once to skip it, unless it stands in parentheses. */
export function compiledEagerly({ id: name, params, body }: ES.FunctionDeclaration): Statement {
  return declare('const', name, sequence({ type: 'FunctionExpression', params, body }));
}

export type TopLevel = Statement | ES.ModuleDeclaration;

export type Format = 'esm' | 'cjs';

export const useStrict = (): Statement => run(string('use strict'));

export function importNames(
  format: Format,
  names: readonly (readonly [exported: string, local: Identifier])[],
  specifier: string,
): TopLevel {
  const source = string(specifier);
  if (format === 'cjs') {
    const properties = names.map((pair) => property(...pair) as ES.AssignmentProperty);
    return declare('const', { type: 'ObjectPattern', properties }, requireCall(specifier));
  }
  const specifiers = names.map(([exported, local]): ES.ImportSpecifier => {
    const imported = key(exported);
    // astring prints a quoted name wrongly, but an identifier's name verbatim.
    const name = imported.type === 'Identifier' ? imported.name : imported.raw!;
    return { type: 'ImportSpecifier', imported: { type: 'Identifier', name }, local };
  });
  return { type: 'ImportDeclaration', specifiers, source, attributes: [] };
}

export function importAll(format: Format, local: Identifier, specifier: string): TopLevel {
  if (format === 'cjs') return declare('const', local, requireCall(specifier));
  const specifiers = [{ type: 'ImportNamespaceSpecifier', local } as const];
  return { type: 'ImportDeclaration', specifiers, source: string(specifier), attributes: [] };
}

export function importDefault(format: Format, local: Identifier, specifier: string): TopLevel {
  if (format === 'cjs') return declare('const', local, requireCall(specifier));
  const specifiers = [{ type: 'ImportDefaultSpecifier', local } as const];
  return { type: 'ImportDeclaration', specifiers, source: string(specifier), attributes: [] };
}

function requireCall(specifier: string): Expression {
  return {
    type: 'CallExpression',
    callee: id('require'),
    arguments: [string(specifier)],
    optional: false,
  };
}

export const exportDefault = (declaration: Expression): TopLevel => ({
  type: 'ExportDefaultDeclaration',
  declaration,
});

export function exportNames(
  names: readonly (readonly [exported: string, local: Identifier])[],
): TopLevel {
  const specifiers = names.map(
    ([name, local]) => ({ type: 'ExportSpecifier', exported: id(name), local }) as const,
  );
  return { type: 'ExportNamedDeclaration', specifiers, attributes: [] };
}
