import { parseData } from '../data/index.js';
import { isRecord, type DataRecord } from '../data/record.js';
import { FileError } from '../file-error.js';
import { jsonRows } from './json-rows.js';
import { tableRows } from './table.js';
import type { TextStream } from './text-stream.js';

export { TextStream } from './text-stream.js';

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

/** The records of a table, of JSON Lines or of a list, as the file is read. */
export async function readRows(stream: TextStream): Promise<AsyncIterable<Row>> {
  const rest = stream.chunks();
  const text: Text = { filename: stream.name, start: (await rest.next()).value as string, rest };
  if (/\.(csv|tsv|tab)$/i.test(text.filename)) return tableRows(text);
  if (/\.ya?ml$/i.test(text.filename)) return wholeList(text);
  const opener = /^(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*([[{])/.exec(text.start)?.[1];
  const isLines = /\.(jsonl|ndjson)$/i.test(text.filename);
  if (!opener && !isLines && !/\.jsonc?$/i.test(text.filename)) return tableRows(text);
  // One object would render once, and look right.
  if (opener !== '[' && /\.jsonc?$/i.test(text.filename) && !/}\s*\n\s*\{/.test(text.start))
    throw new FileError('this must be a list of records, or JSON Lines', text.filename);
  return jsonRows(text, opener === '[' && !isLines);
}

async function* wholeList({ filename, start, rest }: Text): AsyncGenerator<Row> {
  let text = start;
  for await (const chunk of rest) text += chunk;
  const list = parseData({ name: filename, text });
  if (!Array.isArray(list) || !list.every(isRecord))
    throw new FileError('this must be a list of records', filename);
  for (const record of list) yield { record, line: undefined };
}
