// A variables file's keys match in any case. These give its values the keys that a reader asks for.
import type { Dialect } from '../../dialects/dialect.js';
import { keysInOrder } from '../../runtime/data/key-order.js';
import { isRecord, overlaid, ownKey, setKey, withOrder, type DataRecord } from './record.js';
import { DEFAULT_ENVIRONMENT, type Variable } from './variables.js';

type Entry = readonly [key: string, value: unknown];

function entriesOf(variables: readonly Variable[], wanted: string | undefined): Entry[] {
  return variables
    .filter(({ section }) => section === wanted)
    .map(({ key, value }) => [key, value]);
}

/** Each key in lower case and upper case too, unless another is written so. */
function inEveryCase(entries: readonly Entry[]): DataRecord {
  const copies = entries.flatMap(([key, value]) =>
    [key.toLowerCase(), key.toUpperCase()].map((spelling) => [spelling, value] as const),
  );
  return withOrder(
    Object.fromEntries([...copies, ...entries]),
    entries.map(([key]) => key),
  );
}

/** The values at the top: the environment's section wins, however it spells a key. */
function topOf(variables: readonly Variable[], environment: string): DataRecord {
  const chosen = inEveryCase(entriesOf(variables, environment));
  const shared = entriesOf(variables, undefined).map(([key, value]): Entry => [
    key,
    ownKey(chosen, key.toLowerCase()) ?? value,
  ]);
  return overlaid(inEveryCase(shared), chosen);
}

/** By lower-case key. Of two spellings in one section, the one in `preferred` case wins. */
export function byLowerCaseKey(
  variables: readonly Variable[],
  environment: string,
  preferred: 'toLowerCase' | 'toUpperCase',
): Record<string, string> {
  const top = topOf(variables, environment) as Record<string, string>;
  return Object.fromEntries(
    Object.keys(top).map((key) => [key.toLowerCase(), top[key[preferred]()] ?? top[key]!]),
  );
}

/** As data for a dialect. A section is there under its name, unless a value has that name. */
export function variablesData(variables: readonly Variable[], keys: Dialect['keys']): DataRecord {
  if (keys === 'anyCase') return byLowerCaseKey(variables, DEFAULT_ENVIRONMENT, 'toUpperCase');
  const sections = new Map<string, Entry[]>();
  for (const { section, key, value } of variables) {
    if (section === undefined) continue;
    if (!sections.has(section)) sections.set(section, []);
    sections.get(section)!.push([key, value]);
  }

  const tree: DataRecord = {};
  for (const [section, entries] of sections) {
    const table = tableAt(tree, keys === 'dotted' ? section.split('.') : [section]);
    const written = [...keysInOrder(table), ...entries.map(([key]) => key)];
    for (const [key, value] of Object.entries(inEveryCase(entries))) {
      setKey(table, key, value);
      if (keys === 'flat') setKey(tree, `${section}.${key}`, value);
    }
    withOrder(table, written);
  }
  const tables = keysInOrder(tree).map((name): Entry => [name, tree[name]]);
  return overlaid(inEveryCase(tables), topOf(variables, DEFAULT_ENVIRONMENT));
}

function tableAt(root: DataRecord, path: readonly string[]): DataRecord {
  return path.reduce((parent, key) => {
    if (!isRecord(ownKey(parent, key))) setKey(parent, key, {});
    return parent[key] as DataRecord;
  }, root);
}
