import type { Print } from '../../ir/nodes.js';
import type { Span } from '../../runtime/span.js';
import type { Dialect, ParseContext } from '../dialect.js';
import { resolveFilters } from '../filters.js';
import { flatBody } from '../flat.js';
import { lookup } from '../lookup.js';
import { NO_STAGES, print } from '../print.js';
import { filters } from './filters.js';
import { scan, type ThotTag } from './scan.js';

export const thot: Dialect = {
  keys: 'anyCase',
  slip: {
    pattern:
      /%% ?[A-Za-z_][\w.-]{0,80}(\([^\n]{0,80}?\))? ?%%|(?<!\$)\{\{( ?[A-Z][A-Z\d_]* ?|\w+)\}\}/g,
    advice: "a token's name is upper case, with no spaces around it",
  },
  parse: (source, context) =>
    flatBody(source, scan(source.text), context, (tag, at) => lower(tag, at, context)),
};

function lower(
  { name, filters: names, fallback }: ThotTag,
  at: Span,
  context: ParseContext,
): Print {
  const requiresName = context.strict && fallback === undefined;
  const calls = names.map((filter) => ({ name: filter, args: [] }));
  const stages =
    calls.length > 0 || fallback !== undefined
      ? [{ filters: resolveFilters(calls, filters, at, context), fallback: fallback ?? '' }]
      : NO_STAGES;
  return print(
    at,
    lookup(name, name.toLowerCase(), [], { alias: name, requiresName }),
    stages,
    context,
  );
}
