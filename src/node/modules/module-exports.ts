import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as acorn from 'acorn';
import { FileError } from '../file-error.js';
import { readText } from '../text/read.js';
import { parserFor } from './script-parser.js';

const isType = (node: object): boolean => 'exportKind' in node && node.exportKind === 'type';

/** The values that a module exports, read without running it. `seen` gets each file read. */
export function exportedNames(path: string, seen = new Set<string>()): string[] {
  if (seen.has(resolve(path))) return [];
  seen.add(resolve(path));
  const names = parseModule(path).body.flatMap((statement): string[] => {
    if (isType(statement)) return [];
    if (statement.type === 'ExpressionStatement') return commonJsNames(statement.expression);
    if (statement.type === 'ExportNamedDeclaration') {
      return [
        ...declaredNames(statement.declaration),
        ...statement.specifiers.map((each) => (isType(each) ? '' : nameOf(each.exported))),
      ];
    }
    if (statement.type !== 'ExportAllDeclaration' || statement.exported) return [];
    return exportedNames(resolveFrom(path, String(statement.source.value)), seen);
  });
  // An overloaded function is declared several times.
  return [...new Set(names)].filter((name) => name !== 'default' && name !== '');
}

function parseModule(path: string): acorn.Program {
  const text = readText(path);
  try {
    return parserFor(path).parse(text, {
      ecmaVersion: 'latest',
      locations: true,
      sourceType: /\.cjs$/i.test(path) ? 'script' : 'module',
    });
  } catch (cause) {
    const { message, pos } = cause as SyntaxError & { pos: number };
    const reason = `filters and helpers must be JavaScript or TypeScript: ${message.replace(/ \(\d+:\d+\)$/, '')}`;
    throw new FileError(reason, [{ name: path, text }, pos, pos], { cause });
  }
}

function resolveFrom(path: string, specifier: string): string {
  // TypeScript names a source file by what it compiles to, or with no ending.
  const sources = [
    specifier.replace(/(\.[cm]?)js$/, '$1ts'),
    `${specifier}.ts`,
    `${specifier}/index.ts`,
  ];
  let cause: unknown;
  for (const candidate of [specifier, ...sources]) {
    try {
      return createRequire(resolve(path)).resolve(candidate);
    } catch (error) {
      cause ??= error;
    }
  }
  throw new FileError(`cannot find "${specifier}", which it exports from`, path, { cause });
}

function nameOf(node: acorn.AnyNode, isComputed = false): string {
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' && !isComputed ? node.name : '';
}

function declaredNames(declaration: acorn.Declaration | null | undefined): string[] {
  if (!declaration) return [];
  if (declaration.type !== 'VariableDeclaration') return [declaration.id.name];
  return declaration.declarations.flatMap(({ id }) => boundNames(id));
}

function boundNames(pattern: acorn.Pattern | acorn.AssignmentProperty | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'Property':
      return boundNames(pattern.value);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

/** `exports.a = …`, `module.exports.a = …` and `module.exports = { a }`. */
function commonJsNames(expression: acorn.Expression): string[] {
  if (expression.type !== 'AssignmentExpression' || expression.left.type !== 'MemberExpression')
    return [];
  const { left, right } = expression;
  if (isExports(left.object)) return [nameOf(left.property, left.computed)];
  if (!isExports(left) || right.type !== 'ObjectExpression') return [];
  return right.properties.map((entry) =>
    entry.type === 'Property' ? nameOf(entry.key, entry.computed) : '',
  );
}

function isExports(node: acorn.AnyNode): boolean {
  if (node.type !== 'MemberExpression')
    return node.type === 'Identifier' && node.name === 'exports';
  return nameOf(node.object) === 'module' && nameOf(node.property, node.computed) === 'exports';
}

/** The names of the filters and of the helpers that two modules export. */
export function functionNames(
  {
    filters,
    helpers,
  }: { readonly filters?: string | undefined; readonly helpers?: string | undefined },
  files = new Set<string>(),
): { filterNames: string[]; helperNames: string[] } {
  const namesIn = (path: string | undefined): string[] => {
    const seen = new Set<string>();
    try {
      return path === undefined ? [] : exportedNames(path, seen);
    } finally {
      for (const file of seen) files.add(file);
    }
  };
  return { filterNames: namesIn(filters), helperNames: namesIn(helpers) };
}
