import { spawnSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { load } from 'js-yaml';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { compile, precompile, render } from '../../src/index.js';
import { parseData } from '../../src/node/data/index.js';
import { errorOf, inEveryWay } from '../support/ways.js';

const spellings = {
  lina: (name, argument) => `{{v:${name}${argument ? `=${argument}` : ''}}}`,
  luigi: (name, argument) => `%{v | ${name} ${argument}}`,
  thot: (name) => `%%V.${name}%%`,
  handlebars: (name, argument) => `{{{${name} v ${argument && JSON.stringify(argument)}}}}`,
};

const results = [
  ['lower', '', 'ÉA', 'éa'],
  ['upper', '', 'straße', 'STRASSE'],
  ['camel', '', 'HTTP status_code', 'httpStatusCode'],
  ['pascal', '', 'über-größe 2', 'ÜberGröße2'],
  ['snake', '', 'HTTPCode', 'http_code'],
  ['snake', '', 'utf8Text', 'utf8_text'],
  ['kebab', '', 'getURL', 'get-url'],
  ['constant', '', 'max.size', 'MAX_SIZE'],
  ['json', '', 'a "b"\n', '"a \\"b\\"\\n"'],
  ['json', '', { a: [1, null] }, '{"a":[1,null]}'],
  ['json', '', new Map([[1, new Set(['a'])]]), '{"1":["a"]}'],
  ['json', '', runInNewContext('[new Map([["a", 1]]), new Set([2])]'), '[{"a":1},[2]]'],
  ['shell', '', "it's", `'it'\\''s'`],
  ['url', '', "a b/é~'+", 'a%20b%2F%C3%A9~%27%2B'],
  ['join', '-', new Set(['a', 1]), 'a-1'],
  ['indent', '2', 'a\n\nb\n', '  a\n\n  b\n'],
  ['default', 'none', null, 'none'],
  ['default', 'none', 0, '0'],
  ['number', '', '1234.5', '1,234.5'],
  ['number', '', '12345678901234567890', '12,345,678,901,234,567,890'],
  ['currency', 'EUR', 1234.5, '€1,234.50'],
  ['date', 'long', '2026-12-31', 'December 31, 2026'],
  ['date', '', new Date(0), 'Jan 1, 1970'],
  ['list', '', ['a', 'b', 'c'], 'a, b, and c'],
];

describe.each(Object.keys(spellings))('in %s', (dialect) => {
  // Thot has no arguments, and Lina has an indent of its own.
  const offered = results.filter(([name, argument]) =>
    dialect === 'thot' ? !argument : `${dialect} ${name}` !== 'lina indent',
  );
  inEveryWay(dialect, (render) => {
    test('each filter gives its result', () => {
      for (const [name, argument, v, expected] of offered)
        expect(render(spellings[dialect](name, argument), { v }), name).toBe(expected);
    });

    test("the user's filter wins", () => {
      const filters = { snake: () => 'mine' };
      expect(render(spellings[dialect]('snake', ''), { v: 'a' }, { filters })).toBe('mine');
    });

    test('locale and timeZone are followed, and no zone moves a day of the calendar', () => {
      const options = { locale: 'de', timeZone: 'America/Los_Angeles' };
      const print = (name, v) => render(spellings[dialect](name, ''), { v }, options);
      expect(print('number', 1234.5)).toBe('1.234,5');
      expect(print('date', '2026-01-01T01:00Z')).toBe('31.12.2025');
      expect(print('date', '2026-01-01')).toBe('01.01.2026');
    });

    test('a filter prints the content of an object, or fails', () => {
      const codeOf = (name, v) => errorOf(() => render(spellings[dialect](name, ''), { v })).code;
      for (const name of ['shell', 'url', 'snake'])
        for (const v of [{ a: 1 }, new Map(), [[{}]]]) expect(codeOf(name, v)).toBe('unprintable');
      for (const v of [
        /a/,
        new WeakMap(),
        new Map([[{}, 1]]),
        new Map([
          [1, 1],
          ['1', 2],
        ]),
      ])
        expect(codeOf('json', v)).toBe('invalid-value');
    });

    test('a value of the wrong kind is an error at its tag', () => {
      for (const [name, v] of [
        ['number', '1,5'],
        ['date', '2026-02-30'],
        ['date', '1/2/26'],
        ['list', 'a'],
      ])
        expect(errorOf(() => render('\n' + spellings[dialect](name, ''), { v }))).toMatchObject({
          code: 'invalid-value',
          line: 2,
        });
    });
  });
});

test.each([
  ['lina', '{{v:currency=euros}}', 'invalid-argument'],
  ['lina', '{{v:snake=1}}', 'invalid-argument'],
  ['luigi', '%{v | join}', 'missing-argument'],
  ['luigi', '%{v | date huge}', 'invalid-argument'],
  ['thot', '%%V.join%%', 'missing-argument'],
])('%s refuses %s when compiling', (dialect, source, code) => {
  expect(errorOf(() => compile(source, { dialect })).code).toBe(code);
});

test.each([{ locale: 'zz' }, { timeZone: 'Mars' }, { delimiters: '<%' }])(
  '%o is refused',
  (bad) => {
    expect(() => compile('', { dialect: 'lina', ...bad })).toThrow(TypeError);
  },
);

test('a module names only the filters that it uses', () => {
  const { code } = precompile('{{a:snake}}', { dialect: 'lina' });
  expect(code).toMatch(/flong\.snake\b/);
  expect(code).not.toMatch(/kebab|format[A-Z]/);
});

const awkward = `"a' \\ $HOME \`id\` <&>\n\t\x7f\x85\u2028é😀`;

test('what json writes is the same text in JSON, YAML and TOML', () => {
  const text = render('{{v:json}}', { v: awkward }, { dialect: 'lina' });
  expect(JSON.parse(text)).toBe(awkward);
  expect(load(`v: ${text}`).v).toBe(awkward);
  expect(parseData({ name: 'd.toml', text: `v = ${text}` }).v).toBe(awkward);
});

inEveryWay('thot', (render) => {
  test('the escape json gives the inside of a string', () => {
    expect(JSON.parse(render('"%%V%%"', { v: awkward }, { escape: 'json' }))).toBe(awkward);
  });

  test('the escape shell gives one word', () => {
    const script = render('printf "[%s]" %%V%% %%E%%', { v: awkward, e: '' }, { escape: 'shell' });
    expect(spawnSync('sh', ['-c', script], { encoding: 'utf8' }).stdout).toBe(`[${awkward}][]`);
  });

  test('the escape xml keeps tabs and line ends through a parser', () => {
    const v = 'a\tb\r\nc\rd\n';
    const read = [];
    const parser = new SaxesParser();
    parser.on('attribute', ({ value }) => read.push(value));
    parser.on('text', (text) => read.push(text));
    parser.write(render('<a b="%%V%%">%%V%%</a>', { v }, { escape: 'xml' })).close();
    expect(read).toEqual([v, v]);
  });

  test('the escape shell refuses an object', () => {
    expect(errorOf(() => render('%%V%%', { v: {} }, { escape: 'shell' })).code).toBe('unprintable');
  });

  test('the escape xml refuses what XML cannot hold', () => {
    expect(render('%%V%%', { v: `<'&">` }, { escape: 'xml' })).toBe('&lt;&apos;&amp;&quot;&gt;');
    expect(errorOf(() => render('%%V%%', { v: '\x01' }, { escape: 'xml' })).code).toBe(
      'invalid-value',
    );
  });

  test('a value that is quoted already is not escaped again', () => {
    expect(render('%%V.json%%', { v: '"' }, { escape: 'json' })).toBe('"\\""');
    expect(render('%%V.shell%%', { v: 'a b' }, { escape: 'shell' })).toBe("'a b'");
  });
});

describe('as helpers', () => {
  const data = parseData({
    name: 'd.yaml',
    text: 'a: 1.10\nb: 0x10\nbig: 18446744073709551615\nz: 0.0\ncell: "9"',
  });

  inEveryWay('handlebars', (render) => {
    test.each([
      ['{{eq a 1.1}} {{ne b 16}} {{eq "007" "7"}} {{eq no null}}', 'true false false true'],
      ['{{lt cell 10}} {{le b 16}} {{gt "b" "a"}} {{ge no 0}}', 'true true true false'],
      ['{{and a b z}} {{or no z a}} {{not z}}', 'false true true'],
      ['{{add b cell}} {{sub big 1}} {{odd big}} {{even b}}', '25 18446744073709551614 true true'],
      ['{{#if (gt b a)}}y{{/if}}{{#eq a b}}y{{else}}n{{/eq}}', 'yn'],
    ])('%s', (source, expected) => expect(render(source, data)).toBe(expected));

    test('a tag without arguments reads the data', () => {
      expect(render('{{date}} {{#list}}{{.}}{{/list}}', { date: 'today', list: [1] })).toBe(
        'today 1',
      );
    });

    test("the user's helper wins, and so does a function in the data", () => {
      expect(render('{{upper "a"}}', {}, { helpers: { upper: () => 'mine' } })).toBe('mine');
      expect(render('{{upper "a"}}', { upper: (text) => text + '!' })).toBe('a!');
    });

    test('a result is escaped', () => expect(render('{{upper "<a>"}}')).toBe('&lt;A&gt;'));
  });
});

describe('numbers and dates are exact', () => {
  const decimalLike = (text) => ({ toString: () => text });
  const print = (source, data) => render(source, data, { dialect: 'handlebars' });

  test.each([
    ['sub', 19.99, 5.01, '14.98'],
    ['add', 0.1, '0.2', '0.3'],
    ['add', '1.50', '-1.5', '0'],
    ['add', 1e-7, 1, '1.0000001'],
    ['add', Number.MAX_SAFE_INTEGER, 2, '9007199254740993'],
    ['add', '12345678901234567.89', decimalLike('0.02'), '12345678901234567.91'],
    ['add', '1e999999999', 1, 'Infinity'],
    ['gt', '12345678901234567.89', '12345678901234567.88', 'true'],
    ['eq', decimalLike('1.50'), 1.5, 'true'],
    ['gt', '2026-12-31 23:00:00+02', '2026-12-31T22:00Z', 'false'],
    ['lt', runInNewContext('new Date(0)'), '2026-01-01', 'true'],
    ['currency', '12345678901234567.89', 'USD', '$12,345,678,901,234,567.89'],
    ['currency', decimalLike('90071992547409.935'), 'USD', '$90,071,992,547,409.94'],
    ['currency', -0.001, 'USD', '$0.00'],
    ['currency', '-0.01', 'USD', '-$0.01'],
    ['date', runInNewContext('new Date(0)'), 'short', '1/1/70'],
  ])('%s of %o and %o is %s', (name, a, b, expected) => {
    expect(print(`{{${name} a b}}`, { a, b })).toBe(expected);
  });

  test.each([
    '2026-12-31 23:00:00+02',
    '2027-01-01T01:00:00,5+0200',
    '2026-12-30T19-05:00',
    '20261231T120000Z',
    '2026-12-30T24:00',
    '2026-12-31T23:59:60Z',
    '2026-12-31 10:00:00.123456 UTC',
    '2027-01-01T00:30+01:00[Europe/Paris]',
    '2026-W53-4',
    '2026-365',
  ])('%s is the last day of 2026', (a) => {
    expect(print('{{date a "short"}}', { a })).toBe('12/31/26');
  });

  test.each(['2026-366', '2027-W53-1', '2026-13-01', '2026-12-31T24:01', '2026-1231'])(
    '%s is no date',
    (a) => expect(errorOf(() => print('{{date a}}', { a })).code).toBe('invalid-value'),
  );
});
