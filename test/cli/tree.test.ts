import { chmodSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const tree = {
  'in/app.conf.thot': 'port %%PORT%%\n',
  'in/bin/run.sh.hbs': '{{> _head}}run {{{port}}}\n',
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

test('a new folder has the mode of its source, and one that is there is closed but never opened', () => {
  const { flong, path } = project({
    'in/a/x': '',
    'in/b/x': '',
    'in/c/x': '',
    'out/b/y': '',
    'out/c/y': '',
  });
  const modes = {
    in: 0o750,
    'in/a': 0o700,
    'in/b': 0o700,
    'in/c': 0o755,
    'out/c': 0o700,
    out: 0o755,
  };
  for (const [name, mode] of Object.entries(modes)) chmodSync(path(name), mode);
  expect([flong('render in -o out'), flong('render in -o new')]).toEqual([
    printed(''),
    printed(''),
  ]);
  expect(
    ['out/a', 'out/b', 'out/c', 'out', 'new'].map((name) => statSync(path(name)).mode & 0o777),
  ).toEqual([0o700, 0o700, 0o700, 0o755, 0o750]);
});

test('a _ template that nothing includes gets a warning, and --write writes it', () => {
  const { flong, read } = project({ ...tree, 'in/app/__init__.py.hbs': '{{{port}}}' });
  expect(flong('render in -o out --set port=80').stderr).toMatch(
    /^in\/app\/__init__.py.hbs: warning: nothing includes this.*--write 'app\/__init__.py.hbs'.\n$/,
  );
  expect(flong('render in -o out --set port=80 --write __*')).toEqual(printed(''));
  expect(read('out/app/__init__.py')).toBe('80');
});

test('a flag that no template heeds gets a warning', () => {
  const { flong } = project({ 'in/a.hbs': 'a', 'in/b.lina': '' });
  const warning = 'flong: warning: --trim has no effect: it is for lina only\n';
  for (const line of ['render in/a.hbs', 'names in/a.hbs', 'check in/a.hbs', 'build in/a.hbs -o b'])
    expect(flong(`${line} --trim`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(warning),
    });
  expect(flong('render in -o out --trim')).toEqual(printed(''));
});
