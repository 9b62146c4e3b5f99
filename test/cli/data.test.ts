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

test('NAME=FILE puts a file under a name, unless a file is so named', () => {
  const { flong } = project({
    't.lina': '{{#rows}}{{id}},{{/rows}}{{db.port}} {{#l}}{{.}}{{/l}} {{own}}',
    'r.csv': 'id,n\n007,a\n8,b',
    'db.yaml': 'port: 1',
    'l.json': '[1, 2]',
    'a=b.json': '{ "own": "yes" }',
  });
  expect(
    flong('render t.lina --data rows=r.csv --data db=db.yaml --data l=l.json --data a=b.json'),
  ).toEqual(printed('007,8,1 12 yes'));
});

test('--set-json sets a typed value, and the later of two flags wins', () => {
  const { flong } = project({ 't.hbs': '{{#if tls}}on{{else}}off{{/if}} {{a.b.length}}' });
  expect(flong('render t.hbs --set tls=x --set-json tls=false --set-json a.b=[1,2]')).toEqual(
    printed('off 2'),
  );
  expect(flong('render t.hbs --set-json tls=nope').status).toBe(2);
});

test.each([
  ['d.yaml', 'm: {b: x, 404: x, 200: x}'],
  ['d.json', '{"m": {"b": 1, "404": 1, "200": 1}}'],
  ['d.toml', '[m]\nb = 1\n404 = 1\n200 = 1'],
])('the entries of %s keep its order, numbers too', (name, content) => {
  const { flong } = project({ 't.lina': '{{#m:entries}}{{key}} {{/m}}', [name]: content });
  expect(flong(`render t.lina --data ${name} --set m.1=x`)).toEqual(printed('b 404 200 1 '));
});

test.each([
  ['d.json', '{ "2026": "a", "2025": "b", "Last": "c" }'],
  ['d.yaml', '2026: a\n2025: b\nLast: c'],
  ['d.toml', '2026 = "a"\n2025 = "b"\nLast = "c"'],
  ['d.env', '2026=a\n2025=b\nLast=c'],
])('loops, json and count see each key of %s once, in its order', (name, text) => {
  const { flong } = project({
    [name]: text,
    't.hbs': '{{#each d}}{{@key}}={{.}} {{/each}}{{{json d}}} {{> p d x=1}}',
    'p.hbs': '{{#each this}}{{@key}},{{/each}}',
    't.luigi': '%{d|count}',
  });
  expect(flong(`render t.hbs --data d=${name}`)).toEqual(
    printed('2026=a 2025=b Last=c {"2026":"a","2025":"b","Last":"c"} 2026,2025,Last,x,'),
  );
  expect(flong(`render t.luigi --data d=${name}`)).toEqual(printed('3'));
});

const aliases = Array.from(
  { length: 9 },
  (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`,
);

test.each([
  ['d.yaml', `a0: &a0 x\n${aliases.join('\n')}`, 'aliases expand'],
  ['d.jsonc', '//\n' + '['.repeat(1e5) + ']'.repeat(1e5), 'levels deep'],
  ['d.toml', 'a = ' + '['.repeat(5e4) + ']'.repeat(5e4), 'too deep'],
  ['d.json', '{"a":'.repeat(1e5) + '1' + '}'.repeat(1e5), 'too deep'],
])('%s, made to exhaust its reader, is refused by name', (name, text, reason) => {
  const { flong } = project({ [name]: text, 't.lina': '{{a9}}' });
  expect(flong(`render t.lina --data ${name} --data ${name}`)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^${name}.*${reason}`)),
  });
});
