import { parseData } from '../data/index.js';
import { importData, isModuleFile } from '../data/module.js';
import { isRecord } from '../data/record.js';
import { FileError } from '../file-error.js';
import { firstToken, jsonRows } from './json-rows.js';
import { layoutOf } from './layout.js';
import type { Row, Rows, Text, Warn } from './rows.js';
import { tableRows } from './table.js';
import type { TextStream } from './text-stream.js';

export { TextStream } from './text-stream.js';

/** The records of a table, of JSON Lines or of a list, as the file is read. */
export async function readRows(stream: TextStream, warn?: Warn): Promise<Rows> {
  const { name: filename } = stream;
  if (isModuleFile(filename)) return { rows: rowsOfList(await importData(filename), filename) };
  const rest = stream.chunks();
  const text: Text = { filename, start: (await rest.next()).value as string, rest };
  switch (formatOf(text)) {
    case 'table': {
      const layout = layoutOf(text.start, filename);
      return { rows: tableRows(text, layout, warn), delimiter: layout.delimiter };
    }
    case 'jsonLines':
      return { rows: jsonRows(text, false) };
    case 'jsonList':
      return { rows: jsonRows(text, true) };
    case 'whole': {
      let whole = text.start;
      for await (const chunk of rest) whole += chunk;
      return { rows: rowsOfList(parseData({ name: filename, text: whole }), filename) };
    }
  }
}

// A document's start, a list's item, or a key with no delimiter of a table on its line.
const yamlLine = /^(---|%YAML |-(\s|$)|[\w.-]+:( [^,;\t]*| [[{"'].*)?$)/;

/** By the file's name. Where that tells nothing, as for a pipe, by its first lines. */
function formatOf({ filename, start }: Text): 'table' | 'jsonLines' | 'jsonList' | 'whole' {
  if (/\.(csv|tsv|tab)$/i.test(filename)) return 'table';
  if (/\.(ya?ml|toml|ini|env)$/i.test(filename)) return 'whole';
  if (/\.(jsonl|ndjson)$/i.test(filename)) return 'jsonLines';
  const opener = start[firstToken(start)];
  if (opener === '[') return 'jsonList';
  if (/\.jsonc?$/i.test(filename)) {
    // One object would render once, and look right.
    if (/}[ \t]*\n\s*\{/.test(start)) return 'jsonLines';
    throw new FileError('this must be a list of records, or JSON Lines', filename);
  }
  if (opener === '{') return 'jsonLines';
  const lines = start.match(/^[ \t]*[^\s#].*/gm)?.slice(0, 2) ?? [];
  // A table's title may look like a key, but its header does not.
  const isYaml = (line: string, index: number): boolean =>
    yamlLine.test(line.trim()) || (index > 0 && /^\s/.test(line));
  return lines.length > 0 && (/^\s*-(--|\s|$)/.test(lines[0]!) || lines.every(isYaml))
    ? 'whole'
    : 'table';
}

function rowsOfList(list: object, filename: string): Row[] {
  if (!Array.isArray(list) || !list.every(isRecord))
    throw new FileError('this must be a list of records', filename);
  return list.map((record) => ({ record, line: undefined }));
}
