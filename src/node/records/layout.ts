// Tells how a spreadsheet saved a table, from its first rows.
import * as csv from 'csv-parse/sync';
import { linesIn } from './text-stream.js';

export type Cells = readonly string[];

export interface Layout {
  readonly delimiter: string;
  /** How many lines come before the header. */
  readonly linesBefore: number;
}

// A quote within a cell is a plain character, as in `5" disk`.
export const csvOptions = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  skip_records_with_error: true,
};

const MOST_SAMPLED_ROWS = 50;
const MOST_TITLE_ROWS = 8;

export const linesOf = (cells: Cells): number =>
  cells.reduce((lines, cell) => lines + linesIn(cell), 1);

export const isEmpty = (cells: Cells): boolean => cells.every((cell) => cell.trim() === '');

const filled = (cells: Cells): number => cells.filter((cell) => cell.trim() !== '').length;

const isNumeral = (cell: string): boolean => /^[\d.,-]+$/.test(cell);

const isWide = ({ length }: Cells): boolean => length > 1;

/** Whether the rows above a row read as a title, and that row as the header of those below. */
function followsTitle(above: readonly Cells[], cells: Cells, below: readonly Cells[]): boolean {
  const isAfterGap = isEmpty(above.at(-1)!);
  const isPadded = above.some(isWide);
  if (below.filter(isWide).length * 2 < below.length) return false;
  if (below.length === 0 && !isAfterGap && !isPadded) return false;
  // In one column of prose, a comma would pass for the start of a table.
  if (!isPadded && cells.some((cell) => cell.startsWith(' ') || isNumeral(cell))) return false;
  const widest = Math.max(...above.map(filled));
  if (widest >= filled(cells)) return false;
  return widest === 1 || (isAfterGap && below.length > 0 && !cells.some(isNumeral));
}

/** The place of the header: after empty rows, and after any title. */
function headerOf(rows: readonly Cells[]): number {
  const first = rows.findIndex((cells) => !isEmpty(cells));
  for (let place = first + 1; place < rows.length && place <= first + MOST_TITLE_ROWS; place++) {
    const below = rows.slice(place + 1).filter((cells) => !isEmpty(cells));
    if (first >= 0 && followsTitle(rows.slice(first, place), rows[place]!, below)) return place;
  }
  return Math.max(first, 0);
}

interface Trial extends Layout {
  readonly width: number;
  /** The share of rows that are as wide as the header. */
  readonly fit: number;
}

function trial(text: string, delimiter: string): Trial {
  const rows = csv.parse(text, { ...csvOptions, delimiter, to: MOST_SAMPLED_ROWS });
  const header = headerOf(rows);
  const width = rows[header]?.length ?? 0;
  const table = rows.filter((cells, place) => place >= header && !isEmpty(cells));
  return {
    delimiter,
    linesBefore: rows.slice(0, header).reduce((lines, cells) => lines + linesOf(cells), 0),
    width,
    fit: width > 1 ? table.filter(({ length }) => length === width).length / table.length : 0,
  };
}

export function layoutOf(text: string, filename: string): Layout {
  const [named, delimiter] = /^"?sep=(.)"?[^\n]*\n/i.exec(text) ?? [];
  if (named)
    return {
      delimiter: delimiter!,
      linesBefore: 1 + trial(text.slice(named.length), delimiter!).linesBefore,
    };
  const isTabbed = /\.(tsv|tab)$/i.test(filename);
  const trials = (isTabbed ? ['\t', ';', ','] : [',', '\t', ';']).map((each) => trial(text, each));
  // A comma is the likeliest to stand within cells, so it must do better than the others to win.
  const isComma = ({ delimiter, width }: Trial): number => +(delimiter === ',' && width > 1);
  return trials.sort((a, b) => b.fit - a.fit || b.width - a.width || isComma(a) - isComma(b))[0]!;
}
