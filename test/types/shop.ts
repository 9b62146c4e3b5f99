// The types and functions that the checked templates are written against.
export const shop = {
  'order.ts': `
export class Customer {
  #secret = 1;
  private hidden = 2;
  name = '';
  nickname?: string;
  address?: { city: string; zip: number };
  get initials(): string { return this.name[0]! + this.#secret + this.hidden; }
  greeting(): string { return ''; }
}
export class Money { cents = 0; toString(): string { return ''; } }
export interface Line {
  title: string;
  /** In euros. */
  price: number;
  tags: readonly string[];
}
export type Payment = { kind: 'card'; last4: string } | { kind: 'bank'; iban: string };
export interface Tree { label: string; children: Tree[] }
export interface Order {
  id: number;
  paid: boolean;
  status: 'open' | 'paid';
  stars?: 1 | 2 | 3;
  code: string & { brand: 'code' };
  placed: Date;
  total: Money;
  customer: Customer;
  lines: Line[];
  gift?: Line | null;
  note: string | undefined;
  payment: Payment;
  stock: Record<string, { count: number }>;
  sizes: Map<string, { width: number }>;
  colours: Set<string>;
  grid: number[][];
  pair: [string, { deep: number }];
  tree: Tree;
  loose: any;
  opaque: unknown;
  'odd-key': string;
  größe: number;
}
`,
  'helpers.ts': `
import type { Line } from './order.js'; import type { HelperOptions } from 'flong';
export const euros = (amount: number): string => amount.toFixed(2);
export const head = <T>(list: readonly T[]): T | undefined => list[0];
export const cheapest = (lines: Line[]): Line => lines[0]!;
export const pad = (text: string, options?: { hash: { size?: number } }): string => text.padEnd(options?.hash.size ?? 2);
export const all = (...values: unknown[]): string => values.join();
export const now = (): Date => new Date();
export function wrap(this: unknown, options: { fn(context: unknown): string }): string { return options.fn(this); }
export const withLine = (lines: Line[], options: { fn(line: Line): string }): string => options.fn(lines[0]!);
export const cut = (text: string, length: number): string => text.slice(0, length);
export const clip = (text: string, length = 9, _options?: HelperOptions): string => text.slice(0, length);
export const reversed = <T>(list: readonly T[], options: { fn(item: T): string }): string => list.map((item) => options.fn(item)).join('');
export function when<T>(this: T, test: unknown, options: { fn(context: T): string }): string { return test ? options.fn(this) : ''; }
export const repeat = (count: number, options: HelperOptions): string => options.fn(count);
export const isBig = (amount: number): boolean => amount > 9;
`,
  'filters.ts': `
export const double = (amount: number): number => amount * 2;
export const shout = (text: string, mark = '!'): string => text + mark;
`,
  'line.hbs': "{{! @data import('./order').Line }}{{title}}",
  'line.mustache': "{{! @data import('./order').Line }}{{title}}",
  'line.lina': "{{-- @data import('./order').Line --}}{{title}}",
  'both.mustache': '{{! @data { id: number; title: string } }}{{id}}{{title}}',
  'labelled.hbs': '{{! @data { id: number; label: string } }}{{id}}{{label}}',
  'card.hbs': '{{! @data { last4: string } }}{{last4}}',
  'noted.hbs': '{{! @data { note: string } }}{{note}}',
  'maybe.hbs': '{{! @data { extra?: string } }}{{extra}}',
  'plain.hbs': '{{anything}}',
  'frame.hbs': '<p>{{> @partial-block}}</p>',
  'button.hbs': "{{! @data { label: string; variant?: 'solid' | 'ghost' } }}{{label}}{{variant}}",
  'panel.hbs': '{{! @data { id: number } }}{{id}}{{> @partial-block}}',
  'rows.hbs': '{{#each lines}}{{> @partial-block}}{{/each}}',
  'sheet.hbs': '{{#with customer}}{{#> cell}}{{/cell}}{{/with}}',
  'rows.mustache': '{{#lines}}{{$row}}{{/row}}{{/lines}}',
  'layout.mustache': '{{$body}}{{/body}}',
  'tree.hbs':
    "{{! @data import('./order').Tree }}{{label}}{{@root.id}}{{#each children}}{{> tree}}{{/each}}",
};

export const shopOptions = { helpers: './helpers.ts', filters: './filters.ts' };

export const orderHeads = {
  hbs: "{{! @data import('./order').Order }}\n",
  mustache: "{{! @data import('./order').Order }}\n",
  lina: "{{-- @data import('./order').Order --}}\n",
};
