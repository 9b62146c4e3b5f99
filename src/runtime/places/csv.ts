import type { Span } from '../errors/span.js';
import { refusing } from './lines.js';

/** The inside of a cell in quotes. */
export const csvText = (text: string): string => text.replaceAll('"', '""');

/** A spreadsheet runs a cell that starts with one of these, unless a quote comes first. */
export const guardFormula = (text: string): string =>
  /^[=+@\t\r-]/.test(text) && !/^-[\d.,]*\d(e[+-]?\d+)?$/i.test(text) ? `'${text}` : text;

/** A whole cell. Alone in its row, an empty one needs quotes, or the row would be a blank line. */
export function csvCell(given: string, separators: string, isAlone: boolean): string {
  const text = guardFormula(given);
  const needsQuotes =
    [...separators].some((separator) => text.includes(separator)) ||
    /["\r\n]|^\ufeff/.test(text) ||
    (isAlone && /^\s*$|[,;\t|]/.test(text));
  return needsQuotes ? `"${csvText(text)}"` : text;
}

/** Within a formula that the template wrote. */
export const formulaNumber = (text: string, at: Span): string =>
  refusing(text, /^(?!-?\d+(\.\d+)?$)/, 'a number, since it is in a formula', at);
