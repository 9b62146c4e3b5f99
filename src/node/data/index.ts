import type { Dialect } from '../../dialects/dialect.js';
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';
import { withinStack } from './bounds.js';
import { formatOf, type Format } from './format.js';
import { parseJson } from './json.js';
import { namingLookAlikes } from './look-alikes.js';
import { isRecord } from './record.js';
import { parseToml } from './toml.js';
import { variablesData } from './variable-keys.js';
import { parseVariables } from './variables.js';
import { parseYaml } from './yaml.js';

const parsers: Record<Format, (source: Source, keys: Dialect['keys']) => unknown> = {
  json: (source) => namingLookAlikes(source, parseJson),
  yaml: (source) => namingLookAlikes(source, parseYaml),
  toml: (source) => namingLookAlikes(source, parseToml),
  variables: (source, keys) => variablesData(parseVariables(source), keys),
};

/** A data file's content. `keys` tells how the template that gets it reads a key. */
export function parseData(source: Source, keys: Dialect['keys'] = 'dotted'): object {
  const data = withinStack(source.name, () => parsers[formatOf(source)](source, keys));
  return checkData(data, source.name);
}

export function checkData(data: unknown, filename: string): object {
  if (isRecord(data) || Array.isArray(data)) return data;
  throw new FileError('data must be keys with values, or a list', filename);
}
