import type { Source } from './span.js';

const known = /* @__PURE__ */ new WeakMap<Pick<Source, 'text'>, readonly number[]>();

/** The offset of each line's start. */
export function lineStartsOf(source: Pick<Source, 'text'>): readonly number[] {
  if (!known.has(source)) {
    const { text } = source;
    const starts = [0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text);) starts.push(lineEnd.lastIndex);
    known.set(source, starts);
  }
  return known.get(source)!;
}

/** An offset's line and column, both from 0. Unlike `locate`, it is quick when asked often. */
export function lineAndColumn(
  source: Pick<Source, 'text'>,
  offset: number,
): [line: number, column: number] {
  const starts = lineStartsOf(source);
  let line = 0;
  for (let past = starts.length; past - line > 1;) {
    const middle = (line + past) >> 1;
    if (starts[middle]! <= offset) line = middle;
    else past = middle;
  }
  return [line, offset - starts[line]!];
}
