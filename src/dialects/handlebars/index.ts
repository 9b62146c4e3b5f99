import type { Dialect } from '../dialect.js';
import { dialectRules } from './dialect-rules.js';
import { lower } from './lower/statements.js';
import { scan } from './syntax/scan.js';
import { removeWhitespace } from './syntax/whitespace.js';

export const handlebars: Dialect = {
  keys: 'dotted',
  parse: (source, context) =>
    lower(removeWhitespace(scan(source, context)), source, dialectRules(context), context, true),
};
