import * as toml from 'toml-eslint-parser';
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';
import { numberAsSpelt } from './numeral.js';
import { ownKey, setKey } from './record.js';

// This parser, unlike the usual ones, keeps how numbers and dates are spelt.
export function parseToml(source: Source): unknown {
  const data = {};
  for (const entry of parseTree(source).body[0].body) {
    if (entry.type === 'TOMLKeyValue') fill(data, [entry], source);
    else fill(tableAt(data, entry.resolvedKey), entry.body, source);
  }
  return data;
}

function parseTree(source: Source): toml.AST.TOMLProgram {
  try {
    return toml.parseTOML(source.text, { tomlVersion: 'latest' });
  } catch (cause) {
    if (!(cause instanceof toml.ParseError)) throw cause;
    throw new FileError(`invalid TOML: ${cause.message}`, [source, cause.index, cause.index], {
      cause,
    });
  }
}

/** Makes what is not there yet. A number in the path is an index into an array of tables. */
function tableAt(root: object, path: readonly (string | number)[]): object {
  return path.reduce<object>((parent, key, index) => {
    if (!ownKey(parent, key)) setKey(parent, key, typeof path[index + 1] === 'number' ? [] : {});
    return ownKey(parent, key) as object;
  }, root);
}

function fill(table: object, pairs: readonly toml.AST.TOMLKeyValue[], source: Source): object {
  for (const { key, value } of pairs) {
    const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
    setKey(tableAt(table, path.slice(0, -1)), path.at(-1)!, valueOf(value, source));
  }
  return table;
}

function valueOf(node: toml.AST.TOMLContentNode, source: Source): unknown {
  if (node.type === 'TOMLArray') return node.elements.map((element) => valueOf(element, source));
  if (node.type === 'TOMLInlineTable') return fill({}, node.body, source);
  if (node.kind === 'string' || node.kind === 'boolean') return node.value;
  const spelling = source.text.slice(...node.range);
  if (node.kind === 'integer') return numberAsSpelt(node.bigint, spelling);
  return node.kind === 'float' ? numberAsSpelt(node.value, spelling) : spelling;
}
