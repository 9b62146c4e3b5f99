// Runs every measurement, each in a process of its own, and prints the report.
// `npm run bench -- --write` also puts it, without the targets, into docs/performance.md, and draws the chart.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.js';
import { peers } from './peers.js';
import { report, targetTable } from './report.js';
import { dialects, summary, withLoops, type Growth, type Results } from './results.js';

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });

function job<Result>(...args: string[]): Result {
  console.error(`measuring ${args.join(' ')}`);
  const script = join(import.meta.dirname, 'job.js');
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', script, ...args], { encoding: 'utf8' }),
  );
}

const each = <Result>(
  names: readonly string[],
  measure: (name: string) => Result,
): Record<string, Result> => Object.fromEntries(names.map((name) => [name, measure(name)]));

/** The least of three runs, taken in turns with the other size. */
function scale(name: string, sizes: readonly string[]): Growth {
  const rounds = [1, 2, 3].map(() => sizes.map((size) => job<Growth[0]>('scale', name, size)));
  const least = (place: number, unit: keyof Growth[0]): number =>
    Math.min(...rounds.map((round) => round[place][unit]));
  return sizes.map((_, place) => ({
    milliseconds: least(place, 'milliseconds'),
    megabytes: least(place, 'megabytes'),
  }));
}

const withPeers = ['message', 'config', 'code', 'page', 'table', 'tree', 'markup'];
const withoutPeers = ['formatters', 'filters', 'helpers', 'shapes', 'links'];

const results: Results = {
  warm: each(withPeers, (name) => job('warm', name)),
  special: each([...withoutPeers, 'reference'], (name) => job('warm', name)),
  published: job('published'),
  modules: each([...withPeers, ...withoutPeers], (name) => job('modules', name)),
  folder: each(['handlebars', 'mustache'], (dialect) => job('folder', dialect)),
  idle: each(withLoops, (name) => job('waiting', name)),
  waiting: each(['stream', 'helper'], (name) => job('waiting', name)),
  cold: each(withPeers, (name) => job('cold', name)),
  source: scale('source', ['1e6', '1e7']),
  rows: scale('rows', ['1e5', '1e6']),
  start: job('start'),
  cache: job('cache'),
  precompile: job('precompile'),
  memory: each(['write', 'stream', ...dialects], (what) => job('memory', what)),
  firstRender: job('first-render'),
  merge: job('merge'),
  typecheck: job('typecheck'),
  server: each(['Flong', 'handlebars', 'eta'], (engine) => job('server', engine)),
};

const markdown = await format(report(results), { parser: 'markdown' });
console.log(markdown);
console.log(await format(targetTable(results), { parser: 'markdown' }));

if (values.write) {
  const filepath = 'docs/performance.md';
  const figures = /(?<=<!-- figures -->\n)[^]*(?=<!-- \/figures -->)/;
  const page = readFileSync(filepath, 'utf8').replace(figures, () => `\n${markdown}\n`);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(filepath.replace(/md$/, 'svg'), chart(summary(results.warm, Object.keys(peers))));
}
