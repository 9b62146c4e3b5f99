import * as digests from '../../hash/index.js';
import { filterOperation } from '../../ir/traits.js';
import type { BuiltinFilter } from '../shared/filters.js';
import { invalidArgument, missingArgument } from '../../runtime/errors/catalogue.js';
import * as runtime from '../../runtime/index.js';
import type { Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { count, memberOf } from '../../runtime/filters/collections.js';
import { json } from '../../runtime/filters/json.js';
import { builtin, type FilterCall, type FilterEntry, type FilterTable } from '../shared/filters.js';

const algorithms = new Map(
  Object.entries(digests).map(([name, digest]) => [name.replace('_', '-'), digest]),
);

function onlyArgument({ name, args }: FilterCall, at: Span): string {
  if (args.length !== 1) throw missingArgument(at, name);
  return args[0]!;
}

function hash(call: FilterCall, at: Span): BuiltinFilter {
  const algorithm = onlyArgument(call, at);
  const digest = algorithms.get(algorithm.toLowerCase());
  if (digest) return builtin(digest);
  const hint = suggest(algorithm, algorithms.keys());
  throw invalidArgument(at, call.name, `a known algorithm, not "${algorithm}"${hint}`);
}

const onValues = { takes: 'value', gives: 'value', canFail: true } as const;

export const filters: FilterTable = new Map<string, FilterEntry>([
  ['h', builtin(runtime.escapeXml, { gives: 'html' })],
  ['u', builtin(runtime.formEncode, { gives: 'url' })],
  ['json', builtin(filterOperation({ json }), { takes: 'value', gives: 'json', canFail: true })],
  ['hash', hash],
  ['base64', builtin(runtime.base64)],
  ['nl2br', builtin(runtime.lineBreaks, { gives: 'markup' })],
  ['uc', builtin(runtime.upperCase)],
  ['lc', builtin(runtime.lowerCase)],
  ['trim', builtin(runtime.trim)],
  ['ltrim', builtin(runtime.trimStart)],
  ['rtrim', builtin(runtime.trimEnd)],
  ['s', builtin(runtime.plural, { takes: 'value', either: ['', 's'] })],
  ['strlen', builtin(runtime.byteLength, { gives: 'value' })],
  ['length', builtin(runtime.lengthOf, onValues)],
  ['count', builtin(filterOperation({ count }), onValues)],
  [
    'key',
    (call, at) =>
      builtin(filterOperation({ memberOf }), { ...onValues, args: [onlyArgument(call, at)] }),
  ],
]);
