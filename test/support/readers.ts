// For each format, the readers that are not ours. Each gives the values of a file by their names.
import { spawnSync } from 'node:child_process';
import { parseEnv } from 'node:util';
import { parse as parseCsv } from 'csv-parse/sync';
import dotenv from 'dotenv';
import { load } from 'js-yaml';
import { SaxesParser } from 'saxes';
import { parse as parseToml } from 'smol-toml';
import { expect } from 'vitest';
import { parse as parseYaml } from 'yaml';

function readXml(text) {
  const parser = new SaxesParser();
  const found = {};
  let current;
  parser.on('opentag', ({ name, attributes }) => (found[(current = name)] = attributes.a ?? ''));
  for (const event of ['text', 'cdata']) parser.on(event, (piece) => (found[current] += piece));
  parser.write(`<all>${text}</all>`).close();
  delete found.all;
  return found;
}

const functions = `show() { [ $# = 2 ] && printf '%s\\0%s\\0' "$@"; }
input() { printf '%s\\0' "$1"; cat; printf '\\0'; }
`;

const inShell = (shell) => (script) => {
  const { stdout, stderr } = spawnSync(shell, ['-c', functions + script], { encoding: 'utf8' });
  expect(stderr).toBe('');
  const words = stdout.split('\0').slice(0, -1);
  return Object.fromEntries(
    words.flatMap((word, index) => (index % 2 ? [] : [[word, words[index + 1]]])),
  );
};

const inTable = (delimiter) => (text) =>
  Object.fromEntries(
    parseCsv(text, { delimiter }).map(([name, cell, ...rest]) => [
      name,
      rest.join() === 'z' && cell,
    ]),
  );

export const hasBash = spawnSync('bash', ['-c', '']).status === 0;

export const readers = {
  json: [(text) => ({ ...JSON.parse(`{${text.replace(/,\s*$/, '')}}`) })],
  toml: [(text) => parseToml(text, { integersAsBigInt: 'asNeeded' })],
  yaml: [load, (text) => parseYaml(text, { version: '1.1' })],
  env: [dotenv.parse, parseEnv],
  shell: [inShell('sh'), ...(hasBash ? [inShell('bash')] : [])],
  xml: [readXml],
  csv: [inTable(',')],
  'csv with semicolons': [inTable(';')],
  tsv: [inTable('\t')],
};
