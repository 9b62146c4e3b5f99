// Warnings from a render. A server may meet the same fault on every request, so each tag warns once.
import type { Source, Span } from './span.js';
import type { TemplateError } from './template-error.js';

export type Warn = (warning: TemplateError) => void;

// Each warning costs a pass over its source.
const MOST_FOR_A_SOURCE = 100;

const warnedTags = /* @__PURE__ */ new WeakMap<Source, Set<number>>();

let deliver: Warn = ({ message }) => console.warn(`flong: warning: ${message}`);

/** For the commands, which print warnings in their own way. */
export function sendWarningsTo(receiver: Warn): void {
  deliver = receiver;
}

export function warnOnce(at: Span, make: () => TemplateError): void {
  const [source, start] = at;
  const warned = warnedTags.get(source) ?? new Set();
  if (warned.has(start) || warned.size === MOST_FOR_A_SOURCE) return;
  warnedTags.set(source, warned.add(start));
  deliver(make());
}
