// `flong/runtime/lambdas`: the parser that modules precompiled with `lambdas: true` import.
// A stored format, like the runtime.
import type { AutoEscape, EscapeName, NamedEscape } from '../../dialects/dialect.js';
import { mustache } from '../../dialects/mustache/index.js';
import { interpretPart } from '../../interpret/index.js';
import type { Delimiters, Expand } from '../../runtime/lambdas.js';
import type { Source } from '../../runtime/errors/span.js';
import { lateParts } from '../link/late-parts.js';
import { plainSettings, type Settings } from '../link/settings.js';
import { escaperFor } from '../options/escaping.js';

type Arguments<Escapes> = [
  home: string,
  partials: readonly (readonly [name: string, source: Source])[],
  escapes: Escapes,
  strict: boolean,
  depth?: number,
  delimiters?: Delimiters,
];

function expanderWith(
  escapeByPlace: Settings['escapeByPlace'],
  [home, partials, escapes, strict, depth, delimiters]: Arguments<true | NamedEscape>,
): Expand {
  const files = new Map(
    partials.map(([name, source]) => [name, { source: source.text, filename: source.name }]),
  );
  const limits = { depth };
  const settings: Settings = {
    ...plainSettings(mustache, { escape: escapes === true ? 'html' : escapes, strict, delimiters }),
    partials: (name) => files.get(name),
    escapeByPlace,
  };
  return lateParts(home, settings, (program, expand) => interpretPart(program, { limits, expand }))
    .expand;
}

export const expander = (...args: Arguments<boolean | EscapeName>): Expand =>
  expanderWith(undefined, args);

/** For `escape: 'auto'`. It stands apart so that other bundles leave the analysis out. */
export const expanderByPlace = (...args: Arguments<AutoEscape>): Expand =>
  expanderWith(escaperFor(args[2]), args);
