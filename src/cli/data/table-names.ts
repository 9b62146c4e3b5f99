// What a template asks of its tables.
import { namesIn, wordsIn, type TemplateName } from '../../engine/inspect/names.js';
import { link } from '../../engine/link/link.js';
import type { Settings } from '../../engine/link/settings.js';
import { FileError } from '../../node/file-error.js';
import { keysInOrder } from '../../runtime/data/key-order.js';
import { member, missing } from '../../runtime/data/member.js';
import type { Source } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { TemplateError } from '../../runtime/errors/template-error.js';

export interface Reader {
  readonly source: Source;
  readonly settings: Settings;
}

/** A template's own faults are reported by whoever renders or checks it. */
function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) return undefined;
    throw error;
  }
}

const fixedIncludes = { findPart: () => undefined };

/** The steps of all names that it reads, also in the partials that a dynamic name could choose. */
export function wordsOf({ source, settings }: Reader): Set<string> {
  const program =
    unlessFaulty(() => link(source, settings)) ??
    unlessFaulty(() => link(source, settings, fixedIncludes));
  return program ? wordsIn(program) : new Set();
}

/** A warning for each name that a table's record was to answer. `tables` has each file, by its first record. */
export function missingColumns(
  { source, settings }: Reader,
  data: unknown,
  tables: ReadonlyMap<unknown, string>,
): Map<string, FileError> {
  const { keys, searchesOutwards } = settings.dialect;
  const warnings = new Map<string, FileError>();

  function follow({ name, places }: TemplateName): void {
    const steps = keys === 'dotted' ? name.split('.') : [name];
    // Innermost first.
    const holders = [data];
    for (const [index, step] of steps.entries()) {
      const valueOf = (key: string): unknown =>
        member(
          searchesOutwards ? holders.find((holder) => member(holder, key) !== missing) : holders[0],
          key,
        );
      if (step.startsWith('[') || valueOf(steps.slice(index).join('.')) !== missing) return;
      const found = valueOf(step);
      if (found === missing) {
        const record = holders.find((holder) => tables.has(holder));
        // A name within a block on a cell is one of its own, and not a step of a path.
        const start =
          typeof holders[0] === 'object' ? holders.length - 1 - holders.indexOf(record) : index;
        const wanted = steps.slice(start).join('.');
        if (!record || warnings.has(wanted)) return;
        const columns = keysInOrder(record);
        const hint = suggest(wanted, columns) || suggest(step, columns);
        const reason = `${tables.get(record)} has no column "${wanted}"${hint}`;
        return void warnings.set(wanted, new FileError(reason, places[0]!));
      }
      const isLoop = Array.isArray(found) && !/^(\d+|length)$/.test(steps[index + 1] ?? '');
      const next: unknown = isLoop ? found[0] : found;
      if (next == null || typeof next === 'function') return;
      holders.unshift(next);
    }
  }

  for (const name of unlessFaulty(() => namesIn(link(source, settings, fixedIncludes))) ?? [])
    if (name.defaults.length === 0) follow(name);
  return warnings;
}
