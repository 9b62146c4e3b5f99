import * as eslintScope from 'eslint-scope';
import type * as ES from 'estree';
import { parserFor } from '../../node/modules/script-parser.js';

/** One way that a module imports `compile` from `flong`, and the calls made through it. */
export interface CompileImport {
  readonly declaration: ES.ImportDeclaration;
  readonly calls: readonly ES.CallExpression[];
  /** How often the module mentions it, calls included. */
  readonly uses: number;
}

/** Nothing, if the code is in a syntax that is left to other plugins. */
export function parseModule(code: string, id: string): ES.Program | undefined {
  try {
    return parserFor(id).parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      ranges: true,
      locations: true,
    }) as ES.Program;
  } catch {
    return undefined;
  }
}

export function findCompileImports(program: ES.Program): CompileImport[] {
  const scopes = eslintScope.analyze(program, {
    ecmaVersion: 2022,
    sourceType: 'module',
    fallback: 'iteration',
  });
  const parents = parentsIn(program);
  const callOf = (callee: ES.Node): ES.CallExpression[] => {
    const parent = parents.get(callee);
    return parent?.type === 'CallExpression' && parent.callee === callee ? [parent] : [];
  };
  const compileOf = (namespace: ES.Node): ES.Node[] => {
    const parent = parents.get(namespace);
    return parent?.type === 'MemberExpression' && !parent.computed && isCompile(parent.property)
      ? [parent]
      : [];
  };

  return program.body.flatMap((declaration) => {
    if (declaration.type !== 'ImportDeclaration' || declaration.source.value !== 'flong') return [];
    return declaration.specifiers.flatMap((specifier) => {
      const isNamespace = specifier.type === 'ImportNamespaceSpecifier';
      if (!isNamespace && !(specifier.type === 'ImportSpecifier' && isCompile(specifier.imported)))
        return [];
      const mentions = (scopes.getDeclaredVariables(specifier)[0]?.references ?? []).map(
        ({ identifier }) => identifier as ES.Node,
      );
      const calls = (isNamespace ? mentions.flatMap(compileOf) : mentions).flatMap(callOf);
      return [{ declaration, calls, uses: mentions.length }];
    });
  });
}

const isCompile = (node: ES.Node): boolean => node.type === 'Identifier' && node.name === 'compile';

function parentsIn(root: ES.Node): Map<ES.Node, ES.Node | undefined> {
  const parents = new Map<ES.Node, ES.Node | undefined>([[root, undefined]]);
  for (const node of parents.keys()) {
    for (const child of Object.values(node).flat() as (ES.Node | null | undefined)[]) {
      if (typeof child?.type === 'string') parents.set(child, node);
    }
  }
  return parents;
}
