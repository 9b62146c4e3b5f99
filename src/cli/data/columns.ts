// Lets a table answer the names that a template reads, though its header spells them otherwise.
import { isRecord, ownKey, setKey, withOrder, type DataRecord } from '../../node/data/record.js';
import { keysInOrder } from '../../runtime/data/key-order.js';

/** One more path under which a record holds a column's cell. */
export type Alias = readonly [path: readonly string[], column: string];

/**
 * `Name` answers `name`, and `ship.city` answers that path. A column as it is written wins, and so
 * does a key of the `other` data.
 */
export function aliasesFor(
  columns: readonly string[],
  words: ReadonlySet<string>,
  other: DataRecord,
): Alias[] {
  const byLowerCase = new Map<string, string[]>();
  for (const word of words)
    byLowerCase.set(word.toLowerCase(), [...(byLowerCase.get(word.toLowerCase()) ?? []), word]);
  const spellingsOf = (step: string): string[] => byLowerCase.get(step.toLowerCase()) ?? [];
  const written = new Set(columns);

  const byPath = new Map<string, Alias[]>();
  for (const column of columns) {
    const [first, ...rest] = column.split('.');
    const nested = rest.reduce<string[][]>(
      (paths, step) =>
        paths.flatMap((path) =>
          [...new Set([step, ...spellingsOf(step)])].map((each) => [...path, each]),
        ),
      rest.length > 0 ? spellingsOf(first!).map((word) => [word]) : [],
    );
    for (const path of [...spellingsOf(column).map((word) => [word]), ...nested]) {
      const rival = ownKey(other, path[0]!);
      if (written.has(path[0]!) || (rival !== undefined && !(path.length > 1 && isRecord(rival))))
        continue;
      const key = JSON.stringify(path);
      byPath.set(key, [...(byPath.get(key) ?? []), [path, column]]);
    }
  }
  // Where two columns could answer, only an exact one does.
  return [...byPath.values()].flatMap((rivals) =>
    rivals.length === 1 ? rivals : rivals.filter(([path, column]) => path.join('.') === column),
  );
}

/** A copy of a record with its aliases, which loops and `json` do not see. */
export function withAliases(record: DataRecord, aliases: readonly Alias[]): DataRecord {
  if (aliases.length === 0) return record;
  const copy = { ...record };
  for (const [path, column] of aliases) setAt(copy, path, column.split('.'), record[column]);
  return withOrder(copy, keysInOrder(record));
}

function setAt(
  holder: DataRecord,
  [key, ...rest]: readonly string[],
  written: readonly string[],
  cell: unknown,
): void {
  if (ownKey(holder, key!) === undefined) setKey(holder, key!, rest.length > 0 ? {} : cell);
  const inner = holder[key!];
  if (rest.length === 0 || !isRecord(inner)) return;
  const seen = [...keysInOrder(inner), written[1]!];
  setAt(inner, rest, written.slice(1), cell);
  withOrder(inner, seen);
}
