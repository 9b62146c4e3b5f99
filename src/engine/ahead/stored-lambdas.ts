// `flong/runtime/lambdas`: the parser that modules precompiled with `lambdas: true` import.
// A stored format, like the runtime.
import type { AutoEscape, EscapeName, NamedEscape } from '../../dialects/dialect.js';
import { mustache } from '../../dialects/mustache/index.js';
import type { InterpretOptions } from '../../interpret/call.js';
import { interpretPart } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import type { Delimiters, Expand } from '../../runtime/lambdas.js';
import type { Source } from '../../runtime/errors/span.js';
import type { Part } from '../../runtime/parts.js';
import { joinText } from '../../runtime/wait/text.js';
import { markWaits } from '../../wait/index.js';
import { lateParts, type LateParts } from '../link/late-parts.js';
import { plainSettings, type Settings } from '../link/settings.js';
import { escaperFor } from '../options/escaping.js';

type Arguments<Escapes> = [
  home: string,
  partials: readonly (readonly [name: string, source: Source])[],
  escapes: Escapes,
  strict: boolean,
  depth?: number,
  delimiters?: Delimiters,
  sequential?: boolean,
];

function expanderWith(
  escapeByPlace: Settings['escapeByPlace'],
  [home, partials, escapes, strict, depth, delimiters]: Arguments<true | NamedEscape>,
  makePart = (program: Program, options: InterpretOptions, _: LateParts): Part =>
    interpretPart(program, options),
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
  const late: LateParts = lateParts(home, settings, (program, expand) =>
    makePart(program, { limits, expand }, late),
  );
  return late.expand;
}

export const expander = (...args: Arguments<boolean | EscapeName>): Expand =>
  expanderWith(undefined, args);

/** For `escape: 'auto'`. It stands apart so that other bundles leave the analysis out. */
export const expanderByPlace = (...args: Arguments<AutoEscape>): Expand =>
  expanderWith(escaperFor(args[2]), args);

/** For a module's `async` and `stream`. */
export const waitingExpander = (...args: Arguments<true | NamedEscape>): Expand =>
  expanderWith(
    escaperFor(args[2] === true ? undefined : args[2]),
    args,
    (program, options, { findPart }) =>
      interpretPart(markWaits(program, { limits: options.limits, sequential: args[6], findPart }), {
        ...options,
        join: joinText,
      }),
  );
