// `--each`: a file's records, each over the other data.
import { statSync } from 'node:fs';
import { merge } from '../../node/data/merge.js';
import { isRecord, type DataRecord } from '../../node/data/record.js';
import { FileError } from '../../node/file-error.js';
import { readRows, TextStream } from '../../node/records/index.js';
import type { Row, Rows, Warn } from '../../node/records/rows.js';
import { keysInOrder } from '../../runtime/data/key-order.js';
import type { Problem } from '../reporting/report.js';
import { aliasesFor, withAliases, type Alias } from './columns.js';
import { shapedFor, type Data } from './index.js';
import { wordsOf, type Reader } from './table-names.js';

export class Records {
  private constructor(
    readonly stream: TextStream,
    private readonly source: Rows,
    private readonly data: Data,
    private readonly size: number | undefined,
  ) {}

  static async open(
    path: string,
    encoding: string | undefined,
    data: Data,
    warn: Warn,
  ): Promise<Records> {
    const stream = new TextStream(path, encoding);
    const rows = await readRows(stream, warn);
    return new Records(stream, rows, data, (path !== '-' && statSync(path).size) || undefined);
  }

  get rows(): Rows['rows'] {
    return this.source.rows;
  }

  /** How much of the file has been read, from 0 to 1, if its size is known. */
  get share(): number | undefined {
    return this.size && this.stream.bytesRead / this.size;
  }

  /** Gives what makes a template's data from a record. `others` read the same data. */
  dataMaker(reader: Reader, ...others: Reader[]): (record: DataRecord) => unknown {
    const { keys } = reader.settings.dialect;
    const { name } = this.stream;
    const { delimiter } = this.source;
    const tables = this.data.tables!;
    const shared = this.data.dataFor(reader);
    if (!isRecord(shared))
      throw new FileError('a list of data needs a name here: --data NAME=FILE', name);
    const hasShared = Object.keys(shared).length > 0;
    const words = new Set([reader, ...others].flatMap((each) => [...wordsOf(each)]));
    let aliases: readonly Alias[] | undefined;
    return (record) => {
      const isFirst = aliases === undefined;
      const isAliased = delimiter !== undefined && keys !== 'anyCase';
      aliases ??= isAliased ? aliasesFor(keysInOrder(record), words, shared) : [];
      tables.cells.setRecord(record, delimiter);
      const own = shapedFor(keys, withAliases(record, aliases));
      const data = hasShared ? merge(shared, own, name) : own;
      if (isFirst && isAliased) tables.noteFirst(data, name);
      return data;
    };
  }

  /** Adds to a problem which record it was met in. `number` counts from 1. */
  inRow<Some extends Problem>(problem: Some, number: number, { line }: Row): Some {
    const { name } = this.stream;
    problem.message += `\n  in row ${number} of ${name}${line ? `, at ${name}:${line}` : ''}`;
    return problem;
  }
}
