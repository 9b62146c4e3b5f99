import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { precompile } from 'flong';
import { lowerQuartile } from '../measure.js';
import { scratch } from '../scratch.js';

const source = '<h1>{{title}}</h1>{{#each items}}<p>{{name}}</p>{{/each}}';
const eta =
  '<h1><%= it.title %></h1><% for (const item of it.items) { %><p><%= item.name %></p><% } %>';

/** Each imports an engine, and renders `data`. */
const programs = {
  module: `(await import('./page.js')).default(data)`,
  render: `(await import('flong')).render('${source}', data, { dialect: 'handlebars' })`,
  'flong/handlebars': `(await import('flong/handlebars')).default.compile('${source}')(data)`,
  handlebars: `(await import('handlebars')).default.compile('${source}')(data)`,
  eta: `new (await import('eta')).Eta().renderString('${eta}', data)`,
};

const timing = (
  program: string,
): string => `const data = { title: 'a & b', items: [{ name: 'c' }] };
  const start = process.hrtime.bigint();
  const text = ${program};
  const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
  console.log(JSON.stringify([text, milliseconds]));`;

/** Milliseconds from the import to the first text, in a new process. */
export default function firstRender(): Record<string, number> {
  const samples = Object.entries(programs).map(([name, program], place) => ({
    name,
    file: `${place}.js`,
    script: timing(program),
    times: [] as number[],
  }));
  const folder = scratch([
    ['page.js', precompile(source, { dialect: 'handlebars', optimize: 'speed' }).code],
    ...samples.map(({ file, script }): [string, string] => [file, script]),
  ]);
  for (let turn = 0; turn < 20; turn++) {
    for (const { file, times } of samples) {
      const output = execFileSync(process.execPath, [join(folder, file)], { env: {} });
      const [text, milliseconds] = JSON.parse(`${output}`);
      assert.equal(text, '<h1>a &amp; b</h1><p>c</p>');
      times.push(milliseconds);
    }
  }
  return Object.fromEntries(samples.map(({ name, times }) => [name, lowerQuartile(times)]));
}
