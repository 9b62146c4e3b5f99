import { isRecord, type DataRecord } from '../../node/data/record.js';
import { FileError } from '../../node/file-error.js';
import { keysInOrder } from '../../runtime/data/key-order.js';
import { CellValues } from './cell-values.js';
import { aliasesFor, withAliases } from './columns.js';
import type { Layer } from './layers.js';
import { missingColumns, wordsOf, type Reader } from './table-names.js';

export const noRecords = (filename: string): FileError =>
  new FileError('this file has no records', filename);

/** The tables of one run. */
export class Tables {
  readonly cells: CellValues;
  readonly warnings: readonly FileError[];
  readonly #named: readonly Layer[];
  /** Each table's file, by its first record as a template gets it. */
  readonly #files = new Map<unknown, string>();

  constructor(layers: readonly Layer[], locale: string | undefined) {
    this.cells = new CellValues(locale);
    this.warnings = layers.flatMap(({ records, filename, warnings = [] }) =>
      records?.length === 0 ? noRecords(filename) : warnings,
    );
    this.#named = layers.filter(({ records, delimiter }) => records?.[0] && delimiter);
    for (const { records, delimiter, filename } of this.#named) {
      this.cells.addTable(records!, delimiter);
      this.noteFirst(records![0], filename);
    }
  }

  noteFirst(record: unknown, filename: string): void {
    this.#files.set(record, filename);
  }

  /** The records of each named table that needs aliases for a template. Nothing, if none does. */
  answering(reader: Reader, data: unknown): Map<Layer, DataRecord[]> | undefined {
    if (this.#named.length === 0) return undefined;
    const words = wordsOf(reader);
    const other = reader.settings.dialect.searchesOutwards && isRecord(data) ? data : {};
    const answers = new Map<Layer, DataRecord[]>();
    for (const layer of this.#named) {
      const aliases = aliasesFor(keysInOrder(layer.records![0]!), words, other);
      if (aliases.length === 0) continue;
      answers.set(
        layer,
        layer.records!.map((record) => withAliases(record, aliases)),
      );
      this.noteFirst(answers.get(layer)![0], layer.filename);
    }
    return answers.size > 0 ? answers : undefined;
  }

  missingColumns(reader: Reader, data: unknown): Map<string, FileError> | undefined {
    return this.#files.size > 0 ? missingColumns(reader, data, this.#files) : undefined;
  }
}
