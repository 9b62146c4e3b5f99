import type { Span } from '../runtime/errors/span.js';

/** For editors: a name in a tag that is not the data's. A `maybeHelper` has no arguments, so it could be either. */
export interface Mention {
  readonly kind: 'helper' | 'maybeHelper' | 'variable';
  readonly name: string;
  readonly at: Span;
}
