import { parseJson } from '../data/json.js';
import { namingLookAlikes } from '../data/look-alikes.js';
import { isRecord } from '../data/record.js';
import { FileError } from '../file-error.js';
import type { Row, Text } from './rows.js';
import { linesIn } from './text-stream.js';

/** The offset of the first character that is neither white space nor in a comment. */
export function firstToken(text: string): number {
  const blank = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let at = 0;
  while (blank.test(text)) at = blank.lastIndex;
  return at;
}

type State = 'code' | 'string' | 'escape' | 'slash' | 'lineComment' | 'comment' | 'commentStar';

function stateAfter(state: State, character: string): State {
  switch (state) {
    case 'slash':
      if (character === '/') return 'lineComment';
      return character === '*' ? 'comment' : stateAfter('code', character);
    case 'code':
      return character === '"' ? 'string' : character === '/' ? 'slash' : state;
    case 'string':
      return character === '\\'
        ? 'escape'
        : character === '"' || character === '\n'
          ? 'code'
          : state;
    case 'escape':
      return 'string';
    case 'lineComment':
      return character === '\n' ? 'code' : state;
    case 'comment':
    case 'commentStar':
      if (state === 'commentStar' && character === '/') return 'code';
      return character === '*' ? 'commentStar' : 'comment';
  }
}

/** Cuts JSON Lines, or one JSON list, into the texts of its items. The parser judges each. */
class Items {
  /** What is not yet handed on, and the line that it starts in. */
  pending = '';
  line = 1;
  isClosed = false;
  #state: State = 'code';
  #depth = 0;

  constructor(private readonly isList: boolean) {}

  *add(chunk: string): Generator<readonly [text: string, line: number]> {
    let start = 0;
    for (let end; !this.isClosed && (end = this.#endOfItem(chunk, start)) >= 0; start = end + 1) {
      const text = this.pending + chunk.slice(start, end);
      yield [text, this.line];
      this.line += linesIn(text) + +(chunk[end] === '\n');
      this.pending = '';
    }
    this.pending += chunk.slice(start);
  }

  /** The offset of the next character that parts two items, or -1. */
  #endOfItem(chunk: string, from: number): number {
    const { isList } = this;
    for (let at = from; at < chunk.length; at++) {
      const character = chunk[at]!;
      if ((this.#state = stateAfter(this.#state, character)) !== 'code') continue;
      if (character === '[' || character === '{') {
        if (++this.#depth === 1 && isList) return at;
      } else if (character === ']' || character === '}') {
        this.isClosed = --this.#depth === 0 && isList && character === ']';
        if (this.isClosed) return at;
      } else if (character === (isList ? ',' : '\n') && this.#depth <= +isList) {
        return at;
      }
    }
    return -1;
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
      const lead = firstToken(text);
      if (lead === text.length) continue;
      const line = first + linesIn(text.slice(0, lead));
      const record = parseItem(text, filename, first);
      if (!isRecord(record)) throw fault('a record must be keys with values', line);
      yield { record, line };
    }
  }

  for (const row of rowsOf(items.add(start))) yield row;
  for await (const chunk of rest) for (const row of rowsOf(items.add(chunk))) yield row;
  const { pending, line, isClosed } = items;
  if (isClosed && firstToken(pending) < pending.length)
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
