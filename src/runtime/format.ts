import { newerFormat } from './errors/catalogue.js';
import type { Span } from './errors/span.js';

/** The version of the contract between precompiled modules and this runtime. */
export const FORMAT = 4;

export function requireFormat(format: number, at: Span): void {
  if (format > FORMAT) throw newerFormat(at, format);
}
