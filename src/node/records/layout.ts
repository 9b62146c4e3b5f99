// Tells how a spreadsheet saved a table, from its first rows.
import { FileError } from '../file-error.js';
import { CellSplitter, isEmpty, type CellRow } from './cells.js';
import { headerOf } from './header.js';

export interface Layout {
  readonly delimiter: string;
  /** How many lines come before the header. */
  readonly linesBefore: number;
}

const MOST_SAMPLED_ROWS = 50;

interface Trial extends Layout {
  readonly width: number;
  /** The share of rows that are as wide as the header. */
  readonly fit: number;
  /** The line of a title that could as well be the header. */
  readonly doubtfulLine: number | undefined;
}

function sampleOf(text: string, delimiter: string, firstLine: number): CellRow[] {
  const splitter = new CellSplitter(delimiter, '', firstLine);
  const rows: CellRow[] = [];
  try {
    for (const chunk of [text, undefined])
      for (const row of splitter.rows(chunk)) if (rows.push(row) === MOST_SAMPLED_ROWS) return rows;
  } catch (error) {
    // The delimiter is wrong, or the sample ends in a cell. Reading the file reports a real fault.
    if (!(error instanceof FileError)) throw error;
  }
  return rows;
}

function trial(text: string, delimiter: string, firstLine = 1): Trial {
  const rows = sampleOf(text, delimiter, firstLine);
  const { index, isInDoubt } = headerOf(rows.map(({ cells }) => cells));
  const width = rows[index]?.cells.length ?? 0;
  const table = rows.slice(index).filter(({ cells }) => !isEmpty(cells));
  const fitting = table.filter(({ cells }) => cells.length === width);
  return {
    delimiter,
    linesBefore: (rows[index]?.line ?? firstLine) - 1,
    width,
    fit: width > 1 ? fitting.length / (table.length || 1) : 0,
    doubtfulLine: isInDoubt ? rows.find(({ cells }) => !isEmpty(cells))!.line : undefined,
  };
}

function bestTrial(text: string, filename: string): Trial {
  const [named, delimiter] = /^"?sep=(.)"?[^\n]*\n/i.exec(text) ?? [];
  if (named) return trial(text.slice(named.length), delimiter!, 2);
  const isTabbed = /\.(tsv|tab)$/i.test(filename);
  const trials = (isTabbed ? ['\t', ';', ','] : [',', '\t', ';']).map((each) => trial(text, each));
  // A comma is the likeliest to stand within cells, so it must do better than the others to win.
  const isComma = ({ delimiter, width }: Trial): number => +(delimiter === ',' && width > 1);
  return trials.sort((a, b) => b.fit - a.fit || b.width - a.width || isComma(a) - isComma(b))[0]!;
}

export function layoutOf(text: string, filename: string): Layout {
  const { delimiter, linesBefore, doubtfulLine } = bestTrial(text, filename);
  if (doubtfulLine === undefined) return { delimiter, linesBefore };
  throw new FileError(
    'cannot tell whether this row is a title or the header. Remove a title, or give each column of the header a name.',
    { filename, line: doubtfulLine, column: 1 },
  );
}
