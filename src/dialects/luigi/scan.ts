import type { FilterCall } from '../shared/filters.js';

export interface LuigiTag {
  readonly start: number;
  readonly end: number;
  readonly key: string;
  readonly filters: readonly FilterCall[];
}

// The original's whitespace is ASCII.
const word = /[ \t-\r]*([^ \t-\r|}]*)/y;

/** The tags of a template. All else is text. */
export function scan(text: string): LuigiTag[] {
  const tags: LuigiTag[] = [];
  eachTag(text, (tag) => tags.push(tag));
  return tags;
}

export function eachTag(text: string, take: (tag: LuigiTag) => void): void {
  for (let start = text.indexOf('%{'); start >= 0;) {
    const result = readTag(text, start);
    if (typeof result !== 'number') take(result);
    start = text.indexOf('%{', typeof result === 'number' ? result : result.end);
  }
}

/**
 * The tag at `start`, or else where the next one could begin. Any `%{` before that place would
 * fail for the same reason as this one, and skipping them keeps the scan linear.
 */
function readTag(text: string, start: number): LuigiTag | number {
  let position = start + 2;
  const nextWord = (): string => {
    word.lastIndex = position;
    const found = word.exec(text)![1]!;
    position = word.lastIndex;
    return found;
  };

  const key = nextWord();
  if (key === '') return position;
  const keyEnd = position;
  if (nextWord() !== '') return Math.max(start + 2, keyEnd - 2);

  const filters: FilterCall[] = [];
  while (text[position] === '|') {
    position++;
    const name = nextWord();
    if (name === '') return position;
    const args: string[] = [];
    for (let arg = nextWord(); arg !== ''; arg = nextWord()) args.push(arg);
    filters.push({ name, args });
  }
  return position < text.length ? { start, end: position + 1, key, filters } : position;
}
