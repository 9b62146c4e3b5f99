import type { Dialect } from '../dialects/dialect.js';
import { parseData } from '../node/data/index.js';
import { isRecord, merge, withLowerCaseKeys, type DataRecord } from '../node/data/record.js';
import { readSource } from '../node/read.js';
import { UsageError } from './arguments.js';

export const dataFlags = {
  data: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  env: { type: 'boolean' },
} as const;

export const dataHelp = `      --data FILE        JSON, YAML, TOML or .env; - for standard input. Later files win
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

export function readData(values: Values, encoding: string | undefined): Data {
  const { data: files = [], set = [], env } = values;
  const assignments = set.map(readAssignment);
  if (files.filter((file) => file === '-').length > 1)
    throw new UsageError('"--data -" can be given only once');
  const sources = files.map((file) => readSource(file, encoding));
  const layers = sources.map(parseData);
  const dataFor = ({ keys }: Dialect): unknown =>
    [
      ...(env ? [{ ...process.env }] : []),
      ...layers,
      ...assignments.map(([key, value]) => nest(keys === 'dotted' ? key.split('.') : [key], value)),
    ]
      // Otherwise an earlier `name` would hide a later `NAME`.
      .map((layer) => (keys === 'anyCase' && isRecord(layer) ? withLowerCaseKeys(layer) : layer))
      .reduce(merge, {});
  return { dataFor, characters: sources.reduce((sum, { text }) => sum + text.length, 0) };
}

function readAssignment(text: string): [key: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new UsageError('--set takes KEY=VALUE');
  return [text.slice(0, equals), text.slice(equals + 1)];
}

function nest(path: readonly string[], value: string): unknown {
  // A computed key makes an own property, even of `__proto__`.
  return path.reduceRight<unknown>((inner, key): DataRecord => ({ [key]: inner }), value);
}
