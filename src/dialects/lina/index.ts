import type { Dialect } from '../dialect.js';
import { userFilter } from '../shared/filters.js';
import { parse } from './parse.js';

export const lina: Dialect = {
  keys: 'dotted',
  searchesOutwards: true,
  parse: (source, context) =>
    parse(source, context, {
      find: (call) => userFilter(call, context),
      names: () => context.filterNames(),
    }),
};
