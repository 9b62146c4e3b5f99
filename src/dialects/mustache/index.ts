import type { Dialect } from '../dialect.js';
import { lower } from './lower.js';
import { scan } from './scan.js';
import { removeStandaloneLines } from './standalone.js';

export const mustache: Dialect = {
  keys: 'dotted',
  parse(source, context) {
    const document = scan(source, '#^/>{&=!<$', context);
    removeStandaloneLines(document);
    return lower(document, context);
  },
};
