import type { Dialect } from '../dialect.js';
import { resolveFilters } from '../filters.js';
import { flatBody } from '../flat.js';
import { lookup } from '../lookup.js';
import { NO_STAGES, print, printed } from '../print.js';
import { filters } from './filters.js';
import { eachTag } from './scan.js';

export const luigi: Dialect = {
  keys: 'flat',
  slip: {
    pattern: /%\{[^}\n]{0,80}\}?/g,
    advice: 'a tag is one key, then filters that each follow a "|", then "}"',
  },
  parse: (source, context) =>
    flatBody(source, eachTag, context, ({ key, filters: calls }, at) =>
      print(
        at,
        key,
        printed(
          lookup(key, [], { requiresName: true }),
          calls.length > 0 ? [{ filters: resolveFilters(calls, filters, at, context) }] : NO_STAGES,
          context,
        ),
      ),
    ),
};
