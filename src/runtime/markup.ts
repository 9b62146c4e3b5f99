import { escapeMarkup } from './escape.js';
import type { Span } from './errors/span.js';
import { toText } from './text.js';
import { callHelper, type AnyFunction } from './calls/helpers.js';

/** The text of a value that is markup already, which it shows by having `toHTML`. */
export function markupOf(value: unknown, at: Span): string | undefined {
  const toHTML = (value as { toHTML?: unknown } | null)?.toHTML;
  if (typeof toHTML !== 'function') return undefined;
  return toText(callHelper(toHTML as AnyFunction, 'toHTML', at, value), at);
}

export function toMarkup(value: unknown, at: Span, strict?: boolean): string {
  return markupOf(value, at) ?? escapeMarkup(toText(value, at, strict));
}
