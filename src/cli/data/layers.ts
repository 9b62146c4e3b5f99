import { existsSync } from 'node:fs';
import type { Dialect } from '../../dialects/dialect.js';
import { parseData } from '../../node/data/index.js';
import { importData, isModuleFile } from '../../node/data/module.js';
import type { DataRecord } from '../../node/data/record.js';
import { FileError } from '../../node/file-error.js';
import { readSource } from '../../node/text/read.js';

/** One source of data. */
export interface Layer {
  readonly filename: string;
  /** The name that `--data NAME=FILE` puts it under. */
  readonly name?: string | undefined;
  readonly characters: number;
  read(keys: Dialect['keys']): unknown;
  /** For a file of records. A table's have a `delimiter`. */
  readonly records?: readonly DataRecord[];
  readonly delimiter?: string | undefined;
  readonly warnings?: readonly FileError[];
}

/** `NAME=FILE`, unless a file has just that name. */
export function nameAndPath(argument: string): [name: string | undefined, path: string] {
  const [, name, path] = /^([^=/\\]+)=(.+)$/s.exec(argument) ?? [];
  return path === undefined || existsSync(argument) ? [undefined, argument] : [name, path];
}

export const environmentLayer: Layer = {
  filename: '--env',
  characters: 0,
  read: () => ({ ...process.env }),
};

/** What one `--data` names. */
export async function layerOf(argument: string, encoding: string | undefined): Promise<Layer> {
  const [name, path] = nameAndPath(argument);
  if (name === undefined && /\.(csv|tsv|tab)$/i.test(path))
    throw new FileError(`a table needs a name, as in --data rows=${path}, or else --each`, path);
  const isRows = name !== undefined && /\.(csv|tsv|tab|jsonl|ndjson)$/i.test(path);
  return { ...(await (isRows ? rowsLayer : fileLayer)(path, encoding)), name };
}

async function rowsLayer(filename: string, encoding: string | undefined): Promise<Layer> {
  const { readRows, TextStream } = await import('../../node/records/index.js');
  const stream = new TextStream(filename, encoding);
  const warnings: FileError[] = [];
  const { rows, delimiter } = await readRows(stream, (warning) => warnings.push(warning));
  const records: DataRecord[] = [];
  for await (const { record } of rows) records.push(record);
  return {
    filename,
    characters: stream.bytesRead,
    read: () => records,
    records,
    delimiter,
    warnings,
  };
}

async function fileLayer(filename: string, encoding: string | undefined): Promise<Layer> {
  if (isModuleFile(filename)) {
    const data = await importData(filename);
    // A few lines of code can make any amount of data.
    return { filename, characters: Infinity, read: () => data };
  }
  const source = readSource(filename, encoding);
  return {
    filename: source.name,
    characters: source.text.length,
    read: (keys) => parseData(source, keys),
  };
}
