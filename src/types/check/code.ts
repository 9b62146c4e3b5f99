// TypeScript that knows where in the template each of its parts came from.
import type { Span } from '../../runtime/errors/span.js';
import { textOf } from '../data-type.js';

/** A string is never code: the template's text gets in only through `literal`, `key` and `verbatim`. */
export type Code = Text | Parts;

interface Text {
  readonly text: string;
  readonly from?: Span;
  /** By default `copy`. */
  readonly use?: Mapping['kind'];
}

interface Parts {
  readonly parts: readonly Code[];
  readonly blame?: Span;
  readonly isQuiet?: boolean;
  readonly isUnmapped?: boolean;
  readonly complaint?: Pick<Complaint, 'at' | 'message'>;
}

export const all = (parts: readonly Code[]): Code => ({ parts });

export const ts = (texts: TemplateStringsArray, ...parts: Code[]): Code =>
  all(texts.flatMap((text, index) => (index === 0 ? [{ text }] : [parts[index - 1]!, { text }])));

export const listed = (parts: readonly Code[]): Code =>
  all(parts.map((part, index) => (index === 0 ? part : ts`, ${part}`)));

export const literal = (value: string | number | boolean | null | undefined): Code => ({
  text:
    JSON.stringify(value)?.replace(
      /[\u2028\u2029]/g,
      (end) => `\\u${end.charCodeAt(0).toString(16)}`,
    ) ?? 'undefined',
});

/** The underscore keeps `noUnusedLocals` quiet. */
export const variable = (number: number): Code => ({ text: `_${number}` });

/** For text that `readDataType` has passed. */
export const verbatim = (from: Span): Code => ({ text: textOf(from), from });

/** Errors in the code are shown at this place. */
export const blamed = (blame: Span, code: Code): Code => ({ parts: [code], blame });

/** Errors in the code are not shown. */
export const quiet = (code: Code): Code => ({ parts: [code], isQuiet: true });

/** A second copy of some code, or the code of another file. It only gives a type. */
export const aside = (code: Code): Code => ({ parts: [code], isQuiet: true, isUnmapped: true });

/**
 * An error in our own words, if the type of `verdict` is `true`. TypeScript lets a mapper word only
 * an expected error that does not come, so this is code that fails unless the verdict holds.
 */
export const complainIf = (verdict: Code, at: Span, message: string): Code => ({
  parts: [ts`$.holds(${aside(verdict)});\n`],
  isUnmapped: true,
  complaint: { at, message },
});

/** Where a word first stands in a tag. */
export function spanWithin(tag: Span, word: string): Span | undefined {
  const start = tag[1] + textOf(tag).indexOf(word);
  return start < tag[1] ? undefined : [tag[0], start, start + word.length];
}

/** Stands for a name that is still to be typed. It is a letter, so every dialect reads it as one. */
export const NO_NAME_YET = 'ː';

/** `.name`. If the template spells it `at` a place, an editor works on it there. */
export function key(name: string, at?: Span, use: Mapping['kind'] = 'copy'): Code {
  if (at && (name === '' || name === NO_NAME_YET))
    return ts`.${{ text: NO_NAME_YET, from: at, use }}`;
  const spelt = { text: name, ...(at && { from: at, use }) };
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return ts`.${spelt}`;
  return /^[^"\\\p{C}\u2028\u2029]*$/u.test(name) ? ts`["${spelt}"]` : ts`[${literal(name)}]`;
}

/** A stretch of the code, and that of the template which it stands for. */
export interface Mapping {
  readonly start: number;
  length: number;
  readonly from: Span;
  /**
   * What an editor can do there. A `copy` is the same name, or stands for one to come, and allows
   * everything. `explain` allows hover and completion, `offer` only completion, and `link` only
   * going to the definition. `blame` only places errors.
   */
  readonly kind: 'copy' | 'explain' | 'offer' | 'link' | 'blame';
}

export interface Complaint {
  readonly range: readonly [start: number, end: number];
  readonly at: Span;
  readonly message: string;
}

export interface Mapped {
  readonly text: string;
  readonly mappings: readonly Mapping[];
  readonly quietRanges: readonly (readonly [start: number, end: number])[];
  readonly complaints: readonly Complaint[];
}

export function flatten(root: Code): Mapped {
  let text = '';
  const mappings: Mapping[] = [];
  const quietRanges: [number, number][] = [];
  const complaints: Complaint[] = [];

  function map(length: number, from: Span, kind: Mapping['kind']): void {
    const last = mappings.at(-1);
    const continues =
      kind === 'blame' &&
      last?.kind === kind &&
      last.from === from &&
      last.start + last.length === text.length;
    if (continues) last.length += length;
    else mappings.push({ start: text.length, length, from, kind });
  }

  function write(code: Code, outer: Omit<Parts, 'parts'>): void {
    if ('text' in code) {
      const from = code.from ?? outer.blame;
      if (from && !outer.isUnmapped && code.text !== '')
        map(code.text.length, from, code.from ? (code.use ?? 'copy') : 'blame');
      return void (text += code.text);
    }
    const start = text.length;
    const { parts, complaint, ...own } = code;
    const inner = { ...outer, ...own, ...(complaint && { isQuiet: true }) };
    for (const part of parts) write(part, inner);
    // TypeScript refuses directives that overlap.
    if (outer.isQuiet || start === text.length) return;
    if (complaint) complaints.push({ ...complaint, range: [start, text.length] });
    else if (own.isQuiet) quietRanges.push([start, text.length]);
  }

  write(root, {});
  return { text, mappings, quietRanges, complaints };
}
