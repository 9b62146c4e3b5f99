import type { Dialect } from '../dialect.js';
import { dialectRules } from './dialect-rules.js';
import { lower } from './lower/statements.js';
import { mentionsIn } from './mentions.js';
import { sharingTags } from './syntax/repeats.js';
import { scan } from './syntax/scan.js';
import { removeWhitespace } from './syntax/whitespace.js';

export const handlebars: Dialect = {
  keys: 'dotted',
  escapesHtml: true,
  mentions: (source) => mentionsIn(source),
  parse(source, context) {
    const tree = removeWhitespace(scan(source, context, sharingTags(source)));
    return lower(tree, source, dialectRules(context), context, true);
  },
};
