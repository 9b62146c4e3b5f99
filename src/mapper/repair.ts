// An editor asks for names while a tag is still being typed. Such a tag is finished here, so that
// it can be parsed.
import { NO_NAME_YET } from '../types/check/index.js';

/** Text that was added at an offset of the original. */
type Insertion = readonly [at: number, text: string];

const tags =
  /\{\{(?!\{)(?:(?<closed>(?:(?!\{\{|\}\})[^])*)(?=\}\})|(?<open>[~#^&!>]?[^\n<>{}"',;]*))/g;

// The places where a name must follow: after the start, a dot, a bracket, `=` or `@`.
const gaps =
  /(?<=^[~#^&]?|^~?#\w+ |[\w\]]\.|\.\.\/|[(=@])(?![\p{L}\p{N}_$[(@"'#^&>!/*<~.-]|\s+[\w(]*\s*$(?<=\w\s*))/gu;

export class Repair {
  readonly text: string;
  readonly #insertions: Insertion[] = [];

  constructor(original: string) {
    for (const { groups, index } of original.matchAll(tags)) {
      const content = groups!.closed ?? groups!.open!;
      const start = index + 2;
      if (/^~?(!--|--|! ?@data)/.test(content)) continue;
      for (const gap of content.matchAll(gaps))
        this.#insertions.push([start + gap.index, NO_NAME_YET]);
      const brackets = ')'.repeat(
        Math.max(content.split('(').length - content.split(')').length, 0),
      );
      const braces = groups!.open === undefined ? '' : original[index - 1] === '{' ? '}}}' : '}}';
      if (brackets + braces) this.#insertions.push([start + content.length, brackets + braces]);
    }
    const cuts = this.#insertions.map(([at]) => at);
    this.text =
      this.#insertions
        .map(([at, text], index) => original.slice(cuts[index - 1] ?? 0, at) + text)
        .join('') + original.slice(cuts.at(-1) ?? 0);
  }

  /** Where an offset of the repaired text is in the original. */
  originalOf(offset: number): number {
    let added = 0;
    for (const [at, { length }] of this.#insertions) {
      if (offset - added <= at) break;
      added += Math.min(length, offset - added - at);
    }
    return offset - added;
  }
}
