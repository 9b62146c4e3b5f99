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
  ['<stdin>', 'name="x"\n[db]\nport=5432', { name: 'x', db: { port: 5432 } }],
  ['<stdin>', 'a=1\nb=["c"]', { a: 1, b: ['c'] }],
  ['<stdin>', '[ "a b" ] # note\nc=1', { 'a b': { c: 1 } }],
  ['<stdin>', 'A=["c"]', { a: '["c"]', A: '["c"]' }],
  ['<stdin>', '[true]', [true]],
  ['<stdin>', '[[null]]', [[null]]],
  [
    'd.yaml',
    'a: Prix\u00a0:\u00a05\u00a0€\nb: "\u00a0"',
    { a: 'Prix\u00a0:\u00a05\u00a0€', b: '\u00a0' },
  ],
  ['d.yaml', 'a: |\n  b:\u00a0c\n', { a: 'b:\u00a0c\n' }],
  ['d.yaml', 'a: 1\rb: 2\r', { a: 1, b: 2 }],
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
  ['<stdin>', 'a = 1\nb = [1,\n', 'invalid TOML'],
  ['d.yaml', '~', 'data must be keys with values'],
  ['d.yaml', 'a:\u00a01\nb: 2', 'd.yaml:1:3: this is a no-break space'],
  ['d.yaml', 'a: 1\nb:\u00a02', 'd.yaml:2:3: this is a no-break space'],
  ['d.yaml', 'a:\n  b:\u00a02', 'd.yaml:2:5: this is a no-break space'],
  ['d.yaml', 'a:\n\u00a0\u00a0b: 2', 'd.yaml:2:1: this is a no-break space'],
  ['d.yaml', 'a:\n  -\u00a0b', 'd.yaml:2:4: this is a no-break space'],
  ['d.yaml', '- a:\u00a0b', 'd.yaml:1:5: this is a no-break space'],
  ['d.yaml', 'a\u00a0: b', 'd.yaml:1:2: this is a no-break space'],
  ['d.yaml', 'a:\u00a0{ b: 1 }\nc:\u00a02', 'no-break space'],
  ['d.yaml', 'a:\u2003b', 'an unusual space (U+2003)'],
  ['d.toml', 'a = "\u00a0"\nb\u00a0= 1', 'd.toml:2:2: this is a no-break space'],
  ['<stdin>', 'b\u00a0= false', 'no-break space'],
  ['d.json', '{\u00a0"a": 1 }', 'd.json:1:2: this is a no-break space'],
  ['d.json', '{ “a”: 1 }', 'd.json:1:3: this is a curly quote'],
  ['d.toml', 'a = "\u00a0"\nb = ?', 'd.toml:2:5: invalid TOML'],
  ['d.toml', 'a = 1\rb = 2\r', 'd.toml:1:6: this line ends in a lone CR'],
  ['d.json', '{ "a": NaN }', 'd.json:1:8: invalid JSON: it has no NaN'],
  ['d.json', '[-Infinity]', 'it has no -Infinity'],
  ['d.json', ' \n', 'the file is empty'],
  ['d.yaml', 'a: !Ref x', 'd.yaml:1:4: the YAML tag !Ref is not supported'],
  ['d.yaml', 'a: !!binary aGk=', 'the YAML tag !!binary'],
])('%s refuses %j', (name, text, message) => {
  expect(thrownBy(() => parseData({ name, text })).message).toContain(message);
});
