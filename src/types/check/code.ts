// TypeScript that knows where in the template each of its parts came from.
import type { Span } from '../../runtime/errors/span.js';
import { textOf } from '../data-type.js';

/** A string is never code: the template's text gets in only through `literal`, `key` and `verbatim`. */
export type Code =
  | { readonly text: string; readonly from?: Span }
  | { readonly parts: readonly Code[]; readonly blame?: Span; readonly isQuiet?: boolean };

export const all = (parts: readonly Code[]): Code => ({ parts });

export const ts = (texts: TemplateStringsArray, ...parts: Code[]): Code =>
  all(texts.flatMap((text, place) => (place === 0 ? [{ text }] : [parts[place - 1]!, { text }])));

export const listed = (parts: readonly Code[]): Code =>
  all(parts.map((part, place) => (place === 0 ? part : ts`, ${part}`)));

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

/** Stands for a name that is still to be typed. It is a letter, so every dialect reads it as one. */
export const NO_NAME_YET = 'ː';

/** `.name`. If the template spells it `at` a place, an editor works on it there. */
export function key(name: string, at?: Span): Code {
  if (at && (name === '' || name === NO_NAME_YET)) return ts`.${{ text: NO_NAME_YET, from: at }}`;
  const spelt = { text: name, ...(at && { from: at }) };
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return ts`.${spelt}`;
  return /^[^"\\\p{C}\u2028\u2029]*$/u.test(name) ? ts`["${spelt}"]` : ts`[${literal(name)}]`;
}

/** A stretch of the code, and that of the template which it stands for. */
export interface Mapping {
  readonly start: number;
  length: number;
  readonly from: Span;
  /** A `copy` is the same name, or stands for one to come. `blame` only places errors. */
  readonly kind: 'copy' | 'blame';
}

export interface Mapped {
  readonly text: string;
  readonly mappings: readonly Mapping[];
  readonly quietRanges: readonly (readonly [start: number, end: number])[];
}

export function flatten(root: Code): Mapped {
  let text = '';
  const mappings: Mapping[] = [];
  const quietRanges: [number, number][] = [];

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

  function write(code: Code, blame: Span | undefined, isQuiet: boolean): void {
    if ('text' in code) {
      const { length } = code.text;
      if (code.from) map(length, code.from, 'copy');
      else if (blame && length > 0) map(length, blame, 'blame');
      return void (text += code.text);
    }
    const start = text.length;
    for (const part of code.parts) write(part, code.blame ?? blame, isQuiet || !!code.isQuiet);
    if (code.isQuiet && !isQuiet) quietRanges.push([start, text.length]);
  }

  write(root, undefined, false);
  return { text, mappings: mappings.filter(({ length }) => length > 0), quietRanges };
}
