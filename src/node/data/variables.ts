import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';

export const DEFAULT_ENVIRONMENT = 'development';

export interface Variable {
  /** Absent above all sections. */
  readonly section: string | undefined;
  readonly key: string;
  readonly value: string;
}

/** Where `.env` and `.ini` files differ. */
interface Syntax {
  readonly key: RegExp;
  /** Where a comment starts, after a value. */
  readonly comment: RegExp;
  readonly hasEscapes: boolean;
  readonly quotes: RegExp;
}

const env: Syntax = {
  key: /^\S+$/,
  comment: /(?<=\S\s+)#|\s#(\s|$)/,
  hasEscapes: true,
  quotes: /["'`]/,
};
const ini: Syntax = { key: /./, comment: /\s#(\s|$)/, hasEscapes: false, quotes: /["']/ };

/** The `key=value` lines of a variables file. Other lines are ignored, unless all are. */
export function parseVariables(source: Source): Variable[] {
  const { text, name } = source;
  const syntax = /\.ini$/i.test(name) ? ini : env;
  const variables: Variable[] = [];
  let section: string | undefined;
  let firstIgnored: number | undefined;

  for (let start = 0, end; start < text.length; start = end + 1) {
    end = lineEndFrom(text, start);
    const line = text.slice(start, end);
    if (/^\s*([#;]|$)/.test(line)) continue;
    const heading = /^\s*\[([^\]]*)]\s*(?:[#;]|$)/.exec(line);
    const equals = line.indexOf('=');
    const key = line
      .slice(0, Math.max(equals, 0))
      .trim()
      .replace(/^export\s+/, '');
    if (heading) {
      section = heading[1]!.trim();
    } else if (syntax.key.test(key)) {
      const read = readValue(source, start + equals + 1, end, syntax);
      variables.push({ section, key, value: read.value });
      end = read.end;
    } else {
      firstIgnored ??= start;
    }
  }
  if (variables.length > 0 || firstIgnored === undefined) return variables;
  const reason = 'this file gives no data: no line of it has the form key=value';
  throw new FileError(reason, [source, firstIgnored, lineEndFrom(text, firstIgnored)]);
}

function lineEndFrom(text: string, from: number): number {
  const rest = /[^\r\n]*/y;
  rest.lastIndex = from;
  rest.test(text);
  return rest.lastIndex;
}

/** The value that starts on a line, and the end of the line where it stops. */
function readValue(
  source: Source,
  start: number,
  lineEnd: number,
  syntax: Syntax,
): { value: string; end: number } {
  const { text } = source;
  const written = text.slice(start, lineEnd);
  const open = lineEnd - written.trimStart().length;
  const quote = text.charAt(open);
  const plain = { value: withoutComment(written, syntax), end: lineEnd };
  if (!syntax.quotes.test(quote)) return plain;

  const hasEscapes = quote === '"' && syntax.hasEscapes;
  let close = open + 1;
  while (close < text.length && text[close] !== quote)
    close += hasEscapes && text[close] === '\\' ? 2 : 1;
  if (close < text.length) {
    const end = lineEndFrom(text, close);
    if (withoutComment(text.slice(close, end), syntax) === quote) {
      const value = text.slice(open + 1, close).replace(/\r\n?/g, '\n');
      return { value: hasEscapes ? unescaped(value) : value, end };
    }
  }
  // Backticks that do not hold the whole value are text, as in a shell's `date`.log.
  if (quote === '`') return plain;
  if (close >= lineEnd) throw new FileError('this quote is never closed', [source, open, lineEnd]);
  // More follows the closing quote, so the quotes inside are part of the value: "{"a": 1}".
  const { value } = plain;
  return { value: value.endsWith(quote) ? value.slice(1, -1) : value, end: lineEnd };
}

function withoutComment(written: string, { comment }: Syntax): string {
  const start = written.includes('#') ? written.search(comment) : -1;
  return (start < 0 ? written : written.slice(0, start)).trim();
}

// A lone \r is no escape, so that "C:\repo" stays a path.
const escapes: Readonly<Record<string, string>> = { n: '\n', 'r\\n': '\r\n' };

const unescaped = (text: string): string =>
  text.replace(/\\(n|r\\n|["\\])/g, (_, name: string) => escapes[name] ?? name);
