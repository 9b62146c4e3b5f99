import type { Dialect } from '../dialect.js';
import { flatBody } from '../shared/flat.js';
import { lookup } from '../shared/lookup.js';
import { hasDefault, resolveFilters, stagesOf } from '../shared/pipeline.js';
import { print, printed } from '../shared/print.js';
import { filters } from './filters.js';
import { eachTag } from './scan.js';

export const luigi: Dialect = {
  keys: 'flat',
  slip: {
    pattern: /%\{[^}\n]{0,80}\}?/g,
    advice: 'a tag is one key, then filters that each follow a "|", then "}"',
  },
  parse: (source, context) =>
    flatBody(source, eachTag, context, ({ key, filters: calls }, at) => {
      const steps = resolveFilters(calls, filters, at, context);
      const value = lookup(key, [], { requiresName: !hasDefault(steps) });
      return print(at, key, printed(value, stagesOf(steps, false), context));
    }),
};
