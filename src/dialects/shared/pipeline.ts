// From the filters that a tag names to the stages that its value goes through.
import { missingArgument, unknownFilter } from '../../runtime/errors/catalogue.js';
import type { Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import type { ParseContext } from '../dialect.js';
import {
  builtinFilter,
  checkFilterCount,
  userFilter,
  type Default,
  type Filter,
  type FilterCall,
  type FilterTable,
} from './filters.js';
import { libraryOf, sharedFilter } from './library.js';
import type { Stage } from './print.js';

/** The user's filter wins, then the dialect's own, then the library's. */
export function resolveFilters(
  calls: readonly FilterCall[],
  table: FilterTable,
  at: Span,
  context: ParseContext,
): (Filter | Default)[] {
  checkFilterCount(calls, at);
  return calls.map((call) => {
    const { name, args } = call;
    const entry = table.get(name);
    const filter =
      userFilter(call, context) ??
      (entry ? builtinFilter(entry, call, at) : sharedFilter(call, at, context));
    if (filter) return filter;
    if (name !== 'default') {
      const known = [
        ...context.filterNames(),
        ...table.keys(),
        ...libraryOf(context).keys(),
        'default',
      ];
      throw unknownFilter(at, name, suggest(name, known));
    }
    if (args.length === 0) throw missingArgument(at, name);
    return { type: 'default', text: args.join(' ') };
  });
}

export const hasDefault = (steps: readonly (Filter | Default)[]): boolean =>
  steps.some(({ type }) => type === 'default');

/** Each default ends a stage. With `skipsNull`, a null value skips the filters after the last one too. */
export function stagesOf(steps: readonly (Filter | Default)[], skipsNull: boolean): Stage[] {
  const stages: Stage[] = [];
  let filters: Filter[] = [];
  for (const step of steps) {
    if (step.type === 'default') {
      stages.push({ filters, fallback: step.text, isDefault: true });
      filters = [];
    } else {
      filters.push(step);
    }
  }
  const last = filters.at(-1);
  const fallback = (last?.type === 'builtin' && last.ifAbsent) || '';
  if (last) stages.push(skipsNull ? { filters, fallback } : { filters });
  return stages;
}
