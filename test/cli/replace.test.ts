import { readdirSync, statSync, symlinkSync } from 'node:fs';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const manifest =
  '\uFEFF{\r\n\t"name": "app",\r\n\t"files": ["a", "b"],\r\n\t"devDependencies": {\r\n\t\t"handlebars": "^4",\r\n\t\t"flong": "*"\r\n\t}\r\n}';

test('it keeps the layout of package.json, installs nothing, and a second run changes nothing', () => {
  const { flong, read, path } = project({ 'package.json': manifest });
  expect(flong('replace handlebars')).toEqual(
    printed(
      'Wrote package.json, shims.\nNext, run:\n  npm install\n  npx flong replace handlebars --check\n',
    ),
  );
  expect(read('package.json')).toBe(
    manifest
      .replace('^4', 'file:shims/handlebars')
      .replace(
        /\r\n}$/,
        () => ',\r\n\t"overrides": {\r\n\t\t"handlebars": "$handlebars"\r\n\t}\r\n}',
      ),
  );
  expect(readdirSync(path('node_modules'))).toEqual(['.bin', 'flong']);
  const names = [
    'package.json',
    ...readdirSync(path('shims/handlebars')).map((name) => `shims/handlebars/${name}`),
  ];
  const stamps = () => names.map((name) => statSync(path(name), { bigint: true }).ctimeNs);
  const before = stamps();
  expect(flong('replace handlebars').stdout).toMatch(/^Nothing to change/);
  expect(stamps()).toEqual(before);
});

test.each([
  '',
  'packages:\n  - a # mine',
  'overrides:\r\n    # why\r\n    other: 1.0.0\r\n\r\npackages: [a]\r\n',
  "overrides:\n  'mustache': 4.1.0\n  other: 1.0.0\ncatalog:\n  mustache: 4.0.0\n",
])("pnpm's own file gains the override, and keeps the rest: %j", (text) => {
  const { flong, read } = project({ 'pnpm-workspace.yaml': text });
  expect(flong('replace mustache').status).toBe(0);
  const [before, after] = [text ? load(text) : {}, read('pnpm-workspace.yaml')];
  expect(load(after)).toEqual({
    ...before,
    overrides: { ...before.overrides, mustache: 'link:./shims/mustache' },
  });
  for (const line of text.split('\n').filter((each) => !each.includes('4.1.0')))
    expect(after).toContain(line);
});

test.each([
  [{ 'shims/handlebars/mine.js': '' }, 'something else is here'],
  [{ 'yarn.lock': '', 'package-lock.json': '' }, '--package-manager'],
  [{ 'bun.lock': '' }, '--package-manager'],
  [{ 'pnpm-workspace.yaml': 'overrides: { a: 1.0.0 }' }, 'under its overrides'],
  [{ 'package.json': '{ "overrides": [] }' }, '"overrides" must be an object'],
  [{ 'package.json': '{ "a" }' }, 'package.json:1:'],
])('with %j it writes nothing, and says why', (files, reason) => {
  const { flong, read, has } = project(files);
  const before = read('package.json');
  expect(flong('replace handlebars')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
  expect([read('package.json'), has('shims/handlebars/index.js')]).toEqual([before, false]);
});

test('in a package of a workspace, it names the root', () => {
  const { run, path } = project({
    'package.json': '{ "workspaces": ["a"] }',
    'a/package.json': '{}',
  });
  const { stderr } = run('sh', [
    '-c',
    'cd a && node ../node_modules/flong/dist/bin/flong.cjs replace mustache',
  ]);
  expect(stderr).toContain(`${path()}: run this in the root`);
});

test('--check finds a copy of the original that one package keeps for itself', () => {
  const needing = (name, more = {}) =>
    JSON.stringify({ name, version: '1.0.0', dependencies: { handlebars: '4', ...more } });
  const { flong, path } = project({
    'package.json': '{ "dependencies": { "a": "1" } }',
    'node_modules/a/package.json': needing('a', { b: '1' }),
    'node_modules/b/package.json': needing('b'),
    'node_modules/b/node_modules/handlebars/package.json': '{}',
  });
  flong('replace handlebars');
  symlinkSync('../shims/handlebars', path('node_modules/handlebars'));
  const { status, stdout } = flong('replace handlebars --check');
  expect([status, ...stdout.split('\n').slice(0, 3)]).toEqual([
    1,
    'package.json loads Flong',
    'a@1.0.0 loads Flong',
    'b@1.0.0 loads the original, from node_modules/b/node_modules/handlebars',
  ]);
});
