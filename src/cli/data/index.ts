import { existsSync } from 'node:fs';
import type { Dialect } from '../dialects/dialect.js';
import { parseData } from '../node/data/index.js';
import { merge } from '../node/data/merge.js';
import { importData, isModuleFile } from '../node/data/module.js';
import { isRecord, withLowerCaseKeys } from '../node/data/record.js';
import { FileError } from '../node/file-error.js';
import { readSource } from '../node/text/read.js';
import { UsageError } from './arguments/index.js';
import { assign, readAssignment } from './arguments/assignments.js';

export const dataFlags = {
  data: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  'set-json': { type: 'string', multiple: true },
  env: { type: 'boolean' },
} as const;

export const dataHelp = `      --data FILE        JSON, YAML, TOML, CSV, .env, .ini or .js; - for standard input
      --data NAME=FILE   The same, under a name. Later files win
      --set KEY=VALUE    One text value. Wins over files
      --set-json KEY=V   One typed value, as in tls=false
      --env              Use the environment. Files win over it
`;

interface Arguments {
  readonly values: { readonly data?: readonly string[]; readonly env?: boolean };
  /** Only these tell in which order two kinds of flag came. */
  readonly tokens: readonly {
    readonly kind: string;
    readonly name?: string;
    readonly value?: string | undefined;
  }[];
}

/** `NAME=FILE`, unless a file has just that name. */
function nameAndPath(argument: string): [name: string | undefined, path: string] {
  const [, name, path] = /^([^=/\\]+)=(.+)$/s.exec(argument) ?? [];
  return path === undefined || existsSync(argument) ? [undefined, argument] : [name, path];
}

export const pipedFiles = ({ data = [] }: Arguments['values']): number =>
  data.filter((argument) => nameAndPath(argument)[1] === '-').length;

const pathOf = (key: string, keys: Dialect['keys']): string[] =>
  keys === 'dotted' ? key.split('.') : [keys === 'flat' ? key : key.toLowerCase()];

/** Otherwise an earlier `name` would hide a later `NAME`. */
export const shapedFor = (keys: Dialect['keys'], data: unknown): unknown =>
  keys === 'anyCase' && isRecord(data) ? withLowerCaseKeys(data) : data;

export interface Data {
  /** The data in the shape that a dialect's keys need. */
  readonly dataFor: (dialect: Dialect) => unknown;
  /** How long its files are. */
  readonly characters: number;
}

/** One source of data. */
interface Layer {
  readonly name: string;
  readonly characters: number;
  read(keys: Dialect['keys']): unknown;
}

export async function readData(
  { values, tokens }: Arguments,
  encoding: string | undefined,
): Promise<Data> {
  const { data: files = [], env } = values;
  const assignments = tokens.flatMap(({ name, value }) =>
    name === 'set' || name === 'set-json' ? [readAssignment(name, value!)] : [],
  );
  if (pipedFiles(values) > 1) throw new UsageError('"--data -" can be given only once');
  const layers: Layer[] = env
    ? [{ name: '--env', characters: 0, read: () => ({ ...process.env }) }]
    : [];
  for (const file of files) {
    const [name, path] = nameAndPath(file);
    if (name === undefined && /\.(csv|tsv|tab)$/i.test(path))
      throw new FileError(`a table needs a name, as in --data rows=${path}, or else --each`, path);
    const isRows = name !== undefined && /\.(csv|tsv|tab|jsonl|ndjson)$/i.test(path);
    const layer = await (isRows ? rowsLayer : fileLayer)(path, encoding);
    const read: Layer['read'] = (keys) => assign({}, pathOf(name!, keys), layer.read(keys));
    layers.push(name === undefined ? layer : { ...layer, read });
  }

  function combine(keys: Dialect['keys']): unknown {
    let data: unknown = {};
    for (const layer of layers) data = merge(data, shapedFor(keys, layer.read(keys)), layer.name);
    for (const [key, value] of assignments) data = assign(data, pathOf(key, keys), value);
    return data;
  }

  const combined: Partial<Record<Dialect['keys'], unknown>> = {};
  return {
    dataFor: ({ keys }) => (combined[keys] ??= combine(keys)),
    characters: layers.reduce((sum, { characters }) => sum + characters, 0),
  };
}

async function rowsLayer(name: string, encoding: string | undefined): Promise<Layer> {
  const { readRows, TextStream } = await import('../node/records/index.js');
  const stream = new TextStream(name, encoding);
  const records: unknown[] = [];
  for await (const { record } of (await readRows(stream)).rows) records.push(record);
  return { name, characters: stream.bytesRead, read: () => records };
}

async function fileLayer(name: string, encoding: string | undefined): Promise<Layer> {
  if (isModuleFile(name)) {
    const data = await importData(name);
    // A few lines of code can make any amount of data.
    return { name, characters: Infinity, read: () => data };
  }
  const source = readSource(name, encoding);
  return {
    name: source.name,
    characters: source.text.length,
    read: (keys) => parseData(source, keys),
  };
}
