import type { DialectName } from '../../dialects/index.js';
import { complain } from '../reporting/report.js';

/** The flags that only some dialects heed. */
const heededBy: Readonly<Record<string, readonly DialectName[]>> = {
  delimiters: ['mustache'],
  lambdas: ['mustache'],
  trim: ['lina'],
  'prevent-indent': ['handlebars'],
  helpers: ['handlebars'],
  partials: ['lina', 'mustache', 'handlebars'],
  filters: ['lina', 'luigi', 'thot', 'handlebars'],
  locale: ['lina', 'luigi', 'thot', 'handlebars'],
  'time-zone': ['lina', 'luigi', 'thot', 'handlebars'],
  'data-locale': ['lina', 'luigi', 'thot', 'handlebars'],
};

/** Warns of each flag that none of a run's templates heeds. */
export function warnOfUnusedFlags(values: object, used: readonly (string | undefined)[]): void {
  for (const [flag, value] of Object.entries(values)) {
    const dialects = heededBy[flag];
    if (!dialects || !value || used.length === 0 || dialects.some((name) => used.includes(name)))
      continue;
    complain(`flong: warning: --${flag} has no effect: it is for ${dialects.join(', ')} only\n`);
  }
}
