import { MOST_PARTIALS } from '../../dialects/bounds.js';
import type { ParseContext } from '../../dialects/dialect.js';
import { recover } from '../../dialects/shared/recover.js';
import type { Body } from '../../ir/nodes.js';
import { isMissing, type Program, type LinkedTemplate } from '../../ir/program.js';
import { notPrecompilable, tooLarge } from '../../runtime/errors/catalogue.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import { DEFAULT_DEPTH, type FindPart } from '../../runtime/parts.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { addIncludes, TemplateError } from '../../runtime/errors/template-error.js';
import type { Partials } from '../options/options.js';
import { checkLength, contextOf } from './parse.js';
import { partialNames, PartialSources, type IncludedPartials } from './partials.js';
import type { Settings } from './settings.js';

export interface LinkOptions {
  readonly isPart?: boolean;
  readonly delimiters?: Delimiters | undefined;
  /** Finds templates while rendering. Without it, all that a dynamic name could be are linked. */
  readonly findPart?: FindPart;
  /** Records the partials that were asked for. */
  readonly included?: IncludedPartials | undefined;
  /** Takes each error. Without it, the first is thrown. */
  readonly report?: (error: TemplateError) => void;
  readonly warn?: ParseContext['warn'];
}

/** A template to parse. `height` counts the longest chain of includes under it. */
interface Entry {
  readonly source: Source;
  readonly firstIncluded?: { readonly at: Span; readonly by: Entry };
  readonly includes: Set<Entry>;
  body: Body;
  hasLateIncludes: boolean;
  height?: number;
  dataType?: Span | undefined;
}

function dataTypeIn([source, start, end]: Span): Span | undefined {
  const [lead] = /^\s*@data(\s+|$)/.exec(source.text.slice(start, end)) ?? [];
  return lead === undefined ? undefined : [source, start + lead.length, end];
}

/** Parses a template, and each one that it includes, once. */
export function link(source: Source, settings: Settings, options: LinkOptions = {}): Program {
  const main: Entry = { source, includes: new Set(), body: [], hasLateIncludes: false };
  const queue = [main];
  const entries = new Map<Source, Entry>();
  let sources: PartialSources | undefined;
  let characters = 0;

  function parse(entry: Entry): void {
    let table: Map<string, Source> | undefined;
    const context: ParseContext = contextOf(
      settings,
      entry === main ? options.delimiters : undefined,
      {
        isPart: entry !== main || options.isPart === true,
        comment: (content) => void (entry.dataType ??= dataTypeIn(content)),
        warn: (make) => options.warn?.(make),
        report(error) {
          if (!options.report) throw error;
          options.report(traced(error, entry));
        },
        include(name, at) {
          sources ??= new PartialSources(settings.partials, options.included);
          const target = recover(context, () => sources!.find(name, at)) ?? {
            hint: '',
            isReported: true,
          };
          if (!isMissing(target)) entry.includes.add(entryOf(target, at, entry));
          return target;
        },
        includeLate(at) {
          entry.hasLateIncludes = true;
          return options.findPart ?? (table ??= linkAll(context, at, settings.partials));
        },
      },
    );
    checkLength(entry.source, (characters += entry.source.text.length));
    entry.body = settings.dialect.parse(entry.source, context);
  }

  function entryOf(included: Source, at: Span, by: Entry): Entry {
    let entry = entries.get(included);
    if (!entry) {
      if (entries.size === MOST_PARTIALS) throw tooLarge(at, 'included templates', MOST_PARTIALS);
      entry = {
        source: included,
        firstIncluded: { at, by },
        includes: new Set(),
        body: [],
        hasLateIncludes: false,
      };
      entries.set(included, entry);
      queue.push(entry);
    }
    return entry;
  }

  for (const entry of queue) {
    try {
      parse(entry);
    } catch (error) {
      throw error instanceof TemplateError ? traced(error, entry) : error;
    }
  }
  const partials = new Map<Source, LinkedTemplate>();
  for (const [included, entry] of entries) partials.set(included, unitOf(entry));
  return { main: unitOf(main), partials };
}

/** The same, cut down to the option `fragment`. That names a part of the main template only. */
export const linkChosen: typeof link = (source, settings, options = {}) => {
  const whole = link(source, settings, options);
  return (!options.isPart && settings.selectFragment?.(whole)) || whole;
};

/** The same, ready for a back end: under `escape: 'auto'`, each value has the escape for its place. */
export const linkToRun: typeof link = (source, settings, options = {}) => {
  const program = linkChosen(source, settings, options);
  const escaped = settings.escapeByPlace?.(program, { isLate: options.isPart === true }) ?? program;
  return settings.adaptProgram?.(escaped) ?? escaped;
};

function linkAll(
  context: ParseContext,
  at: Span,
  partials: Partials | undefined,
): Map<string, Source> {
  const names = partialNames(partials, at[0].name);
  if (!names) throw notPrecompilable(at, 'a dynamic name needs partials that can be listed');
  const table = new Map<string, Source>();
  for (const name of names.toSorted()) {
    const target = context.include(name, at);
    if (!isMissing(target)) table.set(name, target);
  }
  return table;
}

function traced(error: TemplateError, entry: Entry): TemplateError {
  for (let step = entry.firstIncluded; step; step = step.by.firstIncluded)
    addIncludes(error, step.at);
  return error;
}

function unitOf(entry: Entry): LinkedTemplate {
  const { source, body, dataType } = entry;
  return { source, body, dataType, isFinite: heightOf(entry, 0) <= DEFAULT_DEPTH };
}

function heightOf(entry: Entry, depth: number): number {
  if (entry.height === undefined) {
    // An entry met again before it is measured is part of a cycle.
    entry.height = Infinity;
    if (entry.hasLateIncludes || depth > DEFAULT_DEPTH) return Infinity;
    let height = 0;
    for (const included of entry.includes)
      height = Math.max(height, heightOf(included, depth + 1) + 1);
    entry.height = height;
  }
  return entry.height;
}
