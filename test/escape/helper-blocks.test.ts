import { expect, it } from 'vitest';
import { compile } from '../../src/index.js';
import { readers } from '../support/readers.js';
import { inEveryWay, waitingWays } from '../support/ways.js';

const helpers = {
  hex(options) {
    return Buffer.from(options.fn(this)).toString('hex');
  },
  awkward(options) {
    return `${options.fn(this)}: "a', #$(b)`;
  },
  when(test, options) {
    return test ? options.fn(this) : options.inverse(this);
  },
};

const x = `a'b"c\\d $e & f,: #g`;
const hex = (text) => Buffer.from(text).toString('hex');

/** `@` is where the block stands. Each gives its result under the name `k`. */
const places = [
  ...['@', '"@"', "'@'", '|-\n  @', '>-\n  @'].map((value) => ['yaml', `k: ${value}\n`]),
  ...['@', '"@"'].map((value) => ['json', `"k": ${value}`]),
  ...['@', '"@"', "'@'", '"""@"""'].map((value) => ['toml', `k = ${value}\n`]),
  ...['@', '"@"', "'@'"].map((value) => ['env', `k=${value}\n`]),
  ...['@', '"@"', "'@'"].map((value) => ['shell', `show k ${value}\n`]),
  ...['<k>@</k>', '<k a="@"/>', '<k><![CDATA[@]]></k>'].map((value) => ['xml', value]),
  ...['@', '"@"'].map((value) => ['csv', `k,${value},z\n`]),
];

inEveryWay('handlebars', (render) => {
  const partials = { p: '{{x}}' };
  const rendered = (format, source, data = { x }) =>
    render(source, data, { escape: `auto:${format}`, helpers, partials });
  const read = (format, source, data?) => readers[format][0](rendered(format, source, data)).k;

  it.each(places)('in %s, a helper at %j gets plain text, and gives one value', (format, place) => {
    const at = (block, data?) => read(format, place.replace('@', block), data);
    for (const inner of ['{{x}}', '{{> p}}', '{{#if x}}{{#when x}}{{x}}{{/when}}{{/if}}'])
      expect(at(`{{#hex}}${inner}{{/hex}}`)).toBe(hex(x));
    expect(at('{{#awkward}}{{x}}{{/awkward}}', { x: 'c' })).toBe(`c: "a', #$(b)`);
  });

  it.each([
    ['yaml', 'k: {{#hex}}{{x}}:{{x}}{{/hex}}\n', `${x}:${x}`],
    ['yaml', 'k: {{#hex}}{{x}}:{{/hex}}\n', `${x}:`],
    ['env', 'k={{#hex}}{{x}} {{x}}{{/hex}}\n', `${x} ${x}`],
    ['env', 'k={{#hex}}{"p":"{{x}}"}{{/hex}}\n', `{"p":"${x}"}`],
    ['yaml', `k: '{{#hex}}{"p":"{{x}}"}{{/hex}}'\n`, `{"p":"${x}"}`],
    ['shell', 'show k "$(cat <<E\n{{#hex}}u={{x}}\np={{x}}{{/hex}}\nE\n)"\n', `u=${x}\np=${x}`],
    ['yaml', "k: '{{#hex}}it''s {{x}}{{/hex}}'\n", `it's ${x}`],
    ['yaml', 'k: |-\n  {{#hex}}a\n    {{x}}{{/hex}}\n', `a\n  ${x}`],
    ['json', '"k": "{{#hex}}\\"\\n{{x}}{{/hex}}"', `"\n${x}`],
    ['shell', 'show k "{{#hex}}\\$ {{x}}{{/hex}}"', `$ ${x}`],
    ['xml', '<k>{{#hex}}&lt;{{x}}{{/hex}}</k>', `<${x}`],
    ['csv', 'k,"{{#hex}}""{{x}}{{/hex}}",z', `"${x}`],
  ])('in %s, the helper of %j gets what its text stands for', (format, source, text) => {
    expect(read(format, source)).toBe(hex(text));
  });

  it.each([
    ['yaml', 'k: {{#when x}}null{{else}}no{{/when}}\n', 'k: null\n'],
    ['yaml', 'k: {{#when x}}[{{x}}]{{/when}}\n', 'k: ["a: b"]\n'],
    ['yaml', '{{#when x}}\nk: {{x}}\n{{/when}}\n', 'k: "a: b"\n'],
    ['yaml', 'k: |\n{{#when x}}\n  {{x}}\n{{/when}}\n', 'k: |\n  a: b\n'],
    ['json', '[{{#when x}}{{x}}{{else}}null{{/when}}]', '["a: b"]'],
    ['shell', 'a {{#when no}}--b={{x}}{{/when}} c', 'a  c'],
    ['shell', 'a {{#when x}}{{shell x}}{{/when}}', "a 'a: b'"],
    ['shell', 'a "{{#when x}}$b/{{x}}{{/when}}"', 'a "$b/a: b"'],
    ['shell', '{{#when x}}A={{x}}{{/when}} b', "A='a: b' b"],
  ])('in %s, a helper that only chooses keeps the meaning of %j', (format, source, expected) => {
    expect(rendered(format, source, { x: 'a: b' })).toBe(expected);
  });
});

it.each(Object.keys(waitingWays))('an async helper gets plain text too, %s', async (way) => {
  const later = { hex: async (options) => hex(await options.fn({ x: Promise.resolve(x) })) + ': ' };
  const options = { dialect: 'handlebars', escape: 'auto:yaml', helpers: later };
  const template = waitingWays[way]('k: {{#hex}}{{x}}{{/hex}}\n', options);
  expect(await template.async({})).toBe(`k: "${hex(x)}: "\n`);
});

it.each([
  ['env', 'A={{#seen}}${B}/{{x}}{{/seen}}\n'],
  ['yaml', "a: {{#seen}}'b\n  {{x}}'{{/seen}}\n"],
  ['yaml', 'a: |\n{{#seen}}\n  {{x}}\n{{/seen}}\n'],
  ['yaml', 'a: >\n  b\n{{#seen}}\n  {{x}}\n{{/seen}}\n'],
])('in %s, the helper of %j, which can get no plain text, sees no mark', (format, source) => {
  const texts = [];
  const seen = (options) => (texts.push(options.fn({ x: 'c\\\nd' })), texts[0]);
  compile(source, { dialect: 'handlebars', escape: `auto:${format}`, helpers: { seen } })({});
  expect(texts).toEqual([expect.stringMatching(/^[\n -~]*c[\n -~]*d[\n -~]*$/)]);
});
