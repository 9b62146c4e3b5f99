// What an editor offers and explains beside the data. The comments here are what hover shows.

export declare const variables: {
  /** The place of the item in the innermost `each`, from 0. */
  readonly index: number;
  /** The key of the item in the innermost `each`. In a list, its index. */
  readonly key: string | number;
  /** Whether this is the first item of the innermost `each`. */
  readonly first: boolean;
  /** Whether this is the last item of the innermost `each`. */
  readonly last: boolean;
  /** The data that the render was given. */
  readonly root: any;
  /** The locale of this render, such as `en-US`. */
  readonly locale: string;
  /** The time zone of this render, such as `UTC`. */
  readonly timeZone: string;
  /** The block that this partial was called with. Print it with `{{> @partial-block}}`. */
  readonly 'partial-block': any;
};

/** A value of Temporal, Luxon or Day.js. */
interface DateLike {
  toJSON(): string | null;
}

export declare const helpers: {
  /** Runs its block, unless the value is false, missing, `""`, 0 or an empty list. */
  if(value: unknown): string;
  /** Runs its block if the value is false, missing, `""`, 0 or an empty list. */
  unless(value: unknown): string;
  /** Runs its block for each item of a list, or each value of an object. */
  each(items: unknown): string;
  /** Runs its block with the value as `this`. */
  with(value: unknown): string;
  /** Reads the property whose name is a value. */
  lookup(object: unknown, key: unknown): unknown;
  /** Writes to the console, and prints nothing. */
  log(...values: unknown[]): void;
  /** Whether two values are equal. A number equals text that spells it. */
  eq(left: unknown, right: unknown): boolean;
  /** Whether two values differ. A number equals text that spells it. */
  ne(left: unknown, right: unknown): boolean;
  /** Whether a number, a text or a date is less than another. */
  lt(left: unknown, right: unknown): boolean;
  /** Whether a number, a text or a date is less than another, or equal. */
  le(left: unknown, right: unknown): boolean;
  /** Whether a number, a text or a date is greater than another. */
  gt(left: unknown, right: unknown): boolean;
  /** Whether a number, a text or a date is greater than another, or equal. */
  ge(left: unknown, right: unknown): boolean;
  /** Whether every value would pass `if`. */
  and(...values: unknown[]): boolean;
  /** Whether any value would pass `if`. */
  or(...values: unknown[]): boolean;
  /** Whether the value would fail `if`. */
  not(value: unknown): boolean;
  /** Whether an integer is odd. */
  odd(integer: number): boolean;
  /** Whether an integer is even. */
  even(integer: number): boolean;
  /** A sum, exact in decimals. */
  add(left: number, right: number): number;
  /** A difference, exact in decimals. */
  sub(left: number, right: number): number;
  /** The value, or the fallback if the value is missing or `null`. */
  default(value: unknown, fallback: unknown): unknown;
  /** The text in lower case. */
  lower(text: string): string;
  /** The text in UPPER CASE. */
  upper(text: string): string;
  /** The same words in camelCase. */
  camel(text: string): string;
  /** The same words in PascalCase. */
  pascal(text: string): string;
  /** The same words in snake_case. */
  snake(text: string): string;
  /** The same words in kebab-case. */
  kebab(text: string): string;
  /** The same words in CONSTANT_CASE. */
  constant(text: string): string;
  /** The value as JSON. */
  json(value: unknown): string;
  /** The text as one word of a POSIX shell, in quotes. */
  shell(text: string): string;
  /** The text as one part of a URL. */
  url(text: string): string;
  /** A ready-made part of an address, which keeps its `%20`, `?`, `&` and `#`. */
  address(text: string): string;
  /** An object as attributes, each escaped for its name. */
  attributes(object: object | null | undefined): object;
  /** The text on one line, as a mail's subject needs. */
  oneline(text: string): string;
  /** The items of a list, with a separator between them. */
  join(items: Iterable<unknown>, separator: string): string;
  /** The text, with spaces before each line. */
  indent(text: string, spaces: number): string;
  /** A number as the locale writes it: `1,234.5`. It takes `Intl`'s options as `key=value`. */
  number(value: number): string;
  /** An amount as the locale writes it: `€1,234.50`. It takes `Intl`'s options as `key=value`. */
  currency(amount: number, code: string): string;
  /** A date as the locale writes it. It takes `Intl`'s options as `key=value`. */
  date(
    value: Date | number | string | DateLike,
    style?: 'short' | 'medium' | 'long' | 'full',
  ): string;
  /** A list as the locale writes it: `a, b, and c`. */
  list(items: Iterable<unknown>): string;
  /** The form that suits a count: `{{plural n one="# book" other="# books"}}`. */
  plural(count: number): string;
};

/** Ours, the user's, and those of which only the names are known. Any other name is no error. */
export declare function allHelpers<Own, Known extends string>(
  own: Own,
  ...known: Known[]
): (unknown extends Own ? typeof helpers : Omit<typeof helpers, keyof Own> & Own) &
  Record<Known, (...args: unknown[]) => unknown> &
  Record<string, unknown>;

export declare function both<Fields, Helpers>(
  fields: Fields,
  helpers: Helpers,
): unknown extends Fields ? Helpers : Fields & Helpers;
