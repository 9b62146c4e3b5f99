import type { Source } from './span.js';

/** A source whose text was left out. Blank lines of the same lengths keep its positions true. */
export function blankSource(name: string, lineLengths: readonly number[]): Source {
  let text: string | undefined;
  return {
    name,
    isBlank: true,
    get text() {
      return (text ??= lineLengths.map((length) => ' '.repeat(length)).join('\n'));
    },
  };
}
