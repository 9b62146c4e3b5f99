import { parseJson } from '../data/json.js';
import { namingLookAlikes } from '../data/look-alikes.js';
import { isRecord } from '../data/record.js';
import { FileError } from '../file-error.js';
import type { Row, Text } from './index.js';
import { linesIn } from './text-stream.js';

// A string or a comment, which may be cut off by the end of the chunk, or else punctuation.
const tokens = /"[^"\\\n]*(?:\\.[^"\\\n]*)*(?:"|\\?$)?|\/\/.*|\/\*[^]*?(?:\*\/|$)|\/$|[[\]{},\n]/g;

const blank = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** Cuts JSON Lines, or one JSON list, into the texts of its items. The parser judges each. */
class Items {
  /** What is not yet handed on, and the line that it starts in. */
  pending = '';
  line = 1;
  #scanned = 0;
  #depth = 0;
  isClosed = false;

  constructor(private readonly isList: boolean) {}

  *add(chunk: string, isLast: boolean): Generator<readonly [text: string, line: number]> {
    const text = this.pending + chunk;
    const top = +this.isList;
    const pattern = new RegExp(tokens);
    let start = 0;
    pattern.lastIndex = this.#scanned;
    this.#scanned = text.length;
    for (let found; !this.isClosed && (found = pattern.exec(text));) {
      const [token] = found;
      if (/^["/]/.test(token) && pattern.lastIndex === text.length && !isLast)
        this.#scanned = found.index;
      if (token === '[' || token === '{') this.#depth++;
      if (token === ']' || token === '}') this.#depth--;
      this.isClosed = this.isList && token === ']' && this.#depth === 0;
      const opens = this.isList && token === '[' && this.#depth === 1;
      const parts = this.#depth <= top && token === (this.isList ? ',' : '\n');
      if (!opens && !parts && !this.isClosed) continue;
      yield [text.slice(start, found.index), this.line];
      this.line += linesIn(text.slice(start, (start = pattern.lastIndex)));
    }
    this.pending = text.slice(start);
    this.#scanned -= start;
  }
}

export async function* jsonRows(
  { filename, start, rest }: Text,
  isList: boolean,
): AsyncGenerator<Row> {
  const items = new Items(isList);
  const fault = (reason: string, line: number): FileError =>
    new FileError(reason, { filename, line, column: 1 });

  function* rowsOf(texts: Iterable<readonly [string, number]>): Generator<Row> {
    for (const [text, first] of texts) {
      const [lead] = blank.exec(text)!;
      if (lead.length === text.length) continue;
      const line = first + linesIn(lead);
      const record = parseItem(text, filename, first);
      if (!isRecord(record)) throw fault('a record must be keys with values', line);
      yield { record, line };
    }
  }

  for (const row of rowsOf(items.add(start, false))) yield row;
  for await (const chunk of rest) for (const row of rowsOf(items.add(chunk, false))) yield row;
  yield* rowsOf(items.add('', true));
  const { pending, line, isClosed } = items;
  if (isClosed && blank.exec(pending)![0] !== pending)
    throw fault('invalid JSON: more follows the list', line);
  yield* rowsOf([[pending, line]]);
  if (isList && !isClosed) throw fault('invalid JSON: the list is never closed', line);
}

function parseItem(text: string, filename: string, firstLine: number): unknown {
  try {
    return namingLookAlikes({ name: filename, text }, parseJson);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(error.reason, {
      filename,
      line: firstLine + error.line! - 1,
      column: error.column!,
    });
  }
}
