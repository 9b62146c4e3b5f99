import { setKey, withOrder, type DataRecord } from '../data/record.js';
import { FileError } from '../file-error.js';
import { CellSplitter, isEmpty, type Cells } from './cells.js';
import type { Layout } from './layout.js';
import type { Row, Text, Warn } from './rows.js';

/** A table that was copied from Markdown may still have its fences. */
const isFence = (cells: Cells): boolean =>
  cells.length === 1 && /^(```+|~~~+)\w*\s*$/.test(cells[0]!);

/** The rows of a CSV or TSV file, under the names in its header. Cells stay text. */
export async function* tableRows(
  { filename, start, rest }: Text,
  { delimiter, linesBefore }: Layout,
  warn: Warn | undefined,
): AsyncGenerator<Row> {
  const splitter = new CellSplitter(delimiter, filename, linesBefore + 1);
  async function* fromHeader(): AsyncGenerator<string | undefined> {
    yield start.split('\n').slice(linesBefore).join('\n');
    yield* rest;
    yield undefined;
  }

  let line: number;
  const fault = (reason: string): FileError => new FileError(reason, { filename, line, column: 1 });
  let recordOf: ((cells: Cells) => DataRecord) | undefined;
  let last: Cells = [];
  let isPastFence = false;
  for await (const chunk of fromHeader()) {
    for (const row of splitter.rows(chunk)) {
      if (isEmpty(row.cells)) continue;
      if (isFence(row.cells)) {
        isPastFence = recordOf !== undefined;
        continue;
      }
      line = row.line;
      if (isPastFence) warn?.(fault('this line follows a closing fence, and counts as a record'));
      isPastFence = false;
      if (recordOf) yield { record: recordOf((last = row.cells)), line };
      else recordOf = recordMaker(row.cells, fault);
    }
  }
  if (/^\s*(grand |sub-?)?totals?\b/i.test(last.find((cell) => cell.trim() !== '') ?? ''))
    warn?.(
      fault('this last row looks like a total, and counts as a record. Remove it if it is none.'),
    );
}

function recordMaker(
  header: Cells,
  fault: (reason: string) => FileError,
): (cells: Cells) => DataRecord {
  const names = header.map((name) => name.trim());
  const width = names.findLastIndex(Boolean) + 1;
  const blank: DataRecord = {};
  for (const name of names.filter(Boolean)) {
    if (Object.hasOwn(blank, name)) throw fault(`two columns are named "${name}"`);
    setKey(blank, name, '');
  }
  // Typed by hand, with a space after each delimiter, which is then no part of a cell.
  const isSpaced = header.length > 1 && header.slice(1).every((name) => name.startsWith(' '));
  const order = names.some((name) => /^\d+$/.test(name)) && names.filter(Boolean);

  return (cells) => {
    if (cells.length > names.length || (cells.length > width && !isEmpty(cells.slice(width))))
      throw fault(
        `this row has ${cells.length} cells, and the header ${width}. Put quotes around a cell that holds the delimiter.`,
      );
    const record = { ...blank };
    for (let column = 0; column < cells.length; column++)
      if (names[column])
        record[names[column]!] = isSpaced ? cells[column]!.trimStart() : cells[column];
    return order ? withOrder(record, order) : record;
  };
}
