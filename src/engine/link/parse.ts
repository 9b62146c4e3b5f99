import { MOST_SOURCE_CHARACTERS } from '../../dialects/bounds.js';
import type { ParseContext } from '../../dialects/dialect.js';
import type { Program } from '../../ir/program.js';
import { tooLarge } from '../../runtime/errors/catalogue.js';
import type { Source } from '../../runtime/errors/span.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import type { Settings } from './settings.js';

/** What a parser asks of the linker. */
export type Linking = Pick<
  ParseContext,
  'isPart' | 'comment' | 'warn' | 'report' | 'include' | 'includeLate'
>;

/** The fields are spelt out, since spreading objects is slow beside a small template's parse. */
export function contextOf(
  settings: Settings,
  delimiters: Delimiters | undefined,
  linking: Linking,
): ParseContext {
  const { reading, filter, filterNames, helper, helperNames, spell } = settings;
  const {
    escape,
    strict,
    requiresArguments,
    trim,
    preventIndent,
    locale,
    timeZone,
    library,
    adapt,
  } = reading;
  const { isPart, comment, warn, report, include, includeLate } = linking;
  return {
    escape,
    strict,
    requiresArguments,
    trim,
    preventIndent,
    locale,
    timeZone,
    library,
    adapt,
    isPart,
    delimiters: delimiters ?? reading.delimiters,
    filter,
    filterNames,
    helper,
    helperNames,
    spell,
    comment,
    warn,
    report,
    include,
    includeLate,
  };
}

/** `characters` counts this source, and all before it in the same program. */
export function checkLength(source: Source, characters: number): void {
  if (characters > MOST_SOURCE_CHARACTERS)
    throw tooLarge([source, 0, 0], 'characters of source', MOST_SOURCE_CHARACTERS);
}

function fail(error: unknown): never {
  throw error;
}

/** For a dialect that includes nothing, or finds its partials itself. Its bundle then needs no linker. */
export function parseAlone(source: Source, settings: Settings, delimiters?: Delimiters): Program {
  checkLength(source, source.text.length);
  const linking = { isPart: false, warn() {}, report: fail, include: fail, includeLate: fail };
  const body = settings.dialect.parse(source, contextOf(settings, delimiters, linking));
  return { main: { source, body, isFinite: true }, partials: new Map() };
}
