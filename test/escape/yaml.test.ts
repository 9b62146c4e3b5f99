import fc from 'fast-check';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { compile, render as renderOnce } from '../../src/index.js';
import { parseData } from '../../src/node/data/index.js';
import { runs } from '../support/arbitraries.js';
import {
  composeService,
  hasCompose,
  hasKubectl,
  kubectlData,
  readers,
} from '../support/readers.js';
import { withWarnings } from '../support/warnings.js';
import { errorOf, inEveryWay, ways } from '../support/ways.js';

const options = { dialect: 'handlebars', escape: 'auto:yaml' };

describe('a folded scalar', () => {
  const value = fc
    .array(fc.constantFrom('a', ' ', '\t', '\n', '#'), { maxLength: 3 })
    .map((list) => list.join(''));
  const line = fc.constantFrom(
    'b',
    '{{x}}',
    '{{y}}',
    '{{x}} b',
    'b {{y}}',
    '{{x}}{{y}}',
    '',
    '  {{x}}b',
  );

  it('folds as the template does, whatever its values', () => {
    const header = fc.constantFrom('>-', '>2-', '>- # c');
    fc.assert(
      fc.property(
        header,
        fc.array(line, { maxLength: 4 }),
        value,
        value,
        fc.boolean(),
        (header, lines, x, y, isInBlock) => {
          const written = ['{{y}}', ...lines, 'z'].map((each) => `    ${each}\n`);
          const body = written.map((each, index) =>
            isInBlock && index > 0 ? `{{#if on}}\n${each}{{/if}}\n` : each,
          );
          const source = `- a: ${header}\n${body.join('')}  {{on}}: 1\n`;
          const render = ways.interpreted(source, options);
          const [plain] = load(render({ x: 'X', y: 'Y', on: 'k' }));
          const expected = plain.a.replace(/[XY]/g, (name) => (name === 'X' ? x : y));
          const text = render({ x, y, on: 'k' });
          for (const read of readers.yaml)
            expect(read(text), text).toEqual([{ a: expected, k: 1 }]);
        },
      ),
      runs(500),
    );
  });
});

inEveryWay('handlebars', (render) => {
  const yaml = (source, data, partials?) => render(source, data, { ...options, partials });

  it('an empty value does not split a folded command', () => {
    const command = 'a: >-\n  run\n{{#each x}}\n  {{.}}\n{{/each}}\n  now\n';
    const data = { x: ['-a', '', '-b'] };
    expect(load(yaml(command, data)).a).toBe('run -a  -b now');
    expect(load(yaml('b:\n  {{> p}}\n', data, { p: command })).b.a).toBe('run -a  -b now');
  });

  it.each([
    ['a: "b\n  {{x}}\n  c"', {}],
    ['{{> p}}\n  {{x}}\n  c\n', { p: 'a: >\n  b\n' }],
  ])('%j refuses an empty value, which would break its line', (source, partials) => {
    expect(load(yaml(source, { x: 'x' }, partials)).a.trim()).toBe('b x c');
    expect(errorOf(() => yaml(source, { x: '' }, partials)).code).toBe('unsafe-value');
  });

  const numbers = '0644, 01234, +15550100, 01443e5, 1e3, 0xFF, 0o17, .5, 1.10, -.inf';
  const typed = parseData({ name: 'a.yaml', text: `list: [${numbers}]` });

  it('prints a number as its data file spelt it', () => {
    expect(yaml('{{list}}', typed)).toBe(`[${numbers}]`);
    expect(yaml('a: {{list.[0]}}', typed)).toBe('a: 0644');
  });
});

it.each([
  ['json', '0644', '644', 1],
  ['json', '+1', '1', 1],
  ['json', '1.10', '1.10', 0],
  ['toml', '0644', '644', 1],
  ['toml', '+1', '+1', 0],
  ['toml', '0xFF', '0xFF', 0],
])('%s prints the number %s as %s, with %i warnings', (format, spelling, expected, count) => {
  const data = parseData({ name: 'a.yaml', text: `x: [${spelling}]` });
  const source = format === 'toml' ? 'a = {{x}}' : '{{x}}';
  const template = compile(source, { ...options, escape: `auto:${format}` });
  const { result, warnings } = withWarnings(() => template(data));
  expect([result, warnings.length]).toEqual([source.replace('{{x}}', `[${expected}]`), count]);
});

it.each([
  'labels:\n  {{x}}\n  a: b\n',
  'labels:\n  {{x}} # c\n\n  # d\n  a: b\n',
  'items:\n  {{x}}\n  - a\n',
  '- {{x}}\n  a: b\n',
  'a: {{x}}\n  b: c\n',
  '{{x}}\na: b\n',
])('refuses %j, which would not parse, and names both lines', (source) => {
  const { reason, line } = errorOf(() => compile(source, options));
  const lines = source.split('\n');
  expect(lines[line - 1]).toContain('{{x}}');
  expect(reason).toMatch(new RegExp(`no keys or items .* line ${lines.length - 1}\\.$`));
});

it.each(['a:\n  {{x}}\nb: 1', '{{x}}\n---\nb: 1', '- {{x}}\n- b', 'a:\n- {{x}} # c\nb:\n  c: 1'])(
  '%j parses',
  (source) => {
    const documents = renderOnce(source, { x: { c: 1 } }, options).split('---');
    expect(documents.map((text) => typeof load(text))).toEqual(documents.map(() => 'object'));
  },
);

it.skipIf(!hasKubectl())('kubectl reads text that looks like a number as text', () => {
  const text = fc
    .array(fc.constantFrom(...'01_eE.+-xob:,'), { minLength: 1, maxLength: 5 })
    .map((list) => list.join(''));
  const texts = ['5E_1', '+_1', '0_x1', ...fc.sample(text, { seed: 1, numRuns: 5000 })];
  const x = texts.filter((each) => `${+each}` !== each);
  expect(kubectlData(renderOnce('data: {{x}}', { x }, options))).toEqual(x);
});

describe('a Compose file', () => {
  const x = 'pa$word ${B} $$ $';
  const service = (lines, data = { x }) =>
    renderOnce(
      `services:\n  a:\n    image: a\n    labels:${lines.replaceAll('\n', '\n      ')}`,
      data,
      {
        dialect: 'handlebars',
        escape: 'auto',
        filename: 'compose.yaml.hbs',
      },
    );

  it.skipIf(!hasCompose()).each([
    ['\nk: {{x}}', { k: x }],
    ['\nk: "{{x}}" # {{x}}', { k: x }],
    ["\nk: '$HOST/{{x}}'", { k: `h/${x}` }],
    ['\nk: $${{x}}{{x}}', { k: `$${x}${x}` }],
    ['\nk: |-\n  {{x}}', { k: x }],
    ['\nk: >-\n  {{x}}\n  {{x}}', { k: `${x} ${x}` }],
    ['\nk: {{json x}}', { k: x }],
    ['\n- k={{x}}', { k: x }],
    ['\n{{x}}: a', { [x]: 'a' }],
    ['\n"{{x}}-{{x}}": a', { [`${x}-${x}`]: 'a' }],
    [' {{map}}', { $k: x, '$"': 'a"$b' }],
    [' {{json map}}', { $k: x, '$"': 'a"$b' }],
    ['\nk: ${NONE:-{{word~}} }', { k: 'a$b' }],
    ['\nk: ${{name}}', { k: 'h' }],
  ])('gives Compose the values of %j', (lines, expected) => {
    const data = { x, map: { $k: x, '$"': 'a"$b' }, word: 'a$b', name: 'HOST' };
    expect(composeService(service(lines, data)).labels).toEqual(expected);
  });

  it.each(['\nk: ${{x}}', '\nk: $HOST{{x}}', '\nk: ${A:-{{x~}} }'])(
    'refuses a value that would change the variable of %j',
    (lines) => {
      expect(errorOf(() => service(lines)).code).toBe('unsafe-value');
    },
  );

  it.each([
    ['docker-compose.prod.yml.thot', '$$a'],
    ['a/compose.override.yaml.thot', '$$a'],
    ['composer.yaml.thot', '$a'],
  ])('is told by a name such as %s', (filename, expected) => {
    expect(renderOnce('%%X%%', { x: '$a' }, { filename, escape: 'auto' })).toBe(expected);
  });
});

it.each([
  ['{{#if v}}--v{{/if}}', 'run  --x', 'run --v --x'],
  ['{{#if v}}--v {{v.[0]}}{{/if}} --y', 'run  --y --x', 'run --v a --y --x'],
  ['{{#each v}}{{this}}{{/each}}', 'run  --x', 'run a --x'],
  ['{{#if v}}\n  --v\n  {{/if}}', 'run --x', 'run --v --x'],
])('a folded command stays one line around %j', (line, without, withValue) => {
  for (const way of Object.values(ways)) {
    const template = way(`c: >-\n  run\n  ${line}\n  --x\nd: 1\n`, options);
    expect(load(template({ v: [] }))).toEqual({ c: without, d: 1 });
    expect(load(template({ v: ['a'] }))).toEqual({ c: withValue, d: 1 });
  }
});

it('warns of a value that Compose would take for a variable, and of a number that json respells', () => {
  const warningsOf = (source, data) =>
    withWarnings(() => renderOnce(source, data, { ...options, escape: 'auto:compose' })).warnings;
  expect(warningsOf('p: US${{v}}\n', { v: 'abc' })).toHaveLength(1);
  expect(warningsOf('p: US$${{v}}\n', { v: 'abc' })).toEqual([]);
  expect(
    warningsOf('p: {{json v}}\n', parseData({ name: 'd.yaml', text: 'v: [0644]' })),
  ).toHaveLength(1);
});
