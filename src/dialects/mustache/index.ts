import type { Dialect } from '../dialect.js';
import { lower } from './lower.js';
import { scan } from './scan.js';
import { removeStandaloneLines } from './standalone.js';

const handlebarsOnly: readonly [pattern: RegExp, feature: string][] = [
  [/^else(\s+(if|unless|each|with)\s|$)/, 'else'],
  [/^@(\.\.\/)*(index|key|first|last|root)\b/, '@index and its like'],
  [/^(if|unless|each|with|lookup)\s/, 'if, unless, each, with or lookup'],
  [/\S\s*\|\s*\w|\s["'(]|\s\w+=/, 'filters or helpers'],
  [/^\.\.\//, '../'],
  [/^~|~$/, '~'],
];

export const mustache: Dialect = {
  keys: 'dotted',
  escapesHtml: true,
  searchesOutwards: true,
  adviseOnName(name) {
    const feature = handlebarsOnly.find(([pattern]) => pattern.test(name.slice(0, 200)))?.[1];
    return (
      feature &&
      `Mustache has no ${feature}, and reads this as a name. The Handlebars dialect has these.`
    );
  },
  parse(source, context) {
    const document = scan(source, '#^/>{&=!<$', context);
    removeStandaloneLines(document);
    return lower(document, context);
  },
};
