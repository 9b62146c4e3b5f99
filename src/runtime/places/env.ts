// A `.env` file has no escapes that all its readers share, so a value gets the quotes that it lacks.
import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { refusing } from './lines.js';

export const envName = (text: string, at: Span): string =>
  refusing(text, /^$|[^\w.-]/, 'a name of letters, digits and _', at);

/** A value within a longer one. A NUL stands for its backslash, which unlike the template's starts no escape. */
export const envPiece = (text: string, at: Span): string =>
  refusing(text, /[\0\r]/, 'text without a NUL or a carriage return', at).replaceAll('\\', '\0');

function inQuotes(text: string, quotes: string, at: Span): string {
  // Before a closing quote, dotenv may take a backslash for an escape.
  const fits = (quote: string): boolean =>
    !text.includes(quote) && !text.endsWith('\\') && !(quote === '"' && /\\[nr]/.test(text));
  const quote = [...quotes].find(fits);
  if (quote) return quote + (quote === '"' ? text.replaceAll('\n', '\\n') : text) + quote;
  if (!/^[\s"'`]|[#\n\u2028\u2029]|\s$/.test(text)) return text;
  throw unsafeValue(
    at,
    'text that lacks one of the three kinds of quote, and does not end in a backslash',
  );
}

export function bareEnv(pieces: string, at: Span): string {
  const text = pieces.replaceAll('\0', '\\');
  return /[^\w@%+=:,./&?\xc0-\u1fff-]/.test(text)
    ? inQuotes(text, text.includes('\n') ? '"\'`' : '\'"`', at)
    : text;
}

/** A whole value, with the template's quotes. It keeps those if they can hold it. */
export function quotedEnv(quoted: string, at: Span): string {
  const [quote, inner] = [quoted[0]!, quoted.slice(1, -1)];
  const text = (quote === '"' ? inner.replaceAll('\\n', '\n') : inner).replaceAll('\0', '\\');
  return inQuotes(text, quote + '\'"`', at);
}
