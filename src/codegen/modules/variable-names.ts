import type { Source } from '../../runtime/errors/span.js';
import * as b from '../syntax/builders.js';

const irregular = new Map([
  ['children', 'child'],
  ['people', 'person'],
]);

export function singular(name: string): string {
  if (/(ss|us|[^e]is|ias|series|news)$/i.test(name) || name.length < 3) return name;
  return (
    irregular.get(name) ??
    name.replace(/(?<=[^aeiou])ies$/, 'y').replace(/(?<=ss|x|[cs]h)es$|s$/, '')
  );
}

/** A template's file name, less its folders and extensions. */
export const stemOf = ({ name }: Pick<Source, 'name'>): string =>
  /([^\\/.]*)[^\\/]*$/.exec(name)![1]!;

const MOST_CHARACTERS = 40;

/** Any text as words in camel case. Only ASCII letters and digits get through. */
function camelCase(text: string): string {
  const words = text.slice(0, MOST_CHARACTERS).match(/[A-Za-z][A-Za-z\d]*/g) ?? [];
  return words
    .map((word) => word.replace(/(?<=[A-Z])[A-Z]+(?![a-z])/g, (rest) => rest.toLowerCase()))
    .map(
      (word, index) =>
        (index === 0 ? word[0]!.toLowerCase() : word[0]!.toUpperCase()) + word.slice(1),
    )
    .join('');
}

/** Names variables after a template's own words, so that none hides another. */
export class VariableNames {
  readonly #outermost: Set<string>;
  readonly #local = new Set<string>();

  /** Each outermost name starts with `prefix`. */
  constructor(
    private readonly prefix: string,
    taken: readonly string[] = [],
  ) {
    this.#outermost = new Set(['module', 'exports', 'require', 'undefined', ...taken]);
  }

  outermost(words: string): b.Identifier {
    const name = free(
      this.prefix + (camelCase(words) || 'value'),
      (each) => this.#outermost.has(each) || this.#local.has(each),
    );
    this.#outermost.add(name);
    return b.id(name);
  }

  /** One that differs from those that are `inSight`. */
  local(words: string, inSight: ReadonlySet<string>): b.Identifier {
    const isTaken = (each: string): boolean => this.#outermost.has(each) || inSight.has(each);
    const plain = camelCase(words) || 'item';
    const isUsable = b.isVariableName(plain) && !isTaken(plain);
    const name = free(
      isUsable ? plain : camelCase(`${inSight.has(plain) ? 'inner' : 'the'} ${plain}`),
      isTaken,
    );
    this.#local.add(name);
    return b.id(name);
  }
}

function free(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let number = 2; isTaken(name) || !b.isVariableName(name); number++) name = stem + number;
  return name;
}
