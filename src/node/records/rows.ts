import type { DataRecord } from '../data/record.js';
import type { FileError } from '../file-error.js';

export type Warn = (warning: FileError) => void;

export interface Row {
  readonly record: DataRecord;
  /** Where it starts, if its format tells. */
  readonly line: number | undefined;
}

/** A file's first chunk, and the others. */
export interface Text {
  readonly filename: string;
  readonly start: string;
  readonly rest: AsyncIterable<string>;
}

/** The records of one file. */
export interface Rows {
  readonly rows: AsyncIterable<Row> | Iterable<Row>;
  /** What parts the cells, if the file is a table. */
  readonly delimiter?: string;
}
