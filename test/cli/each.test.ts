import { readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bin, printed, project } from '../support/project.js';

const files = { 't.lina': '{{id}} {{name}} {{from}};', 'r.csv': 'id,name\n007,Ada\n8,Bo\n' };

test('each record is rendered over the other data', () => {
  expect(project(files).flong('render t.lina --each r.csv --set from=me --set name=x')).toEqual(
    printed('007 Ada me;8 Bo me;'),
  );
});

test('records may come from standard input', () => {
  const { flong } = project(files);
  expect(flong('render t.lina --each -', { input: '{"id":1}\n{"id":2}' })).toEqual(
    printed('1  ;2  ;'),
  );
});

test('-o is a template, and --check compares its files', () => {
  const { flong, read, write } = project(files);
  const line = 'render t.lina --each r.csv -o mails/{{name:lower}}/{{id}}.txt';
  const warning = 't.lina:1:17: warning: r.csv has no column "from"\n';
  expect(flong(line)).toEqual({ status: 0, stdout: '', stderr: warning });
  expect([read('mails/ada/007.txt'), read('mails/bo/8.txt')]).toEqual(['007 Ada ;', '8 Bo ;']);
  expect(flong(`${line} --check`).status).toBe(0);
  write({ 'mails/bo/8.txt': 'edited' });
  expect(flong(`${line} --check`).stderr.replace(warning, '')).toMatch(
    /^mails\/bo\/8.txt: out of date.*\n$/,
  );
});

test.each([
  ['../x', 'leads out of mails/'],
  ['/x', 'leads out of mails/'],
  ['a', 'an earlier row has this path too'],
  ['', 'Is a value empty?'],
])('the name %j is an error that names its row, and nothing is written', (id, message) => {
  const { flong, path } = project({ ...files, 'r.csv': `id,name\na,A\n\n${id},B\n` });
  const { status, stderr } = flong('render t.lina --each r.csv -o mails/{{id}}.txt');
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).toContain('in row 2 of r.csv, at r.csv:4');
  expect(readdirSync(path()).sort()).toEqual(['node_modules', 'package.json', 'r.csv', 't.lina']);
});

test.each([
  ['r.csv', 'id\n', 'x'.repeat(200), '\n', ''],
  ['r.json', '[', `{"id":"${'x'.repeat(200)}"}`, ',', ']'],
])('%s is streamed through a heap smaller than itself', (name, start, row, between, end) => {
  const { node } = project({
    't.lina': '.',
    [name]: start + Array(150_000).fill(row).join(between) + end,
  });
  const { status, stdout } = node([
    '--max-old-space-size=24',
    bin('flong'),
    'render',
    't.lina',
    '--each',
    name,
  ]);
  expect([status, stdout.length]).toEqual([0, 150_000]);
});

test.each([
  ['a row that is too long', 'r.csv', 'id\n', '1\n', '1,2\n'],
  ['an open quote', 'r.csv', 'id\n', '1\n', '"1\n'],
  ['a byte that is no UTF-8', 'r.csv', 'id\n', '1\n', '\xff\n'],
  ['a value that a filter refuses', 'r.csv', 'id\n', '1\n', 'x\n'],
  ['broken JSON', 'r.jsonl', '', '{"id":1}\n', '{"id":\n'],
])('all records before %s are printed', (_, name, head, good, bad) => {
  for (const count of [3, 50_000]) {
    const content = Buffer.from(head + good.repeat(count) + bad + good, 'latin1');
    const { flong } = project({ 't.lina': '{{id:number}}', [name]: content });
    const { status, stdout } = flong(`render t.lina --each ${name}`);
    expect([status, stdout.length]).toEqual([1, count]);
  }
});

test('an endless input ends quietly once nobody reads the output', () => {
  const line = `yes '{"id":1}' | "$0" "$1" render t.lina --each - | head -c 4`;
  const result = project(files).run('sh', ['-c', line, process.execPath, bin('flong')], {
    timeout: 20_000,
  });
  expect(result).toEqual(printed('1  ;'));
});

test.each([
  ['b', 'a', 'a\nb'],
  ['b', '../out/a', 'b\na'],
  ['b', '.', 'a\nb/a'],
])('two records that reach one file by a link %s to %s are an error', (link, target, ids) => {
  const { flong, path, has } = project({ 't.lina': 'x', 'r.csv': `id\n${ids}`, 'out/other': '' });
  symlinkSync(target, path(`out/${link}`));
  expect(flong('render t.lina --each r.csv -o out/{{id}}').stderr).toMatch(
    /this path too\n {2}in row 2/,
  );
  expect(has('out/a')).toBe(false);
});

test('a link to a missing file does not lead a record out of its folder', () => {
  const { flong, path, has } = project({ 't.lina': 'x', 'r.csv': 'id\na', 'out/other': '' });
  symlinkSync('../stolen', path('out/a'));
  expect(flong('render t.lina --each r.csv -o out/{{id}}').stderr).toContain('leads out of');
  expect(has('stolen')).toBe(false);
});
