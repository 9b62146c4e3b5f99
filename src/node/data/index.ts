import { basename } from 'node:path';
import type { Source } from '../../runtime/span.js';
import { FileError } from '../file-error.js';
import { parseJson } from './json.js';
import { isRecord } from './record.js';
import { parseToml } from './toml.js';
import { DEFAULT_ENVIRONMENT, parseVariables } from './variables.js';
import { parseYaml } from './yaml.js';

type Parse = (source: Source) => unknown;

/** Keys match in any case, so each is there as written, in lower case and in upper case. */
const parseEnv: Parse = ({ text }) =>
  Object.fromEntries(
    [...parseVariables(text, DEFAULT_ENVIRONMENT)].flatMap(([lowerCase, { key, value }]) =>
      [key, lowerCase, key.toUpperCase()].map((spelling) => [spelling, value]),
    ),
  );

const formats: readonly [fileName: RegExp, parse: Parse][] = [
  [/\.jsonc?$/i, parseJson],
  [/\.ya?ml$/i, parseYaml],
  [/\.toml$/i, parseToml],
  [/(^|\.)env(\.|$)|\.ini$/i, parseEnv],
];

/** By the file's name. Where that tells nothing, as for a pipe, by its first line. */
export function parseData(source: Source): unknown {
  const parse =
    formats.find(([fileName]) => fileName.test(basename(source.name)))?.[1] ?? parseUnnamed;
  const data = parse(source);
  if (isRecord(data) || Array.isArray(data)) return data;
  throw new FileError('data must be keys with values, or a list', source.name);
}

function parseUnnamed(source: Source): unknown {
  const firstLine = /^[ \t]*[^\s#;].*/m.exec(source.text)?.[0].trim() ?? '';
  if (/^([\w.-]+|export\s+\w+)\s*=|^\[\[?[A-Za-z_][\w.-]*]]?$/.test(firstLine)) {
    // Most lines of one are lines of the other, with another meaning.
    return /^(export\s+)?[\w.-]+=/.test(firstLine) ? parseEnv(source) : parseTomlOrEnv(source);
  }
  return /^[{[/]/.test(firstLine) ? parseJson(source) : parseYaml(source);
}

function parseTomlOrEnv(source: Source): unknown {
  try {
    return parseToml(source);
  } catch {
    return parseEnv(source);
  }
}
