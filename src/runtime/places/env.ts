// A `.env` file has five readers: dotenv, Node, Compose, python-dotenv and a shell's `source`. They
// share no escapes, so a value gets the quotes within which all of them take it literally.
import { changedValue, unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { warnOnce } from '../errors/warnings.js';
import { refusing } from './lines.js';

export const envName = (text: string, at: Span): string =>
  refusing(text, /^$|[^\w.-]/, 'a name of letters, digits and _', at);

/** A value between NULs, so that `envValue` can tell it from the template's text. */
export const envMarked = (text: string, at: Span): string =>
  `\0${refusing(text, /[\0\r]/, 'text without a NUL or a carriage return', at)}\0`;

/**
 * What some reader would change within each kind of quotes. python-dotenv expands `${` and halves
 * `\\` even in single quotes. Backticks are quotes only to dotenv and Node.
 */
const changedWithin: Readonly<Record<string, RegExp>> = {
  '': /^$|[^\w@%+=:,./?\xc0-\u167f\u1681-\u1fff-]/,
  "'": /'|\$\{|\\(\\|$)/,
  '"': /["`]|\$(?! |$)|\\(?![A-Zdeg-mopqsuw-z.])/,
  '`': /^/,
};

/** Within the template's own `${NAME:-…}` or `$(…)`, quotes around the whole do not help. */
const changedInCommand = /[^\w@%+=:,./? -]/;
const changedInDefault = /[^\w@%+=:,./? &#;|*-]/;

/** The template's own text that some readers expand or unescape, and which must stay as it is. */
const expansion = /\$[\w{(]|`/;
const escape = /\\["$\\]/;

/** What a reader would change in a value after this much of the template's text, beyond what quotes guard. */
function changedAfter(written: string): RegExp | undefined {
  const isOpen = (start: string, end: string): boolean =>
    written.lastIndexOf(start) > written.lastIndexOf(end);
  if (isOpen('$(', ')') || written.split('`').length % 2 === 0) return changedInCommand;
  if (!isOpen('${', '}')) return undefined;
  return /^\$\{\w+:?[-+]/.test(written.slice(written.lastIndexOf('${')))
    ? changedInDefault
    : changedInCommand;
}

/** The first of some quotes that dotenv and Node read back. */
export function dotenvForm(text: string, quotes: string, at: Span): string {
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

const isValue = (index: number): boolean => index % 2 === 1;

/** `parts` are the template's text and values by turns. */
function literalForm(parts: readonly string[], own: string): string | undefined {
  // In single quotes, what a reader makes of the template's `${` is the template's affair.
  const judged = parts.map((part, index) => (isValue(index) ? part : part.replaceAll('${', '$x')));
  const quote = [own, "'", '"'].find((each) => !changedWithin[each]!.test(judged.join('')));
  return quote === undefined ? undefined : quote + parts.join('') + quote;
}

/** The same where the template's text must go on expanding, so that single quotes are no choice. */
function expandingForm(parts: readonly string[], own: string): string | undefined {
  let [whole, written, judged] = ['', '', ''];
  for (const [index, part] of parts.entries()) {
    if (isValue(index) && changedAfter(written)?.test(part)) return undefined;
    // The value must not lengthen the name of a variable.
    if (isValue(index) && /^\w/.test(part) && /\$\w+$/.test(parts[index - 1]! || whole))
      whole = whole.replace(/\$(\w+)$/, '${$1}');
    whole += part;
    written += isValue(index) ? '' : part;
    judged += isValue(index)
      ? part
      : part.replace(/\\[^]|\$\{[^}]*\}?|\$\([^)]*\)?|\$\w|[})`]/g, 'x');
  }
  const quotes =
    own === '' && !/["\\]/.test(written.replace(/\$\([^)]*\)/g, '')) ? ['', '"'] : [own];
  const quote = quotes.find((each) => !changedWithin[each]!.test(judged));
  return quote === undefined ? undefined : quote + whole + quote;
}

/** A whole value, with the template's quotes if it has any. It keeps those if they can hold it. */
export function envValue(marked: string, at: Span): string {
  if (!marked.includes('\0')) return marked;
  const own = /^["'`]/.exec(marked)?.[0] ?? '';
  const written = (own === '' ? marked : marked.slice(1, -1)).split('\0');
  // A shell does not read `\n`, and all read a real newline.
  const parts = written.map((part, index) =>
    own === '"' && !isValue(index)
      ? part.replace(/\\[^]/g, (pair) => (pair === '\\n' ? '\n' : pair))
      : part,
  );
  const has = (pattern: RegExp): boolean =>
    parts.some((part, index) => !isValue(index) && pattern.test(part));
  const expands = own === '"' ? has(expansion) || has(escape) : own === '' && has(expansion);
  const form = (expands ? expandingForm : literalForm)(parts, own);
  if (form !== undefined) return form;
  const fallback = dotenvForm(parts.join(''), '\'"`', at);
  const reason =
    'no quotes hold this value for every reader of .env files. dotenv and Node will read it back, but Compose and python-dotenv may change it';
  const danger = fallback.startsWith("'") ? '' : ', and a shell that sources the file may run it';
  warnOnce(at, () => changedValue(at, `${reason}${danger}.`));
  return fallback;
}
