import * as yaml from 'js-yaml';
import type { Source } from '../../runtime/span.js';
import { FileError } from '../file-error.js';
import { numberAsSpelt } from './numeral.js';

export function parseYaml(source: Source): unknown {
  let documents: unknown[];
  try {
    documents = yaml.loadAll(source.text, {
      schema: schema(),
      maxDepth: 1000,
      maxTotalMergeKeys: 1e7,
    });
  } catch (cause) {
    if (!(cause instanceof yaml.YAMLException)) throw cause;
    const at = cause.mark && Math.min(cause.mark.position, source.text.length);
    const where = at === undefined ? source.name : ([source, at, at] as const);
    throw new FileError(`invalid YAML: ${cause.reason}`, where, { cause });
  }
  const [data = {}, ...more] = documents.filter((document) => document !== null);
  if (more.length === 0) return data;
  throw new FileError('invalid YAML: it holds more than one document', source.name);
}

/** YAML 1.2 with merge keys. It has no dates, so they stay as they were typed. */
function schema(): yaml.Schema {
  const { mapTag } = yaml;
  const keyOf = (key: unknown): unknown => (key instanceof Number ? String(key) : key);
  return yaml.CORE_SCHEMA.withTags(
    yaml.mergeTag,
    keepingSpelling(yaml.intCoreTag, (_, spelling) => integerOf(spelling)),
    keepingSpelling(yaml.floatCoreTag, (value) => value),
    { ...yaml.strTag, tagName: yaml.timestampTag.tagName },
    {
      ...mapTag,
      has: (map: Record<string, unknown>, key: unknown) => mapTag.has(map, keyOf(key)),
      addPair: (map: Record<string, unknown>, key: unknown, value: unknown) =>
        mapTag.addPair(map, keyOf(key), value),
    },
  );
}

function keepingSpelling(
  tag: yaml.ScalarTagDefinition<number>,
  exact: (value: number, spelling: string) => number | bigint,
): yaml.ScalarTagDefinition {
  return {
    ...tag,
    resolve(spelling, ...rest) {
      const value = tag.resolve(spelling, ...rest);
      return typeof value === 'number' ? numberAsSpelt(exact(value, spelling), spelling) : value;
    },
  };
}

// BigInt takes no sign before 0x.
const integerOf = (spelling: string): bigint =>
  BigInt(spelling.replace(/^[+-]/, '')) * (spelling.startsWith('-') ? -1n : 1n);
