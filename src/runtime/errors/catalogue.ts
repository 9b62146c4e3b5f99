// Every TemplateError. docs/errors.md is made from this file: keep each entry in this shape.
import type { Span } from './span.js';
import { TemplateError } from './template-error.js';

/** The file ends inside a tag, or the tag has half a closing delimiter. */
export const unclosedTag = (at: Span, delimiter: string): TemplateError =>
  new TemplateError('unclosed-tag', `unclosed tag. End it with "${delimiter}".`, at);

/** A tag has no name, or breaks its language's grammar. */
export const invalidTag = (at: Span, advice: string): TemplateError =>
  new TemplateError('invalid-tag', `invalid tag: ${advice}`, at);

/** A Mustache delimiter tag does not hold two delimiters. */
export const invalidDelimiters = (at: Span): TemplateError =>
  new TemplateError('invalid-delimiters', 'expected two delimiters, as in {{=<% %>=}}', at);

/** The file ends inside a block. */
export const unclosedBlock = (at: Span, name: string): TemplateError =>
  new TemplateError('unclosed-block', `block "${name}" is never closed. Add its close tag.`, at);

/** A close tag names another block than the innermost open one. */
export const mismatchedBlock = (at: Span, name: string, open: string): TemplateError =>
  new TemplateError('mismatched-block', `cannot close "${name}": close "${open}" first`, at);

/** A close tag stands where no block is open. */
export const unopenedBlock = (at: Span, name: string): TemplateError =>
  new TemplateError('unopened-block', `cannot close "${name}": no block is open`, at);

/** A Lina tag that starts with `_` names no character. */
export const unknownCharacter = (at: Span, name: string, hint: string): TemplateError =>
  new TemplateError('unknown-character', `unknown named character "${name}"${hint}`, at);

/** Neither the dialect nor `filters` has this filter or formatter. */
export const unknownFilter = (at: Span, name: string, hint: string): TemplateError =>
  new TemplateError('unknown-filter', `unknown filter "${name}"${hint}`, at);

/** A Lina formatter stands on the wrong kind of tag. */
export const misplacedFilter = (at: Span, name: string, place: string): TemplateError =>
  new TemplateError('misplaced-filter', `formatter "${name}" belongs on ${place}`, at);

/** A Handlebars template uses a decorator other than `inline`. */
export const unsupported = (at: Span, what: string, advice: string): TemplateError =>
  new TemplateError('unsupported', `${what} are not supported. ${advice}`, at);

/** A tag has arguments, but neither `helpers`, `filters` nor the data has a function of its name. */
export const missingHelper = (at: Span, name: string, hint: string): TemplateError =>
  new TemplateError('missing-helper', `missing helper "${name}"${hint}`, at);

/** A filter lacks its argument, or has more than it takes. */
export const missingArgument = (at: Span, name: string): TemplateError =>
  new TemplateError('missing-argument', `missing required filter parameter for filter ${name}`, at);

/** A filter cannot use its argument. */
export const invalidArgument = (at: Span, name: string, expected: string): TemplateError =>
  new TemplateError('invalid-argument', `filter "${name}" needs ${expected}`, at);

/** The template is past one of the [fixed limits](trust.md#fixed-limits). */
export const tooLarge = (at: Span, what: string, most: number): TemplateError =>
  new TemplateError('too-large', `too many ${what}: the most allowed is ${most}`, at);

/** No template has the included name. Mustache reports this only under `strict`. */
export const missingPartial = (at: Span, name: string, hint: string): TemplateError =>
  new TemplateError('missing-partial', `no template to include for "${name}"${hint}`, at);

/** An included name leads out of the root folder. */
export const outsideRoot = (at: Span): TemplateError =>
  new TemplateError(
    'outside-root',
    'this include is outside the root folder. To widen it, name a parent folder with --partials or the partials option.',
    at,
  );

/** The `partials` function threw, or the included file cannot be read. See `cause`. */
export const unreadablePartial = (at: Span, why: string, cause: unknown): TemplateError =>
  new TemplateError('unreadable-partial', `cannot load this include: ${why}`, at, { cause });

/** The data lacks a name that the dialect, or `strict`, requires. */
export const unknownKey = (at: Span, name: string, hint: string): TemplateError =>
  new TemplateError('unknown-key', `unknown key: ${name}${hint}`, at);

/** A built-in filter met a value of the wrong type. */
export const invalidValue = (at: Span, name: string, expected: string): TemplateError =>
  new TemplateError('invalid-value', `filter "${name}" works only on ${expected}`, at);

/** A table's cell, such as `1,250` or `03/04/2026`, can be read in two ways. */
export const ambiguousValue = (at: Span, name: string, kind: string): TemplateError =>
  new TemplateError(
    'ambiguous-value',
    `"${name}" can read this ${kind} in two ways. Say how the table writes it with --data-locale, such as en-US or de.`,
    at,
  );

/** `String(value)` threw (see `cause`), or `strict` or a filter met an object that has no text of its own. */
export const unprintable = (at: Span, cause?: unknown): TemplateError =>
  new TemplateError('unprintable', 'cannot print this value', at, { cause });

/** With `escape: 'auto'`, a tag stands where no escaping is [sure to be safe](escaping.md#what-is-refused). */
export const unsafePlace = (at: Span, advice: string): TemplateError =>
  new TemplateError('unsafe-place', advice, at);

/** With `escape: 'auto'`, a value does not fit its place. In HTML it is replaced instead, unless `strict` is set. */
export const unsafeValue = (at: Span, expected: string): TemplateError =>
  new TemplateError(
    'unsafe-value',
    `this value does not fit its place, which takes ${expected}`,
    at,
  );

/** A warning from a render with `escape: 'auto'`: a reader will not get this value as it was given. Each tag warns once. */
export const changedValue = (at: Span, reason: string): TemplateError =>
  new TemplateError('changed-value', reason, at);

/** A warning: the escaping in force does not protect this value. [`escape: 'auto'`](escaping.md) would. */
export const unprotected = (at: Span, reason: string): TemplateError =>
  new TemplateError('unprotected', reason, at);

/** `Intl` refused the render's locale or time zone, or an option in the tag. Its own error is the `cause`. */
export const invalidFormat = (at: Span, cause: unknown): TemplateError =>
  new TemplateError(
    'invalid-format',
    "Intl refuses this tag's options, or the render's locale or time zone",
    at,
    { cause },
  );

/** The option `fragment`, or a name after `#`, is no inline partial or block of the template. */
export const unknownFragment = (at: Span, name: string, known: readonly string[]): TemplateError =>
  new TemplateError(
    'unknown-fragment',
    `no fragment is named "${name}". This template has ${known.join(', ') || 'none'}.`,
    at,
  );

/** In `async` or `stream`, the block of a helper had to wait, and the helper did not wait for it. */
export const blockMustWait = (at: Span, name: string): TemplateError =>
  new TemplateError(
    'block-must-wait',
    `the block of "${name}" has to wait for a value, so "${name}" must be an async function that awaits its block`,
    at,
  );

/** A tag met a Promise, or an async iterable such as a cursor or a stream. Only [`async` and `stream`](async.md) wait for those. */
export const unawaited = (at: Span, isIterable: boolean): TemplateError =>
  new TemplateError(
    'unawaited',
    `this is ${isIterable ? 'an async iterable' : 'a Promise'}: await it first`,
    at,
  );

/** `write` met a second loop over a long iterator, whose items it does not keep. */
export const spentIterator = (at: Span, most: number): TemplateError =>
  new TemplateError(
    'spent-iterator',
    `write can repeat an iterator only if it has ${most} items at most. Give it an array.`,
    at,
  );

/** One of your filters, or your `escape` function, threw. See `cause`. */
export const filterFailed = (at: Span, name: string, cause: unknown): TemplateError =>
  new TemplateError('filter-failed', `filter "${name}" threw an error`, at, { cause });

/** One of your helpers, or a function in a Handlebars template's data, threw. See `cause`. */
export const helperFailed = (at: Span, name: string, cause: unknown): TemplateError =>
  new TemplateError('helper-failed', `helper "${name}" threw an error`, at, { cause });

/** A lambda returned tags to a module that was precompiled without a parser. */
export const needsParser = (at: Span): TemplateError =>
  new TemplateError(
    'needs-parser',
    'this lambda returned tags, which need a parser. Precompile with the option "lambdas: true" (--lambdas).',
    at,
  );

/** A section's lambda wants the section's text, and the module was precompiled without it. */
export const needsSource = (at: Span): TemplateError =>
  new TemplateError(
    'needs-source',
    'this lambda needs the text of its section. Precompile without "sourceText: false" (--no-source).',
    at,
  );

/** Includes nest deeper than `limits.depth`. */
export const tooDeep = (at: Span, most: number): TemplateError =>
  new TemplateError(
    'depth-limit',
    `includes nest past the depth limit of ${most}. End the recursion, or raise limits.depth.`,
    at,
  );

/** A render repeated blocks and includes more than `limits.iterations` times. */
export const tooManyIterations = (at: Span): TemplateError =>
  new TemplateError('iteration-limit', 'this render is past limits.iterations', at);

/** A render printed more than `limits.output` characters, or its filters [made far more](trust.md#the-limits-option). */
export const tooMuchOutput = (at: Span, isOfFilters = false): TemplateError =>
  new TemplateError(
    'output-limit',
    `this render${isOfFilters ? "'s filters are" : ' is'} past limits.output`,
    at,
  );

/** A render ran for more than `limits.time` milliseconds. */
export const tooLong = (at: Span): TemplateError =>
  new TemplateError('time-limit', 'this render is past limits.time', at);

/** The output is longer than the longest string, or the call stack ran out. See `cause`. */
export const exhausted = (at: Span, cause: unknown): TemplateError =>
  new TemplateError('exhausted', 'output too long or deep', at, { cause });

/** The template needs something that a module cannot hold. */
export const notPrecompilable = (at: Span, advice: string): TemplateError =>
  new TemplateError('not-precompilable', `cannot precompile this tag: ${advice}`, at);

/** A module was precompiled by a later release than the installed one. */
export const newerFormat = (at: Span, format: number): TemplateError =>
  new TemplateError('newer-format', `upgrade flong for format ${format}`, at);

/** A warning: something that is legal, but looks like a mistake. */
export const likelySlip = (at: Span, advice: string): TemplateError =>
  new TemplateError('likely-slip', advice, at);

/** A `@data` comment does not hold one TypeScript type. Only `tsc` reports it. */
export const invalidDataType = (at: Span): TemplateError =>
  new TemplateError(
    'invalid-data-type',
    "@data takes one type, such as import('./order').Order",
    at,
  );
