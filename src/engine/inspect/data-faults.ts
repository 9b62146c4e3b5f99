// The faults of a template with some data.
import { interpret, interpretPart } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import { likelySlip, unknownKey } from '../../runtime/errors/catalogue.js';
import { lineAndColumn } from '../../runtime/errors/lines.js';
import type { Position, Source, Span } from '../../runtime/errors/span.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { lateParts } from '../link/late-parts.js';
import { linkChosen, linkToRun } from '../link/link.js';
import type { Settings } from '../link/settings.js';
import { gather } from './diagnose.js';
import { findMissingNames } from './missing-names.js';

const keyOf = ({ filename, line, column }: Position, name: string): string =>
  `${line}:${column} ${name.toLowerCase()} ${filename}`;

function keyAt([source, start]: Span, name: string): string {
  const [line, column] = lineAndColumn(source, start);
  return keyOf({ filename: source.name, line: line + 1, column: column + 1 }, name);
}

/** One mistake may be met through several includes, and with several hints. */
const mistakeOf = (error: TemplateError): string =>
  keyOf(error, error.reason.replace(/^unknown key: |\. Did you mean .*/gs, ''));

/** A check must end, even of a template whose render would not. */
const MOST_ITERATIONS = 3_000_000;

/**
 * Gives what finds each name that the data lacks, and each value that a filter refuses. A strict
 * render sees what functions give, and what only some items lack. `findMissingNames` sees the
 * branches that the render does not take.
 */
export function dataDiagnoser(source: Source, given: Settings): (data: unknown) => TemplateError[] {
  const settings = {
    ...given,
    reading: { ...given.reading, strict: true, requiresArguments: true },
  };
  let report: (error: TemplateError) => void;
  const onError = (error: unknown): void => {
    if (!(error instanceof TemplateError)) throw error;
    if (error.code.endsWith('-limit') || error.code === 'exhausted') throw error;
    // Users' functions are not loaded, and `diagnose` reports the includes.
    if (!['filter-failed', 'helper-failed', 'missing-partial'].includes(error.code)) report(error);
  };
  const limits = { iterations: MOST_ITERATIONS, ...settings.limits };
  const options = { limits, expand: undefined, onError };
  const { findPart } = lateParts(source.name, settings, (program) =>
    interpretPart(program, options),
  );
  let [linked, render]: [Program?, ((data: unknown) => string)?] = [];
  return (data) =>
    gather((take) => {
      const { missing, excused } = findMissingNames(
        (linked ??= linkChosen(source, settings, { findPart })),
        data,
      );
      const unreported = new Map(missing.map((each) => [keyAt(each.at, each.name), each]));
      const settled = new Set(excused.map(([at, name]) => keyAt(at, name)));
      report = (error) => {
        const mistake = mistakeOf(error);
        if (unreported.delete(mistake) || !settled.has(mistake)) take(error);
        settled.add(mistake);
      };
      try {
        (render ??= interpret(linkToRun(source, settings, { findPart }), options))(data);
      } catch (error) {
        const isPastOwnCap =
          error instanceof TemplateError &&
          error.code === 'iteration-limit' &&
          settings.limits?.iterations === undefined;
        if (!isPastOwnCap) throw error;
      }
      for (const { at, name, hint } of unreported.values()) take(unknownKey(at, name, hint));
    });
}

/** Warnings for a render that goes on without these names. */
export const findLikelySlips = (
  program: Program,
  data: unknown,
  except: readonly string[],
): TemplateError[] =>
  findMissingNames(program, data)
    .missing.filter(
      ({ name, isSlip, isRequired }) => isSlip && !isRequired && !except.includes(name),
    )
    .map(({ at, name, hint }) => likelySlip(at, `the data has no "${name}"${hint}`));
