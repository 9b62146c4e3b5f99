import type { Print } from '../../ir/nodes.js';
import { likelySlip } from '../../runtime/errors/catalogue.js';
import { member, missing } from '../../runtime/data/member.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';
import type { Dialect, ParseContext } from '../dialect.js';
import { flatBody } from '../shared/flat.js';
import { lookup } from '../shared/lookup.js';
import { resolveFilters, stagesOf } from '../shared/pipeline.js';
import { print, printed } from '../shared/print.js';
import { filters } from './filters.js';
import { eachTag, scan, type ThotTag } from './scan.js';

export const thot: Dialect = {
  keys: 'anyCase',
  findGaps,
  slip: {
    pattern:
      /%% ?[A-Za-z_][\w.-]{0,80}(\([^\n]{0,80}?\))? ?%%|(?<!\$)\{\{( ?[A-Z][A-Z\d_]* ?|\w+)\}\}/g,
    advice: "a token's name is upper case, with no spaces around it",
  },
  parse: (source, context) =>
    flatBody(source, eachTag, context, (tag, at) => lower(tag, at, context)),
};

function lower(
  { name, filters: names, fallback }: ThotTag,
  at: Span,
  context: ParseContext,
): Print {
  const requiresName = context.strict && fallback === undefined;
  const calls = names.map((filter) => ({ name: filter, args: [] }));
  const steps = resolveFilters(calls, filters, at, context);
  if (fallback !== undefined) steps.push({ type: 'default', text: fallback });
  const value = lookup(name.toLowerCase(), [], { alias: name, requiresName });
  return print(at, name, printed(value, stagesOf(steps, true), context));
}

// Each warning costs a pass over its source.
const MOST_GAPS = 100;

/** The first use of each token that has neither a value nor a default. */
function findGaps(source: Source, data: unknown): TemplateError[] {
  const gaps = new Map<string, TemplateError>();
  for (const { name, fallback, start, end } of scan(source.text)) {
    if (fallback !== undefined || gaps.has(name) || gaps.size === MOST_GAPS) continue;
    const value = [name.toLowerCase(), name]
      .map((key) => member(data, key))
      .find((found) => found !== missing);
    if (value != null) continue;
    const others = Object.keys(data ?? {}).filter((key) => key.toUpperCase() !== name);
    const advice = `${name} has no value and no default, so it prints nothing${suggest(name, others)}`;
    gaps.set(name, likelySlip([source, start, end], advice));
  }
  return [...gaps.values()];
}
