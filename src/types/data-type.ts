// The type in a `@data` comment is the only text of a template that becomes TypeScript. A parser
// for TypeScript would double the size of the compiler, so this makes sure only that the text
// cannot leave its parentheses, and is not prose. TypeScript judges the rest.
import type { Span } from '../runtime/errors/span.js';

export interface DataType {
  readonly at: Span;
  /** The paths in its `import('…')`, without their quotes. */
  readonly imports: readonly Span[];
}

const tokens = /\s*(?:(?<word>[\p{L}\p{N}_$]+|'[^'\\\n]*'|"[^"\\\n]*")|=>|[-()[\]{}<>|&?:;,.])/uy;

const closers: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

const operators = /^(typeof|keyof|readonly|extends|infer|in|as|is|new|unique)$/;

/** Nothing, if the text cannot be one type. */
export function readDataType([source, start, whole]: Span): DataType | undefined {
  const text = source.text.slice(start, whole).trimEnd();
  const pattern = new RegExp(tokens);
  const open: string[] = [];
  const imports: Span[] = [];
  let [beforeLast, last, wasOperand] = ['', '', false];
  while (pattern.lastIndex < text.length) {
    const found = pattern.exec(text);
    if (!found) return undefined;
    const token = found[0].trim();
    const isOperand = found.groups!.word !== undefined && !operators.test(token);
    if (Object.hasOwn(closers, token)) open.push(closers[token]!);
    else if (')]}>'.includes(token) && open.pop() !== token) return undefined;
    if (open.length === 0 && (/^[;,]$/.test(token) || (isOperand && wasOperand))) return undefined;
    const end = start + pattern.lastIndex;
    if (beforeLast + last === 'import(' && /^['"]/.test(token))
      imports.push([source, end - token.length + 1, end - 1]);
    [beforeLast, last, wasOperand] = [last, token, isOperand];
  }
  return text !== '' && open.length === 0
    ? { at: [source, start, start + text.length], imports }
    : undefined;
}

export const textOf = ([{ text }, start, end]: Span): string => text.slice(start, end);

/** Its text, with other paths in its imports. */
export function withImports(
  { at, imports }: DataType,
  quotedPathFor: (path: string) => string,
): string {
  const [source, start, end] = at;
  let [text, position] = ['', start];
  for (const path of imports) {
    text += textOf([source, position, path[1] - 1]) + quotedPathFor(textOf(path));
    position = path[2] + 1;
  }
  return text + textOf([source, position, end]);
}
