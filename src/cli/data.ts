import type { Dialect } from '../dialects/dialect.js';
import { parseData } from '../node/data/index.js';
import { merge } from '../node/data/merge.js';
import { importData, isModuleFile } from '../node/data/module.js';
import { isRecord, withLowerCaseKeys } from '../node/data/record.js';
import { readSource } from '../node/read.js';
import { UsageError } from './arguments.js';
import { assign, readAssignment } from './assignments.js';

export const dataFlags = {
  data: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  env: { type: 'boolean' },
} as const;

export const dataHelp = `      --data FILE        JSON, YAML, TOML, .env, .ini or .js; - for standard input. Later files win
      --set KEY=VALUE    One text value. Wins over files
      --env              Use the environment. Files win over it
`;

interface Values {
  readonly data?: readonly string[];
  readonly set?: readonly string[];
  readonly env?: boolean;
}

interface Data {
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

export async function readData(values: Values, encoding: string | undefined): Promise<Data> {
  const { data: files = [], set = [], env } = values;
  const assignments = set.map(readAssignment);
  if (files.filter((file) => file === '-').length > 1)
    throw new UsageError('"--data -" can be given only once');
  const layers: Layer[] = env
    ? [{ name: '--env', characters: 0, read: () => ({ ...process.env }) }]
    : [];
  for (const file of files) layers.push(await layerOf(file, encoding));

  function combine(keys: Dialect['keys']): unknown {
    let data: unknown = {};
    for (const layer of layers) {
      const own = layer.read(keys);
      // Otherwise an earlier `name` would hide a later `NAME`.
      const later = keys === 'anyCase' && isRecord(own) ? withLowerCaseKeys(own) : own;
      data = merge(data, later, layer.name);
    }
    for (const [key, value] of assignments) {
      const path = keys === 'dotted' ? key.split('.') : [keys === 'flat' ? key : key.toLowerCase()];
      data = assign(data, path, value);
    }
    return data;
  }

  const combined: Partial<Record<Dialect['keys'], unknown>> = {};
  return {
    dataFor: ({ keys }) => (combined[keys] ??= combine(keys)),
    characters: layers.reduce((sum, { characters }) => sum + characters, 0),
  };
}

async function layerOf(name: string, encoding: string | undefined): Promise<Layer> {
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
