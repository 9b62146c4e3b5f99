// Splits a table's text into rows of cells, as people and spreadsheets write it. CSV libraries are
// either strict, and refuse `5" disk`, or lenient, and let a stray quote swallow the rows below it.
import { FileError } from '../file-error.js';
import { linesIn } from './text-stream.js';

export type Cells = readonly string[];

export interface CellRow {
  readonly cells: Cells;
  /** Where it starts. */
  readonly line: number;
}

const MOST_CELLS = 250_000;

// An unfinished row that is longer than this is tried again only once its text has doubled, so
// that the time for a huge cell stays linear.
const LONG_ROW = 1 << 16;

/** Takes a table in chunks, whose line ends are LF. */
export class CellSplitter {
  #text = '';
  #at = 0;
  #triesAtLength = 0;
  /** Matches up to the next delimiter or line end. */
  readonly #plainCell: RegExp;

  constructor(
    private readonly delimiter: string,
    private readonly filename: string,
    private line = 1,
  ) {
    const code = delimiter.charCodeAt(0).toString(16).padStart(4, '0');
    this.#plainCell = new RegExp(`[^\\n\\u${code}]*`, 'y');
  }

  /** The rows that this chunk completes. No chunk stands for the end of the file. */
  *rows(chunk: string | undefined): Generator<CellRow> {
    this.#text += chunk ?? '\n';
    if (chunk !== undefined && this.#text.length < this.#triesAtLength) return;
    let start = (this.#at = 0);
    for (let cells; (cells = this.#row(chunk === undefined)); start = this.#at) {
      yield { cells, line: this.line };
      this.line += linesIn(this.#text.slice(start, this.#at));
    }
    this.#text = this.#text.slice(start);
    this.#triesAtLength = this.#text.length > LONG_ROW ? this.#text.length * 2 : 0;
  }

  /** Nothing, if the text so far ends within the row. */
  #row(isLast: boolean): string[] | undefined {
    const text = this.#text;
    const rowStart = this.#at;
    const cells: string[] = [];
    while (this.#at < text.length) {
      const start = this.#at;
      const first = this.#afterSpaces(start);
      const cell =
        text[first] === '"' ? this.#quoted(first, rowStart, isLast) : this.#plain(start, start);
      if (cell === undefined) break;
      if (cells.push(cell) > MOST_CELLS)
        throw this.#fault(`this row has more than ${MOST_CELLS} cells`, rowStart, rowStart);
      if (text[this.#at++] === '\n') return cells;
    }
    return undefined;
  }

  #plain(start: number, searchFrom: number): string {
    this.#plainCell.lastIndex = searchFrom;
    this.#plainCell.test(this.#text);
    return this.#text.slice(start, (this.#at = this.#plainCell.lastIndex));
  }

  #quoted(open: number, rowStart: number, isLast: boolean): string | undefined {
    const text = this.#text;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0 && isLast) throw this.#fault('this quote is never closed', rowStart, open);
    const next = this.#afterSpaces(close + 1);
    if (close < 0 || next === text.length) return undefined;

    const inside = text.slice(open + 1, close);
    if (text[next] === this.delimiter || text[next] === '\n') {
      this.#at = next;
      return inside.replaceAll('""', '"');
    }
    // The quotes in `"Big" Al` are plain characters.
    if (!inside.includes('\n') && !inside.includes(this.delimiter))
      return this.#plain(this.#at, close);
    throw this.#fault(
      'this quote is never closed: text follows the next one. Close the cell, and write a quote within it twice.',
      rowStart,
      open,
    );
  }

  #afterSpaces(from: number): number {
    let at = from;
    while (this.#text[at] === ' ' && this.delimiter !== ' ') at++;
    return at;
  }

  #fault(reason: string, rowStart: number, at: number): FileError {
    const before = this.#text.slice(rowStart, at);
    return new FileError(reason, {
      filename: this.filename,
      line: this.line + linesIn(before),
      column: before.length - before.lastIndexOf('\n'),
    });
  }
}

export const isFilled = (cell: string): boolean => cell.trim() !== '';

export const isEmpty = (cells: Cells): boolean => !cells.some(isFilled);
