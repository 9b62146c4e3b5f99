// A value in a YAML scalar that begins with `|` or `>`.
import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { refusing } from './lines.js';
import { unprintable } from './yaml.js';

/** A reader folds one newline between two lines of text into a space, so each such run gets one more. */
function unfolded(text: string, around: string): string {
  const lead = around.startsWith('text') ? 'x' : around.startsWith('spaced') ? ' ' : '';
  const tail = around.endsWith(' text') ? 'x' : '';
  const parts = (lead + text + tail).split(/(\n+)/);
  const isText = (line: string | undefined): boolean => /^[^ \t]/.test(line ?? '');
  const whole = parts
    .map((part, index) =>
      index % 2 === 1 && isText(parts[index - 1]) && isText(parts[index + 1]) ? part + '\n' : part,
    )
    .join('');
  return whole.slice(lead.length, whole.length - tail.length);
}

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
  refusing(
    text.replaceAll('\n', ''),
    unprintable,
    'no control character but a tab or a newline. Use double quotes instead',
    at,
  );
  if (start === 'first')
    refusing(
      text,
      /^\n*[ \t]/,
      'text that does not start with a space. Put a digit in the header, as in |2',
      at,
    );
  const lines = (folding === '' ? text : unfolded(text, folding)).replace(
    /\n(?!\n)/g,
    '\n' + ' '.repeat(width),
  );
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
