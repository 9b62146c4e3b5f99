// For each format, the readers that are not ours. Each gives the values of a file by their names.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

const runs = (command, ...args) => spawnSync(command, args).status === 0;

const COMPOSE = process.env.COMPOSE ?? 'docker-compose';
const KUBECTL = process.env.KUBECTL ?? 'kubectl';

export const hasCompose = () => runs(COMPOSE, 'version');
export const hasKubectl = () => runs(KUBECTL, 'version', '--client');

/** A Python that has a module. Debian's packages are for the system's own. */
export const pythonWith = (module) =>
  ['python3', '/usr/bin/python3'].find((python) => runs(python, '-c', `import ${module}`));

/** Runs a program in a folder of some files, with `HOST=h` for its only variable of note. */
export function outputOf(files, command, args) {
  const cwd = mkdtempSync(join(tmpdir(), 'flong-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const env = { PATH: process.env.PATH, HOME: cwd, HOST: 'h', LANG: 'C.UTF-8' };
    const { stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
    expect(stderr).toBe('');
    return stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The service `a`, once Compose has expanded it. It needs no engine for that. */
export function composeService(yaml, files = {}) {
  const args = ['-p', 'p', 'config', '--format', 'json'];
  const json = outputOf({ 'compose.yaml': yaml, ...files }, COMPOSE, args);
  // It prints a Compose file again, in which each `$` is doubled.
  return JSON.parse(json.replaceAll('$$', '$')).services.a;
}

/** The `data` of an object, as kubectl reads it without a cluster. */
export function kubectlData(yaml) {
  const object = `apiVersion: a/v1\nkind: A\nmetadata: {name: a}\n${yaml}`;
  const args = 'label --local -f a.yaml a=b -o json'.split(' ');
  return JSON.parse(outputOf({ 'a.yaml': object }, KUBECTL, args)).data;
}
