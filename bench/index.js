// Runs every measurement, each in a process of its own, and prints the report.
// `npm run bench -- --write` also puts it into docs/performance.md, and draws the chart.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.js';
import { report, summary } from './report.js';

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });

function job(...args) {
  console.error(`measuring ${args.join(' ')}`);
  const script = join(import.meta.dirname, 'job.js');
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, ...args]));
}

const each = (names, measure) => Object.fromEntries(names.map((name) => [name, measure(name)]));

/** The least of three runs, taken in turns with the other size. */
function scale(name, sizes) {
  const rounds = [1, 2, 3].map(() => sizes.map((size) => job('scale', name, size)));
  return sizes.map((_, place) =>
    each(['milliseconds', 'megabytes'], (unit) =>
      Math.min(...rounds.map((round) => round[place][unit])),
    ),
  );
}

const withPeers = ['message', 'config', 'code', 'page', 'table', 'tree'];

const results = {
  warm: each(withPeers, (name) => job('warm', name)),
  filters: each(['formatters', 'filters'], (name) => job('warm', name)),
  cold: each(withPeers, (name) => job('cold', name)),
  source: scale('source', ['1e6', '1e7']),
  rows: scale('rows', ['1e5', '1e6']),
  start: job('start'),
  cache: job('cache'),
  precompile: job('precompile'),
};

const markdown = await format(report(results), { parser: 'markdown' });
console.log(markdown);

if (values.write) {
  const filepath = join(import.meta.dirname, '../docs/performance.md');
  const figures = /(?<=<!-- figures -->\n)[^]*(?=<!-- \/figures -->)/;
  const page = readFileSync(filepath, 'utf8').replace(figures, () => `\n${markdown}\n`);
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  writeFileSync(filepath.replace(/md$/, 'svg'), chart(summary(results.warm)));
}
