import type { TemplateError } from '../../runtime/errors/template-error.js';
import type { Dialect } from '../dialect.js';
import { dialectRules } from './dialect-rules.js';
import { lower } from './lower/statements.js';
import { mentionsIn } from './mentions.js';
import { withOperatorAdvice } from './operators.js';
import { sharingTags } from './syntax/repeats.js';
import { scan } from './syntax/scan.js';
import { removeWhitespace } from './syntax/whitespace.js';

export const handlebars: Dialect = {
  keys: 'dotted',
  escapesHtml: true,
  mentions: (source) => mentionsIn(source),
  parse(source, context) {
    const { comment, spell } = context;
    const report = (error: TemplateError): void =>
      context.report(withOperatorAdvice(error, source));
    const tree = removeWhitespace(scan(source, { report }, sharingTags(source)));
    return lower(tree, source, dialectRules(context), { report, comment, spell }, true);
  },
};
