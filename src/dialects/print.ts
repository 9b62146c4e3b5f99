import { NO_MARGIN, type Margin, type Print } from '../ir/nodes.js';
import type { Lookup, Stage, UserFilter } from '../ir/values.js';
import { escapeHtml } from '../runtime/escape.js';
import type { Span } from '../runtime/span.js';
import { toText, type ToText } from '../runtime/text.js';
import type { Escape } from './dialect.js';

interface PrintOptions {
  readonly escape: Escape | undefined;
  readonly strict: boolean;
}

export const NO_STAGES: readonly Stage[] = [];

/** A print node, with the escaping that the options ask for. */
export function print(
  span: Span,
  value: Lookup,
  stages: readonly Stage[],
  { escape, strict }: PrintOptions,
  convert: ToText = toText,
  margin: Margin = NO_MARGIN,
): Print {
  const needed = escape && !endsInHtml(stages) && escape;
  return {
    type: 'print',
    span,
    value,
    stages: typeof needed === 'function' ? withEscaper(stages, needed) : stages,
    toText: convert,
    strict,
    escape: needed === 'html' ? escapeHtml : undefined,
    margin,
  };
}

function endsInHtml(stages: readonly Stage[]): boolean {
  const last = stages.at(-1)?.filters.findLast((f) => f.type === 'user' || f.gives !== 'markup');
  return last?.type === 'builtin' && last.gives === 'html';
}

/** A user's `escape` runs as one more filter, which a missing value skips. */
function withEscaper(stages: readonly Stage[], escape: (text: string) => string): Stage[] {
  const escaper: UserFilter = {
    type: 'user',
    name: 'escape',
    apply: escape,
    args: [],
    takes: 'text',
  };
  const last = stages.at(-1);
  return last?.fallback === '' && last.filters.length > 0
    ? [...stages.slice(0, -1), { filters: [...last.filters, escaper], fallback: '' }]
    : [...stages, { filters: [escaper], fallback: '' }];
}
