// Reads one flong.config.json. Each fault is an error at its line.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import * as jsonc from 'jsonc-parser';
import { resolveReading } from '../../engine/options/reading.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { parseJson } from '../data/json.js';
import { FileError, messageOf } from '../file-error.js';
import { isFile } from '../folder.js';
import type { PluginOptions } from '../modules/plugin-options.js';
import { isEncoding } from '../text/code-pages.js';
import { readText } from '../text/read.js';
import { configSchema, type Schema } from './options.js';

type Fail = (node: jsonc.Node, reason: string) => never;

const kinds = {
  boolean: 'true or false',
  string: 'a string',
  integer: 'a whole number, 0 or more',
  array: 'a list of strings',
  object: 'an object',
};

const inWords = (schema: Schema): string =>
  schema.anyOf?.map(inWords).join(', or ') ??
  schema.enum
    ?.map((each) => JSON.stringify(each))
    .join(', ')
    .replace(/^(?=.*, )/, 'one of ') ??
  kinds[schema.type!];

function fits(node: jsonc.Node, { type, enum: choices, anyOf }: Schema): boolean {
  if (anyOf) return anyOf.some((each) => fits(node, each));
  if (choices) return choices.includes(node.value);
  return type === 'integer'
    ? Number.isSafeInteger(node.value) && node.value >= 0
    : node.type === type;
}

function check(node: jsonc.Node, schema: Schema, name: string, fail: Fail): void {
  if (!fits(node, schema)) fail(node, `${name} must be ${inWords(schema)}`);
  const {
    items,
    properties = {},
    additionalProperties,
  } = schema.anyOf?.find((each) => fits(node, each)) ?? schema;
  for (const child of node.children ?? []) {
    if (items) {
      check(child, items, `each of ${name}`, fail);
      continue;
    }
    const [key, value] = child.children as [jsonc.Node, jsonc.Node];
    const own = key.value as string;
    const known = Object.hasOwn(properties, own) ? properties[own] : additionalProperties;
    if (!known) fail(key, `unknown option "${own}"${suggest(own, Object.keys(properties))}`);
    check(value, known, own, fail);
  }
}

/** Its paths start from where `path` does. */
export function readConfig(path: string): PluginOptions {
  const source = { name: path, text: readText(path) };
  // That parser knows the words for a fault of syntax, and this one the place of each value.
  parseJson(source);
  const root = jsonc.parseTree(source.text, [], { allowTrailingComma: true })!;
  const given = jsonc.getNodeValue(root) as PluginOptions & { $schema?: string };
  const fail: Fail = ({ offset, length }, reason) => {
    throw new FileError(reason, [source, offset, offset + length]);
  };
  check(root, configSchema(), 'this file', fail);
  const at = (...keys: jsonc.JSONPath): jsonc.Node =>
    jsonc.findNodeAtLocation(root, keys) ?? at(...keys.slice(0, -1));

  for (const name of ['locale', 'timeZone', 'delimiters'] as const) {
    try {
      resolveReading({ [name]: given[name] });
    } catch (error) {
      fail(at(name), messageOf(error));
    }
  }
  if (given.formats && Object.hasOwn(given.formats, ''))
    fail(at('formats', ''), 'this glob is empty');
  if (given.encoding !== undefined && !isEncoding(given.encoding))
    fail(at('encoding'), 'unknown encoding. Use a label such as windows-1252.');

  function located(written: string, kind: 'file' | 'folder', ...keys: jsonc.JSONPath): string {
    const found = isAbsolute(written) ? written : join(dirname(path), written);
    if (!existsSync(found) || isFile(found) !== (kind === 'file'))
      fail(at(...keys), `no ${kind} is at this path, which starts from the folder of this file`);
    return found;
  }
  const { $schema: _, partials, aliases, filters, helpers, ...plain } = given;
  return {
    ...plain,
    partials:
      partials === undefined
        ? undefined
        : [partials].flat().map((each, index) => located(each, 'folder', 'partials', index)),
    aliases:
      aliases &&
      Object.fromEntries(
        Object.entries(aliases).map(([name, file]) => [
          name,
          located(file, 'file', 'aliases', name),
        ]),
      ),
    filters: filters === undefined ? undefined : located(filters, 'file', 'filters'),
    helpers: helpers === undefined ? undefined : located(helpers, 'file', 'helpers'),
  };
}
