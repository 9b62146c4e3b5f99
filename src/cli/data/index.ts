import type { Dialect, Reading } from '../../dialects/dialect.js';
import { resolveReading } from '../../engine/options/reading.js';
import { merge } from '../../node/data/merge.js';
import { isModuleFile } from '../../node/data/module.js';
import { isRecord, withLowerCaseKeys } from '../../node/data/record.js';
import { messageOf, type FileError } from '../../node/file-error.js';
import { UsageError } from '../arguments/index.js';
import { assign, readAssignment } from './assignments.js';
import { environmentLayer, layerOf, nameAndPath, type Layer } from './layers.js';
import type { Reader } from './table-names.js';
import type { Tables } from './tables.js';

export const dataFlags = {
  data: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  'set-json': { type: 'string', multiple: true },
  env: { type: 'boolean' },
  each: { type: 'string' },
  'data-locale': { type: 'string' },
} as const;

export const dataHelp = `      --data FILE        JSON, YAML, TOML, CSV, .env, .ini or .js; - for standard input
      --data NAME=FILE   The same, under a name. Later files win
      --set KEY=VALUE    One text value. Wins over files
      --set-json KEY=V   One typed value, as in tls=false
      --env              Use the environment. Files win over it
      --each FILE        Once for each record of a CSV, TSV, JSON Lines or a list
      --data-locale TAG  How a table writes numbers and dates, such as en-US or de
`;

interface Arguments {
  readonly values: {
    readonly data?: readonly string[];
    readonly env?: boolean;
    readonly each?: string;
    readonly 'data-locale'?: string;
  };
  /** Only these tell in which order two kinds of flag came. */
  readonly tokens: readonly {
    readonly kind: string;
    readonly name?: string;
    readonly value?: string | undefined;
  }[];
}

export const pipedFiles = ({ data = [] }: Arguments['values']): number =>
  data.filter((argument) => nameAndPath(argument)[1] === '-').length;

function pathOf(key: string, keys: Dialect['keys']): string[] {
  const steps =
    keys === 'dotted' ? key.split(/(?<!\\)\./) : [keys === 'flat' ? key : key.toLowerCase()];
  return steps.map((step) => step.replaceAll('\\.', '.'));
}

/** Otherwise an earlier `name` would hide a later `NAME`. */
export const shapedFor = (keys: Dialect['keys'], data: unknown): unknown =>
  keys === 'anyCase' && isRecord(data) ? withLowerCaseKeys(data) : data;

export interface Data {
  /** The data in the shape that a template's names need. */
  readonly dataFor: (reader: Reader) => unknown;
  /** How long its files are. */
  readonly characters: number;
  /** Whether some of it comes from JavaScript, and so may hold a Promise. */
  readonly hasModules: boolean;
  /** Absent unless a file of records is read. */
  readonly tables: Tables | undefined;
  readonly adapt: Reading['adapt'];
  readonly warnings: readonly FileError[];
}

export async function readData(
  { values, tokens }: Arguments,
  encoding: string | undefined,
): Promise<Data> {
  const { data: files = [], env, each, 'data-locale': locale } = values;
  const assignments = tokens.flatMap(({ name, value }) =>
    name === 'set' || name === 'set-json' ? [readAssignment(name, value!)] : [],
  );
  if (pipedFiles(values) > 1) throw new UsageError('"--data -" can be given only once');
  if (each === '-' && pipedFiles(values) > 0)
    throw new UsageError('--each and --data cannot both read standard input');
  try {
    resolveReading({ locale });
  } catch (error) {
    throw new UsageError(`--data-locale: ${messageOf(error)}`);
  }
  const layers = env ? [environmentLayer] : [];
  for (const file of files) layers.push(await layerOf(file, encoding));

  function combine(keys: Dialect['keys'], read = (layer: Layer) => layer.read(keys)): unknown {
    let data: unknown = {};
    for (const layer of layers) {
      const { name, filename } = layer;
      const own = name === undefined ? read(layer) : assign({}, pathOf(name, keys), read(layer));
      data = merge(data, shapedFor(keys, own), filename);
    }
    for (const [key, value] of assignments) data = assign(data, pathOf(key, keys), value);
    return data;
  }

  const hasRecords = (each ?? locale) !== undefined || layers.some(({ records }) => records);
  const tables = hasRecords ? new (await import('./tables.js')).Tables(layers, locale) : undefined;
  const combined: Partial<Record<Dialect['keys'], unknown>> = {};
  return {
    dataFor(reader) {
      const { keys } = reader.settings.dialect;
      const plain = (combined[keys] ??= combine(keys));
      const answering = tables?.answering(reader, plain);
      return answering ? combine(keys, (layer) => answering.get(layer) ?? layer.read(keys)) : plain;
    },
    characters: layers.reduce((sum, { characters }) => sum + characters, 0),
    hasModules: files.some((file) => isModuleFile(nameAndPath(file)[1])),
    tables,
    adapt: tables?.cells.adapt,
    warnings: tables?.warnings ?? [],
  };
}
