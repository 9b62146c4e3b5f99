import * as typescript from '@sveltejs/acorn-typescript';
import * as acorn from 'acorn';

/** A parser for the syntax that a file's name says it has: JavaScript, TypeScript or JSX. */
export function parserFor(path: string): typeof acorn.Parser {
  if (!/\.([cm]?ts|[jt]sx)$/i.test(path)) return acorn.Parser;
  return acorn.Parser.extend(typescript.tsPlugin({ jsx: /x$/i.test(path) }));
}
