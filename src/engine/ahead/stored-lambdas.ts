// `flong/runtime/lambdas`: the parser that modules precompiled with `lambdas: true` import.
// A stored format, like the runtime.
import type { EscapeName } from '../../dialects/dialect.js';
import { mustache } from '../../dialects/mustache/index.js';
import { interpretPart } from '../../interpret/index.js';
import type { Delimiters, Expand } from '../../runtime/lambdas.js';
import type { Source } from '../../runtime/errors/span.js';
import { lateParts } from '../link/late-parts.js';
import { plainSettings, type Settings } from '../link/settings.js';

export function expander(
  home: string,
  partials: readonly (readonly [name: string, source: Source])[],
  escapes: boolean | EscapeName,
  strict: boolean,
  depth?: number,
  delimiters?: Delimiters,
): Expand {
  const files = new Map(
    partials.map(([name, source]) => [name, { source: source.text, filename: source.name }]),
  );
  const limits = { depth };
  const settings: Settings = {
    ...plainSettings(mustache, { escape: escapes === true ? 'html' : escapes, strict, delimiters }),
    partials: (name) => files.get(name),
  };
  return lateParts(home, settings, (program, expand) => interpretPart(program, { limits, expand }))
    .expand;
}
