import * as yaml from 'js-yaml';
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';
import { checkAliases, MOST_DEPTH } from './bounds.js';
import { lookAlikeError, oddSpace } from './look-alikes.js';
import { numberAsSpelt } from './numeral.js';
import { noteKey } from './record.js';

export function parseYaml(source: Source): unknown {
  let documents: unknown[];
  try {
    documents = yaml.loadAll(source.text, {
      schema: schema(),
      maxDepth: MOST_DEPTH,
      maxTotalMergeKeys: 1e7,
    });
  } catch (cause) {
    if (!(cause instanceof yaml.YAMLException)) throw cause;
    const at = cause.mark && Math.min(cause.mark.position, source.text.length);
    const where = at === undefined ? source.name : ([source, at, at] as const);
    throw new FileError(reasonOf(cause), where, { cause });
  }
  if (oddSpace.test(source.text)) checkSpaces(source);
  const [data, ...more] = documents.filter((document) => document !== null);
  checkAliases(data, source);
  const isBlank = (): boolean => !/^[ \t]*(?!---|\.\.\.)[^\s#%]/m.test(source.text);
  if (more.length === 0) return data ?? (isBlank() ? {} : null);
  throw new FileError('invalid YAML: it holds more than one document', source.name);
}

function reasonOf({ reason }: yaml.YAMLException): string {
  const tag = /^unknown \w+ tag !<(.*)>/.exec(reason)?.[1]?.replace('tag:yaml.org,2002:', '!!');
  return tag === undefined
    ? `invalid YAML: ${reason}`
    : `the YAML tag ${tag} is not supported. Put the value in quotes to keep it as text.`;
}

const odd = oddSpace.source;

// To YAML an odd space is a letter, so it joins what it seems to part.
const inAnyValue = new RegExp(`(?<=^|[\\r\\n] *)${odd}|${odd}(?=#\\s|$)`);
const inWholeItem = new RegExp(`(?<=^-|^[^\\s:]+( [^\\s:]+)*:)${odd}`);
const inLaterLine = new RegExp(`(?<=[\\r\\n] *(-|[^\\s:]+:))${odd}`);

/** Refuses an odd space that stands for a plain one. Those within prose or quotes are text. */
function checkSpaces(source: Source): void {
  const { text } = source;
  for (const event of yaml.parseEvents(text, {})) {
    if (event.type !== yaml.EVENT_ID.SCALAR || event.style !== yaml.SCALAR_STYLE.PLAIN) continue;
    const { valueStart: start, valueEnd: end } = event;
    const value = text.slice(start, end);
    if (!oddSpace.test(value)) continue;
    const followsKey = /: +$/.test(text.slice(Math.max(0, start - 80), start));
    const found = [inAnyValue, inLaterLine, ...(followsKey ? [] : [inWholeItem])]
      .map((pattern) => value.search(pattern))
      .find((index) => index >= 0);
    if (found !== undefined) throw lookAlikeError(source, start + found);
  }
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
      addPair(map: Record<string, unknown>, key: unknown, value: unknown) {
        if (typeof keyOf(key) !== 'object' || key === null) noteKey(map, String(key));
        return mapTag.addPair(map, keyOf(key), value);
      },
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
