import type { Dialect } from '../../dialects/dialect.js';
import { recover } from '../../dialects/shared/recover.js';
import type { Include } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { isValueTag, providedNames, walk, walkProgram } from '../../ir/walk.js';
import { likelySlip, missingPartial } from '../../runtime/errors/catalogue.js';
import type { Source } from '../../runtime/errors/span.js';
import type { TemplateError } from '../../runtime/errors/template-error.js';
import { link } from '../link/link.js';
import type { Settings } from '../link/settings.js';
import { findUnusedBlocks } from './unused-blocks.js';
import { findMisfit } from './misfits.js';

export interface Diagnosis {
  /** What could be read of the template. Absent if it is past a limit. */
  readonly program: Program | undefined;
  readonly errors: readonly TemplateError[];
  /** Missing includes that print nothing. */
  readonly ignoredIncludes: readonly TemplateError[];
  /** Tags that probably do not do what was meant. */
  readonly warnings: readonly TemplateError[];
}

// Each error costs a pass over its source.
const MOST_ERRORS = 100;

class Enough extends Error {}

/** Runs `search`, and gathers what it reports or throws. */
export function gather(search: (report: (error: TemplateError) => void) => void): TemplateError[] {
  const found = new Map<string, TemplateError>();
  const report = (error: TemplateError): void => {
    if (found.set(error.message, error).size >= MOST_ERRORS) throw new Enough();
  };
  try {
    recover({ report }, () => search(report));
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
  }
  return [...found.values()];
}

/**
 * Links a template, and finds all of its faults that do not depend on data. `isProvided` tells
 * whether a template that includes this one could supply a partial.
 */
export function diagnose(
  source: Source,
  settings: Settings,
  isProvided: (name: string) => boolean = () => false,
): Diagnosis {
  let program: Program | undefined;
  const doubts: (() => TemplateError)[] = [];
  const reportMissing = (
    report: (error: TemplateError) => void,
    wanted: (node: Include) => boolean,
  ): void => {
    if (!program) return;
    const provided = providedNames(program);
    walkProgram(program, (node) => {
      if (
        node.type === 'include' &&
        node.route &&
        (provided.has(node.name) || isProvided(node.name))
      )
        return;
      if (node.type !== 'include' || !isMissing(node.target) || node.target.isReported) return;
      if (wanted(node)) report(missingPartial(node.span, node.name, node.target.hint));
    });
  };
  const errors = gather((report) => {
    program = link(source, settings, { report, warn: (make) => doubts.push(make) });
    reportMissing(report, ({ required }) => required);
    settings.escapeByPlace?.(program, { report });
  });
  const ignoredIncludes = gather((report) =>
    reportMissing(report, ({ required, route }) => !required && !route),
  );
  const warnings = gather((report) => {
    for (const make of doubts) report(make());
    if (!program) return;
    [...findMisfit(program, settings), ...findUnusedBlocks(program)].forEach(report);
    walkProgram(program, (node) => {
      const advice = isValueTag(node) && settings.dialect.adviseOnName?.(node.name);
      if (advice) report(likelySlip(node.span, advice));
    });
  });
  return { program, errors, ignoredIncludes, warnings };
}

export function findSlips({ main }: Program, { slip }: Dialect): TemplateError[] {
  if (!slip) return [];
  return gather((report) =>
    walk(main.body, ({ type, span: [source, start, end] }) => {
      if (type !== 'text') return;
      for (const { 0: text, index } of source.text.slice(start, end).matchAll(slip.pattern)) {
        const at = [source, start + index, start + index + text.length] as const;
        report(likelySlip(at, `this prints as plain text: ${slip.advice}`));
      }
    }),
  );
}
