import type { Budget } from './budget.js';
import { needsParser, needsSource, unsafePlace } from './errors/catalogue.js';
import type { Scope } from './data/scope.js';
import { isEmpty, Rendered } from './sections.js';
import type { Span } from './errors/span.js';
import { toText } from './text.js';

export type Delimiters = readonly [open: string, close: string];

/** Renders the text that a lambda returned. */
export type Expand = (
  text: string,
  delimiters: Delimiters,
  scope: Scope,
  at: Span,
  caller: Caller,
) => string;

/** A section's body, as offsets into the source of its tag, and the delimiters in force there. */
export type RawBody = readonly [start: number, end: number, delimiters: Delimiters];

/** What a lambda needs of the render that it is met in. */
export interface Caller {
  readonly expand?: Expand | undefined;
  readonly depth?: number;
  readonly budget?: Budget | undefined;
}

/** Where a lambda was met. */
export type LambdaSite = readonly [
  scope: Scope,
  at: Span,
  body: RawBody | undefined,
  caller: Caller | undefined,
];

export type Lambda = (this: unknown, ...args: unknown[]) => unknown;

/** What a value tag prints for a function: its result, with any tags in that rendered. */
export function callValue(lambda: Lambda, site: LambdaSite): unknown {
  const result = lambda.call(site[0].item);
  return typeof result === 'string' ? renderResult(result, ['{{', '}}'], site) : result;
}

/** What a section runs on for a function: its result. Text replaces the section instead. */
export function callSection(lambda: Lambda, site: LambdaSite): unknown {
  const [{ item }, at, body] = site;
  const [start, end, delimiters] = body!;
  const raw = at[0].text.slice(start, end);
  const render = (text: string): string => renderResult(text, delimiters, site);
  if (at[0].isBlank && mayReadArguments(lambda)) throw needsSource(at);
  const result = lambda.call(item, raw);
  if (typeof result === 'string') return new Rendered(render(result));
  if (typeof result !== 'function') return result;
  if (at[0].isBlank) throw needsSource(at);
  return new Rendered(toText((result as Lambda).call(item, raw, render), at));
}

/** For a section within a tag, a script or the like, where nothing could escape a lambda's text. */
export const callSectionForValue = (lambda: Lambda, site: LambdaSite): unknown =>
  withoutText(callSection(lambda, site), site[1]);

export function withoutText(result: unknown, at: Span): unknown {
  if (result instanceof Rendered)
    throw unsafePlace(
      at,
      "a lambda's text may stand only in plain text. Return a value for the section instead.",
    );
  return result;
}

// Its length would not tell: that leaves out defaults and rest parameters.
export const mayReadArguments = (lambda: Lambda): boolean =>
  !/^[^(=]*\(\s*\)(?![^]*(arguments|\[native code]))/.test(Object.toString.call(lambda));

/** What an inverted section tests for a function. One that takes the section's text is true. */
export function callTest(lambda: Lambda, [{ item }, at]: LambdaSite): boolean {
  return lambda.length > 0 || !isEmpty(lambda.call(item), at);
}

export function renderResult(
  text: string,
  delimiters: Delimiters,
  [scope, at, , caller]: LambdaSite,
): string {
  if (!text.includes(delimiters[0])) return text;
  if (!caller?.expand) throw needsParser(at);
  return caller.expand(text, delimiters, scope, at, caller);
}
