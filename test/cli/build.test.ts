import { rmSync, statSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { printed, project } from '../support/project.js';

const noEval = ['--disallow-code-generation-from-strings'];

const printPage = `import page from './out/page.lina.js'; console.log(page({}));`;

const site = {
  'views/a/page.lina': '{{title:loud}}{{>even}}',
  'views/even.lina': '({{#next}}{{>odd}}{{/next}})',
  'views/odd.lina': '[{{#next}}{{>even}}{{/next}}]',
  'views/pick #1.mustache': '{{>*kind}}',
  'views/sub/b.mustache': 'B',
};

test.each([
  ['esm', 'filters.js', 'export const loud = (text) => `${text}!`;'],
  ['cjs', 'filters.cjs', 'exports.loud = (text) => `${text}!`;'],
])('it writes %s modules that run without eval', (format, filters, code) => {
  const { flong, script, has, read, path } = project({ ...site, [filters]: code });
  expect(
    flong(['build', path('views'), '--out', 'out', '--format', format, '--filters', path(filters)])
      .status,
  ).toBe(0);
  expect(['js', 'js.map', 'd.ts'].every((ending) => has(`out/a/page.lina.${ending}`))).toBe(true);
  expect(read('out/a/page.lina.js') + read('out/a/page.lina.js.map')).not.toContain(path());
  const user = `import page from './out/a/page.lina.js';
    import all from './out/index.js';
    console.log(page({ title: 'T', next: { next: { next: null } } }), all['pick #1.mustache']({ kind: 'sub/b' }));`;
  expect(script(user, noEval)).toEqual(printed('T!([()]) B\n'));
});

test('it reports every broken template, and writes nothing', () => {
  const { flong, has } = project({
    'v/a.lina': '{{#a}}',
    'v/b.luigi': '%{a|lound}',
    'v/c.thot': '',
    'f.js': 'export const loud = 1;',
  });
  const { status, stderr } = flong('build v --out out --filters f.js');
  expect([status, has('out')]).toEqual([1, false]);
  expect(stderr).toMatch(/v\/a.lina:1:1[^]*v\/b.luigi:1:1.*Did you mean "loud"[^]*2 errors/);
});

test('it skips what is unchanged, and removes only stale files of its own', () => {
  const { flong, path, write, has } = project({
    'v/a.lina': 'a',
    'v/old/b.lina': 'b',
    'v/c.lina': 'c',
    'out/mine.lina.js': '',
  });
  flong('build v --out out');
  const { ino } = statSync(path('out/a.lina.js'));
  rmSync(path('v/old'), { recursive: true });
  rmSync(path('v/c.lina'));
  write({ 'out/c.lina.js': 'edited' });
  expect(flong('build v --out out').stderr).toBe('Built 1 template: 2 files written, 5 removed.\n');
  expect([
    statSync(path('out/a.lina.js')).ino,
    has('out/old'),
    has('out/mine.lina.js'),
    has('out/c.lina.js'),
  ]).toEqual([ino, false, true, true]);
});

test('it overwrites neither a file of yours nor one module with another', () => {
  const { flong, read } = project({ 'v/a.lina': '', 'w/a.lina': '', 'out/index.js': 'mine' });
  expect(flong('build v --out out').stderr).toContain('flong did not write this file');
  expect(flong('build v w --out other').stderr).toContain('would overwrite');
  expect(read('out/index.js')).toBe('mine');
});

test('a stack trace shows the line of the template', () => {
  const { flong, script } = project({
    'v/page.lina': '\n{{>part}}',
    'v/part.lina': '\n\n{{#a}}\n {{getter}}\n{{b:fail}}{{/a}}',
    'f.js': 'export function fail() { throw new Error(); }',
  });
  flong('build v --out out --filters f.js');
  const stackFor = (data) =>
    script(`import page from './out/page.lina.js'; page(${data});`, ['--enable-source-maps'])
      .stderr;
  expect(stackFor('{ a: {}, get getter() { throw new Error(); } }')).toMatch(
    /at render \(.*v\/part\.lina:4:2\)/,
  );
  expect(stackFor('{ a: {}, b: 1 }')).toMatch(/at render \(.*v\/part\.lina:5:1\)/);
});

test('watching survives an error, and rebuilds what includes a changed file', async () => {
  const { start, write, read, has, path, script } = project({
    'v/page.lina': '{{>part.txt}}',
    'v/part.txt': 'first',
  });
  const output = start('build v --out out --watch');
  const until = (check) => vi.waitFor(check, { timeout: 20_000 });
  await until(() => expect(output.stderr).toContain('Watching'));
  write({ 'v/part.txt': '{{#broken}}' });
  await until(() => expect(output.stderr).toContain('Build failed'));
  write({ 'v/part.txt': 'second', 'v/new.thot': '' });
  await until(() =>
    expect(script(printPage).stdout + read('out/index.js')).toMatch(/second[^]*new\.thot/),
  );
  rmSync(path('v/new.thot'));
  await until(() => expect(has('out/new.thot.js')).toBe(false));
});

test("watching one file follows its includes, and its filters' modules", async () => {
  const { start, write, script } = project({
    'v/page.lina': '{{>sub/part}}',
    'v/sub/part.lina': 'first',
    'f.js': `export * from './more.js';`,
    'more.js': '',
  });
  const output = start('build v/page.lina --out out --watch --filters f.js');
  const until = (check) => vi.waitFor(check, { timeout: 20_000 });
  await until(() => expect(output.stderr).toContain('Watching'));
  write({ 'v/sub/part.lina': 'second{{a:loud}}' });
  await until(() => expect(output.stderr).toContain('Build failed'));
  write({ 'more.js': 'export const loud = String;' });
  await until(() => expect(script(printPage)).toEqual(printed('second\n')));
});

test('the names of helpers are read from TypeScript too, without its types', () => {
  const { flong } = project({
    'views/a.hbs': '{{a 1}}{{b 1}}\n{{Shape 1}}\n{{Other 1}}',
    'helpers.ts': `export * from './more.js';
      export interface Shape { size: number }
      export function a(value: string): string;
      export function a(value: unknown): unknown { return value; }`,
    'more.ts': 'type Other = 1;\nconst b = <T>(value: T): T => value;\nexport { b, type Other };',
  });
  expect(flong('check views --helpers helpers.ts').stderr.match(/a\.hbs:\d+/g)).toEqual([
    'a.hbs:2',
    'a.hbs:3',
  ]);
});

test('in a package with no type, Node loads the modules without a warning', () => {
  const { flong, script } = project({ 'package.json': '{}', 'views/a.lina': 'a' });
  for (const run of [1, 2]) expect(flong('build views --out out').status, `run ${run}`).toBe(0);
  const code = `console.log((await import('./out/a.lina.js')).default())`;
  expect(script(code)).toEqual(printed('a\n'));
});
