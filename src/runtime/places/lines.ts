import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';

/** Each run of white space that holds a line break or a control becomes one space. */
export const commentLine = (text: string): string =>
  text.replace(/[\s\0-\x1f\x7f-\x9f\ufffe\uffff]+/g, (run) =>
    /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/.test(run) ? ' ' : run,
  );

/** The text, unless it holds something that its place cannot. */
export function refusing(text: string, forbidden: RegExp, expected: string, at: Span): string {
  if (forbidden.test(text)) throw unsafeValue(at, expected);
  return text;
}

/** For a value in a partial whose every line is indented, which would change the value. */
export const unindented = (text: string, at: Span): string =>
  refusing(text, /\n/, 'a single line, since this partial is indented', at);

/** A helper's result, escaped unless it is one of the texts that the template wrote in its block. */
export const unlessWritten = <Settings extends unknown[]>(
  text: string,
  written: readonly string[],
  escape: (text: string, ...settings: Settings) => string,
  ...settings: Settings
): string => (written.includes(text) ? text : escape(text, ...settings));
