import { basename } from 'node:path';
import type { Source } from '../../runtime/errors/span.js';
import { parseJson } from './json.js';
import { withPlainCharacters } from './look-alikes.js';
import { parseToml } from './toml.js';

export type Format = 'json' | 'yaml' | 'toml' | 'variables';

const fileNames: readonly [RegExp, Format][] = [
  [/\.jsonc?$/i, 'json'],
  [/\.ya?ml$/i, 'yaml'],
  [/\.toml$/i, 'toml'],
  [/(^|\.)env(\.|$)|\.ini$/i, 'variables'],
];

/** By the file's name. Where that tells nothing, as for a pipe, by its content. */
export function formatOf({ name, text }: Source): Format {
  const named = fileNames.find(([pattern]) => pattern.test(basename(name)));
  return named?.[1] ?? formatOfText(withPlainCharacters(text));
}

const assignment = /^([\w.-]+|"[^"]*"|export\s+\w+)\s*=/;
const heading = /^[ \t]*\[\[?[^[\]\n,{]+]]?[ \t]*([#;].*)?$/m;

function formatOfText(text: string): Format {
  const firstLine = /^[ \t]*[^\s#;].*/m.exec(text)?.[0].trim() ?? '';
  if (assignment.test(firstLine)) return tomlOrVariables(text, firstLine);
  if (heading.test(firstLine) && !parses(parseJson, text)) return tomlOrVariables(text, firstLine);
  return /^[{[/]/.test(firstLine) ? 'json' : 'yaml';
}

/** Most lines of one are lines of the other, with another meaning. */
function tomlOrVariables(text: string, firstLine: string): Format {
  const looksLikeShell = /^(export\s+)?[\w.-]+=/.test(firstLine);
  // Only TOML has lists, tables and dotted keys. An upper-case key marks a shell's JSON value.
  const hasStructure = /^[ \t]*(\[\[|[a-z][\w.-]*[ \t]*=[ \t]*([[{]|"""|'''))/m.test(text);
  const hasTables = heading.test(text) || /^[ \t]*[a-z][\w-]*\.[\w.-]+[ \t]*=/m.test(text);
  if (looksLikeShell && !hasStructure && !hasTables) return 'variables';
  // Broken TOML would pass for variables, with its lists as text.
  return parses(parseToml, text) || (hasStructure && !looksLikeShell) ? 'toml' : 'variables';
}

function parses(parse: (source: Source) => unknown, text: string): boolean {
  try {
    parse({ name: '', text });
    return true;
  } catch {
    return false;
  }
}
