import { chmodSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const tree = {
  'in/app.conf.thot': 'port %%PORT%%\n',
  'in/bin/run.sh.hbs': '{{> _head}}run {{port}}\n',
  'in/_head.hbs': '#!/bin/sh\n',
  'in/_kept.txt': '{{port}}',
  'in/.hidden': Buffer.from([0xff, 0]),
};

const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

test('templates are rendered, partials left out, and other files copied with their modes', () => {
  const { flong, read, path } = project(tree);
  chmodSync(path('in/bin/run.sh.hbs'), 0o755);
  chmodSync(path('in/.hidden'), 0o600);
  expect(flong('render in -o out --set port=80')).toEqual(printed(''));
  expect(listing(path('out'))).toEqual(['.hidden', '_kept.txt', 'app.conf', 'bin', 'bin/run.sh']);
  expect(['app.conf', 'bin/run.sh', '_kept.txt'].map((name) => read(`out/${name}`))).toEqual([
    'port 80\n',
    '#!/bin/sh\nrun 80\n',
    '{{port}}',
  ]);
  expect(
    ['bin/run.sh', '.hidden'].map((name) => statSync(path(`out/${name}`)).mode & 0o777),
  ).toEqual([0o755, 0o600]);
});

test('every failure is reported, and nothing is written', () => {
  const files = { ...tree, 'in/a.lina': '{{#a}}', 'in/b.luigi': '\n%{no}', 'out/app.conf': 'old' };
  const { flong, read, path } = project(files);
  const before = listing(path('out'));
  const { status, stderr } = flong('render in -o out --set port=80');
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.lina:1:1[^]*b\.luigi:2:1[^]*Nothing was written: 2 errors/);
  expect([listing(path('out')), read('out/app.conf')]).toEqual([before, 'old']);
  expect(readdirSync(path()).sort()).toEqual(['in', 'node_modules', 'out', 'package.json']);
});

test('two files with one output are an error', () => {
  const { stderr } = project({ 'in/a': '', 'in/a.lina': '' }).flong('render in -o out');
  expect(stderr).toContain('would be written to out/a too');
});

test('an output within the tree is not read again', () => {
  const { flong, path } = project({ 'in/a.lina': '' });
  for (const run of [1, 2]) expect(flong('render in -o in/out').status, `run ${run}`).toBe(0);
  expect(listing(path('in/out'))).toEqual(['a']);
});

test.each([
  ['in -o out', 'out/app.conf'],
  ['in/app.conf.thot -o app.conf', 'app.conf'],
])('--check of %s tells whether the output is current, and writes nothing', (args, file) => {
  const { flong, has, read } = project(tree);
  expect(flong(`render ${args} --set port=80 --check`).status).toBe(1);
  expect(has(file)).toBe(false);
  flong(`render ${args} --set port=80`);
  expect(flong(`render ${args} --set port=80 --check`)).toEqual(printed(''));
  const { status, stderr } = flong(`render ${args} --set port=81 --check`);
  expect([status, read(file)]).toEqual([1, 'port 80\n']);
  expect(stderr).toContain(`${file}: out of date`);
});
