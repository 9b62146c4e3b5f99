import type { Budget } from './budget.js';
import { needsParser } from './catalogue.js';
import type { Part } from './parts.js';
import type { Scope } from './scope.js';
import { isEmpty, Rendered } from './sections.js';
import type { Span } from './span.js';
import { toText } from './text.js';

export type Delimiters = readonly [open: string, close: string];

/** Makes a part of the text that a lambda returned. */
export type Expand = (text: string, delimiters: Delimiters) => Part;

/** A section's body, as offsets into the source of its tag, and the delimiters in force there. */
export type RawBody = readonly [start: number, end: number, delimiters: Delimiters];

/** Where a lambda was met. */
export type LambdaSite = readonly [
  scope: Scope,
  at: Span,
  body?: RawBody,
  expand?: Expand,
  depth?: number,
  budget?: Budget,
];

export type Lambda = (this: unknown, ...args: unknown[]) => unknown;

/** What a value tag prints: a function is called, and tags in its result are rendered. */
export function callValue(value: unknown, site: LambdaSite): unknown {
  if (typeof value !== 'function') return value;
  const result = (value as Lambda).call(site[0].item);
  return typeof result === 'string' ? renderResult(result, ['{{', '}}'], site) : result;
}

/** What a section runs on: a function is called, and text that it returns replaces the section. */
export function callSection(value: unknown, site: LambdaSite): unknown {
  if (typeof value !== 'function') return value;
  const [{ item }, [source], body] = site;
  const [start, end, delimiters] = body!;
  const raw = source.text.slice(start, end);
  const render = (text: string): string => renderResult(text, delimiters, site);
  const result = (value as Lambda).call(item, raw);
  if (typeof result === 'string') return new Rendered(render(result));
  if (typeof result !== 'function') return result;
  return new Rendered(toText((result as Lambda).call(item, raw, render), site[1]));
}

/** What an inverted section tests. A function that takes the section's text counts as true. */
export function callTest(value: unknown, [{ item }]: LambdaSite): unknown {
  return typeof value === 'function' && value.length === 0
    ? !isEmpty((value as Lambda).call(item))
    : value;
}

function renderResult(text: string, delimiters: Delimiters, site: LambdaSite): string {
  if (!text.includes(delimiters[0])) return text;
  const [scope, at, , expand, depth = 0, budget] = site;
  if (!expand) throw needsParser(at);
  const output = budget?.output ?? 0;
  const rendered = expand(text, delimiters)(scope, at, depth + 1, '', undefined, budget);
  // The tag that prints the result pays for it.
  if (budget) budget.output = output;
  return rendered;
}
