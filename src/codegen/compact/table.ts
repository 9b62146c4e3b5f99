import { tags, type TagRules } from '../../runtime/compact/tags.js';
import { ANY_LIST } from '../../runtime/data/scope.js';
import type { Span } from '../../runtime/errors/span.js';
import type { Surroundings } from '../modules/surroundings.js';
import * as b from '../syntax/builders.js';

/** What differs among tags of one kind. */
const details = new Set([
  'name',
  'alias',
  'path',
  'spelling',
  'label',
  'rawBody',
  'margin',
  'hint',
]);

/** The tags of one source, which its code names by number. */
export class TagTable {
  readonly #kinds = new Map<string, { readonly index: number; readonly code: b.Expression }>();
  readonly #rows: b.Expression[] = [];
  readonly #tags: (readonly [Span, [string, unknown][]])[] = [];
  readonly #functions = new Map<unknown, number>();
  #start = 0;

  constructor(private readonly around: Surroundings) {}

  /** Gives the tag's number. */
  add(at: Span, given: TagRules): b.Expression {
    const [, start, end] = at;
    const { sourceText } = this.around.options;
    // Without the text, only a body's delimiters matter.
    const rules =
      sourceText || !given.rawBody ? given : { ...given, rawBody: [0, 0, given.rawBody[2]] };
    const entries = Object.entries(rules).filter(
      ([, value]) => value !== undefined && value !== false,
    );
    const isDetail = (key: string): boolean =>
      details.has(key) &&
      (key === 'rawBody' ? sourceText : key !== 'label' || given.label !== ANY_LIST);
    const own = entries
      .filter(([key]) => isDetail(key))
      .map(([, value]) => this.around.literal(value));
    const numbers = [start - this.#start, end - start, this.#kindOf(entries, isDetail)];
    this.#start = start;
    this.#tags.push([at, entries]);
    return b.number(this.#rows.push(b.array([...numbers.map(b.number), ...own])) - 1);
  }

  code(source: b.Expression): b.Expression {
    // Packing pays only where a kind is used again.
    if (this.#kinds.size === this.#rows.length) return this.#plainCode(source);
    const kinds = Array.from(this.#kinds.values(), ({ code }) => code);
    return this.around.call(
      tags,
      source,
      b.wrapped(kinds, 'always'),
      b.wrapped(this.#rows, 'whenLong'),
    );
  }

  #plainCode(source: b.Expression): b.Expression {
    const objects = this.#tags.map(([[, start, end], entries]) =>
      b.object([
        ['at', b.array([source, b.number(start), b.number(end)])],
        ...entries.map(([key, value]) => [key, this.around.literal(value)] as const),
      ]),
    );
    return b.wrapped(objects, 'whenLong');
  }

  #kindOf(entries: readonly [string, unknown][], isDetail: (key: string) => boolean): number {
    const signature = entries
      .map(([key, value]) => (isDetail(key) ? key : `${key} ${this.#signatureOf(value)}`))
      .join();
    if (!this.#kinds.has(signature)) {
      const params = entries.filter(([key]) => isDetail(key)).map(([key]) => b.id(key));
      const members = entries.map(
        ([key, value]) => [key, isDetail(key) ? b.id(key) : this.around.literal(value)] as const,
      );
      this.#kinds.set(signature, {
        index: this.#kinds.size,
        code: b.arrow(params, b.object(members)),
      });
    }
    return this.#kinds.get(signature)!.index;
  }

  #signatureOf(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.#signatureOf(item)).join()}]`;
    if (typeof value !== 'function') return JSON.stringify(value);
    if (!this.#functions.has(value)) this.#functions.set(value, this.#functions.size);
    return `#${this.#functions.get(value)}`;
  }
}
