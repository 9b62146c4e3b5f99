import { expect, test } from 'vitest';
import { printed, project } from '../support/project.js';

const failed = (message) => ({ status: 1, stdout: '', stderr: expect.stringContaining(message) });

test.each([
  ['d.js', 'export default { a: 1 };'],
  ['d.mjs', 'export default Promise.resolve({ a: 1 });'],
  ['d.cjs', 'exports.a = 1;'],
  ['d.cjs', 'exports.__esModule = true; exports.default = { a: 1 };'],
])('%s gives its default export: %s', (name, code) => {
  const { flong } = project({ 't.lina': '{{a}}{{b}}', [name]: code });
  expect(flong(`render t.lina --data ${name} --set b=2`)).toEqual(printed('12'));
  expect(flong(`check t.lina --data ${name} --set b=2`).status).toBe(0);
});

test.each([
  ['d.js', 'export const a = 1;', 'no default export'],
  ['d.cjs', 'const a = 1;', 'no default export'],
  ['d.js', 'export default () => 1;', 'data must be keys with values'],
  ['d.js', 'throw new Error("boom");', 'd.js: cannot load this data: boom'],
  ['d.ini', 'a: 1', 'gives no data'],
  ['d.csv', 'a,b\n1,2', 'd.csv'],
])('%s that gives no data is an error: %s', (name, content, message) => {
  expect(project({ 't.lina': '', [name]: content }).flong(`render t.lina --data ${name}`)).toEqual(
    failed(message),
  );
});

test('--set changes one item of a list, and nothing that shares its anchor', () => {
  const { flong } = project({
    't.lina': '{{#servers}}{{host}}:{{port}} {{/servers}}',
    'd.yaml': 'servers: [&a { host: a, port: 1 }, *a]',
  });
  const set = (key) => flong(`render t.lina --data d.yaml --set ${key}=9`);
  for (const key of ['servers.0.port', 'servers[0].port', 'servers.[-2].port'])
    expect(set(key)).toEqual(printed('a:9 a:1 '));
  expect(set('servers.2.port')).toEqual(printed('a:1 a:1 :9 '));
  for (const key of ['servers.3.port', 'servers.port'])
    expect(set(key)).toEqual(failed(`cannot set ${key}`));
});

test('a cycle in two files is named', () => {
  const cyclic = 'a: &a\n  n: 1\n  self: *a';
  const { flong } = project({ 't.lina': '{{a.self.n}}', '1.yaml': cyclic, '2.yaml': cyclic });
  expect(flong('render t.lina --data 1.yaml')).toEqual(printed('1'));
  expect(flong('render t.lina --data 1.yaml --data 2.yaml')).toEqual(
    failed('2.yaml: cannot merge a cycle: "a.self"'),
  );
});
