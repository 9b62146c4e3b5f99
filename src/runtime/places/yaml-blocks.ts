// A value in a YAML scalar that begins with `|` or `>`.
import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { refusing } from './lines.js';
import { unprintable } from './yaml.js';

const isText = (line: string | undefined): boolean => /^[^ \t]/.test(line ?? '');

/** Changes each run of newlines that a reader folds: those between two lines that are not indented. */
const withFolds = (text: string, change: (newlines: string) => string): string =>
  text
    .split(/(\n+)/)
    .map((part, index, parts) =>
      index % 2 === 1 && isText(parts[index - 1]) && isText(parts[index + 1]) ? change(part) : part,
    )
    .join('');

/** A reader takes one newline from each fold, so each gets one more. */
function unfolded(text: string, around = 'line'): string {
  const lead = around.startsWith('text') ? 'x' : around.startsWith('spaced') ? ' ' : '';
  const tail = around.endsWith(' text') ? 'x' : '';
  const whole = withFolds(lead + text + tail, (newlines) => newlines + '\n');
  return whole.slice(lead.length, whole.length - tail.length);
}

function printable(text: string, at: Span): string {
  const expected = 'no control character but a tab or a newline. Use double quotes instead';
  refusing(text.replaceAll('\n', ''), unprintable, expected, at);
  return text;
}

const indented = (text: string, width: number): string =>
  text.replace(/\n(?!\n)/g, '\n' + ' '.repeat(width));

/**
 * The value's lines, indented by `width`. `folding` is empty after `|`. After `>` it says what is
 * before the value on its line (`line`, `text` or `spaced`), and whether ` text` follows.
 * A value that may be `first` sets the scalar's indentation, unless it is `marked` for `withIndentIndicator`.
 */
export function blockLines(
  text: string,
  width: number,
  folding: string,
  start: '' | 'first' | 'marked',
  at: Span,
): string {
  printable(text, at);
  if (start === 'first')
    refusing(
      text,
      /^\n*[ \t]/,
      'text that does not start with a space. Put a digit in the header, as in |2',
      at,
    );
  const lines = indented(folding === '' ? text : unfolded(text, folding), width);
  return start === 'marked' ? '\0' + lines : lines;
}

/**
 * A scalar from its header on, with a NUL before each value. A reader takes its indentation from
 * its first line, so where a value leaves that blank or starts it with a space, the header must say it.
 */
export function withIndentIndicator(
  marked: string,
  parent: number,
  isTopLevel: boolean,
  at: Span,
): string {
  const [, spaces] = /^.*\n(?: *\r?\n)*( *)\0+(?:[ \t\r\n]|$)/.exec(marked) ?? [];
  const text = marked.replaceAll('\0', '');
  if (spaces === undefined) return text;
  const digit = spaces.length - parent;
  if (digit > 9 || isTopLevel) throw unsafeValue(at, 'text that does not start with white space');
  return text[0]! + digit + text.slice(1);
}

/** A blank line is a line break where lines are folded, and after `>` so is one that starts with a space. */
export const startOfLine = (text: string, isInBlock: boolean, at: Span): string =>
  refusing(
    text,
    isInBlock ? /^(\s|$)/ : /^$/,
    `text that is not empty${isInBlock ? ' and does not start with white space' : ''}, since it starts a folded line`,
    at,
  );

/** A value for `foldedScalar`: after a NUL, and with U+0001 for each of its own newlines. */
export const foldedPiece = (text: string, at: Span): string =>
  '\0' + printable(text, at).replaceAll('\n', '\x01');

/**
 * A scalar from its `>` on. A value that is empty, starts with a space or has several lines would
 * change how the template's lines fold. Those are then folded here, and the result written anew.
 */
export function foldedScalar(
  marked: string,
  parent: number,
  isTopLevel: boolean,
  at: Span,
): string {
  if (!/\x01|^ *\0+(\s|$)/m.test(marked)) return marked.replaceAll('\0', '');
  const [header = '', ...lines] = marked.split(/\r?\n/);
  // The indentation at the end belongs to what follows the scalar.
  const after = lines.splice(lines.findLastIndex((line) => /[^ ]/.test(line)) + 1);
  const digit = /^>[+-]?(\d)/.exec(header)?.[1];
  const width = digit
    ? Math.max(parent, 0) + +digit
    : lines.find((line) => /[^ ]/.test(line))!.search(/[^ ]/);
  const written = lines.map((line) => line.slice(width)).join('\n');
  const text = withFolds(written, (newlines) => newlines.slice(1) || ' ')
    .replaceAll('\0', '')
    .replaceAll('\x01', '\n');
  const start = `${header}\n${' '.repeat(width)}${digit ? '' : '\0'}`;
  const whole = [start + indented(unfolded(text), width), ...after].join('\n');
  return withIndentIndicator(whole, parent, isTopLevel, at);
}
