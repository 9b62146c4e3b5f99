import { expect, test } from 'vitest';
import { parseData } from '../../src/node/data/index.js';
import { inEveryWay, thrownBy } from '../support/ways.js';

const files = {
  'd.JSON': (value) => `// comment\r\n{ "a": ${value}, }`,
  'd.yml': (value) => `---\r\na: ${value}\r\n`,
  'd.toml': (value) => `a = ${value}\r\n`,
};

inEveryWay('lina', (render) => {
  const through = (name, text, source = '{{a}}', dialect = 'lina') =>
    render(source, parseData({ name, text }), { dialect });

  test.each(Object.entries(files))('%s keeps numbers as they were typed', (name, file) => {
    for (const number of ['1.0', '1.10', '1e3', '-0.0', '42', '18446744073709551615'])
      expect(through(name, file(number))).toBe(number);
    expect(through(name, file('18446744073709551615'), '{{a:hex}}')).toBe('0xFFFFFFFFFFFFFFFF');
    expect(through(name, file('1.10'), '%{a|json}', 'luigi')).toBe('1.10');
    expect(through(name, file('0.0'), '{{#a}}yes{{/a}}{{^a}}no{{/a}}', 'mustache')).toBe('no');
  });

  test.each(['d.yml', 'd.toml'])('%s keeps dates and hexadecimal masks', (name) => {
    for (const value of ['2024-03-01', '2024-03-01T23:30:00-05:00', '0xff'])
      expect(through(name, files[name](value))).toBe(value);
    expect(through(name, files[name]('0xfffffffffffffff1'), '{{a:hex}}')).toBe(
      '0xFFFFFFFFFFFFFFF1',
    );
  });
});

test.each([
  ['d.yaml', 'b: &b { x: 1 }\na: { <<: *b, y: no }', { b: { x: 1 }, a: { x: 1, y: 'no' } }],
  [
    'd.yaml',
    '1.10: a\n007: b\nc: !!timestamp 2024-03-01',
    { '1.10': 'a', '007': 'b', c: '2024-03-01' },
  ],
  ['d.yaml', 'a: |\r\n  x\r\n  y\r\n', { a: 'x\ny\n' }],
  ['d.yaml', '# nothing yet', {}],
  [
    'd.toml',
    'a = """\r\nx\r\ny"""\r\n[[b.c]]\r\nd.e = true',
    { a: 'x\ny', b: { c: [{ d: { e: true } }] } },
  ],
  ['.env.local', 'Key=007', { Key: '007', key: '007', KEY: '007' }],
  ['<stdin>', '[1]', [1]],
  ['<stdin>', 'a = [1]', { a: [1] }],
  ['<stdin>', 'a=1', { a: '1', A: '1' }],
])('%s reads %j', (name, text, data) => {
  expect(parseData({ name, text })).toEqual(data);
});

test.each([
  ['d.json', '{ "__proto__": { "a": 1.0 } }'],
  ['d.yaml', '__proto__: { a: 1 }'],
  ['d.toml', '[__proto__]\na = 1'],
  ['d.env', '__proto__=1'],
])('__proto__ is only a key in %s', (name, text) => {
  const data = parseData({ name, text });
  expect([Object.hasOwn(data, '__proto__'), data.a, {}.a]).toEqual([true, undefined, undefined]);
});

test.each([
  ['d.json', '{\n  "a": 1\n  "b": 2 }', 'd.json:3:3: invalid JSON'],
  ['d.json', '"text"', 'd.json: data must be keys with values'],
  ['d.yaml', 'a: 1\na: 2', 'd.yaml:2:1: invalid YAML'],
  ['d.yaml', 'a: 1\nb: *none', 'd.yaml:2:'],
  ['d.yaml', 'a: 1\n---\na: 2', 'more than one document'],
  ['d.toml', 'a = 1\nb = ?', 'd.toml:2:5: invalid TOML'],
])('%s refuses %j', (name, text, message) => {
  expect(thrownBy(() => parseData({ name, text })).message).toContain(message);
});
