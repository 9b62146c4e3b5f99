import { describe, expect, it } from 'vitest';
import { compile, render as renderOnce } from '../../src/index.js';
import { numberAsSpelt } from '../../src/node/data/numeral.js';
import { errorOf, inEveryWay } from '../support/ways.js';

const structure = { name: 'a b', ports: [80, '443'], on: true };

const prints = {
  json: [
    ['[{{x}}]', '3', '[3]'],
    ['[{{x}}]', '007', '["007"]'],
    ['[{{x}}]', undefined, '[null]'],
    ['[{{x}}]', numberAsSpelt(1.1, '1.10'), '[1.10]'],
    ['["{{x}}"]', '3', '["3"]'],
    ['[{{json x}}]', '3', '["3"]'],
    ['{{x}}', structure, '{"name": "a b", "ports": [80, "443"], "on": true}'],
    ['[{{#each x}}{{#if @index}},{{/if}}{{.}}{{/each}}]', ['a', 1], '["a",1]'],
    ['// {{x}}\n/* {{x}} */', '\n*/', '// \\n\\u002a\\/\n/* \\n\\u002a\\/ */'],
  ],
  toml: [
    ['a = {{x}}', structure, 'a = {name = "a b", ports = [80, "443"], on = true}'],
    ['a = {{json x}}', { b: 'c:null' }, 'a = {"b"="c:null"}'],
    ['a = {{x}}', -Infinity, 'a = -inf'],
    ['[servers.{{x}}]', 'eu-1', '[servers.eu-1]'],
    ['[servers.{{x}}]', 'a.b', '[servers."a.b"]'],
    ["a = '{{x}}'", 'C:\\a', "a = 'C:\\a'"],
    ["a = '{{x}}'", "it's", 'a = "it\'s"'],
  ],
  yaml: [
    ...['shop', 'a b', '1.2.3', '10.0.0.1', '--flag', 'http://a/b#c', '3', 'true'].map((x) => [
      'a: {{x}}',
      x,
      `a: ${x}`,
    ]),
    ...['007', '1.10', 'NO', 'null', '~', '', '22:22', '2026-01-31', 'a: b', '*a'].map((x) => [
      'a: {{x}}',
      x,
      `a: "${x}"`,
    ]),
    ['a: {{x}}', structure, 'a: {name: a b, ports: [80, "443"], "on": true}'],
    ['a: {{x}}', 1e21, 'a: 1.0e+21'],
    ['a: {{json x}}', 'b', 'a: "b"'],
    ['image: {{x}}:{{x}}  # b', 'a', 'image: a:a  # b'],
    ['image: {{x}}:{{x}}  # b', 'a #', 'image: "a #:a #"  # b'],
    ["a: '{{x}}'", "it's", "a: 'it''s'"],
    ["a: '\"{{x}}'", 'b\nc', 'a: "\\"b\\nc"'],
    ['a: |\n  {{x}}\nb: 1', 'c\n\nd', 'a: |\n  c\n\n  d\nb: 1'],
    ['- a: |\n    {{x}}\n  {{x}}: 1', ' c', '- a: |2\n     c\n  " c": 1'],
    ['a: |\n{{#each x}}\n  {{.}}\n{{/each}}\nb: 1', [' c', 'd\ne'], 'a: |2\n   c\n  d\n  e\nb: 1'],
    ['a: >\n  {{x}}\n', 'b\nc', 'a: >\n  b\n\n  c\n'],
    ['{{#each x}}\n{{@key}}: {{.}}\n{{/each}}', { no: 'a', b: 1 }, '"no": a\nb: 1\n'],
    ['a:{{#if x}} {{x}}{{/if}}\n', 'no', 'a: "no"\n'],
    ['a: {{x}} {{#unless x}}b{{/unless}}\n', 'c', 'a: c\n'],
    ['a: {{x}} {{#if x}}# b{{/if}}\n', 'c', 'a: c # b\n'],
    ['a: {{#if x}}{{x}}{{else}}null{{/if}}', [1], 'a: [1]'],
    ['a: {{x}}\n{{#if x}}\nb:\n{{/if}}\n{{#if x}}\n  - {{x}}\n{{/if}}', 'c', 'a: c\nb:\n  - c\n'],
    ['a: 1\n{{x}}:', 'no', 'a: 1\n"no":'],
    ['a:\n  b{{x}}:{{#if x}} 1{{/if}}\n', ' #', 'a:\n  "b #": 1\n'],
    ['# {{x}}\n', 'a\nb: 1', '# a b: 1\n'],
  ],
  env: [
    ['A={{x}}', 'a=1&b=2', "A='a=1&b=2'"],
    ['A={{x}}', 'a #b', "A='a #b'"],
    ['A={{x}}', 'a\nb', "A='a\nb'"],
    ['A="{{x}}"', 'C:\\new', "A='C:\\new'"],
    ['{{#each x}}{{@key}}={{.}}\n{{/each}}', { A: 1 }, 'A=1\n'],
  ],
  shell: [
    ['echo {{x}} {{shell x}}', "a'b", "echo 'a'\\''b' 'a'\\''b'"],
    ['echo "$HOME/{{x}}"', '$a', 'echo "$HOME/\\$a"'],
    ['echo $(({{x}} + 1))', '41', 'echo $((41 + 1))'],
  ],
  xml: [
    ['<a b="{{x}}">{{x}}</a>', '"<\n', '<a b="&quot;&lt;&#10;">"&lt;\n</a>'],
    [
      '<?xml version="{{x}}"?><!DOCTYPE a [<!ENTITY b "c">]><a>{{x}}</a>',
      '1.0',
      '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><a>1.0</a>',
    ],
  ],
  csv: [
    ['a,{{x}}', 'Smith, J', 'a,"Smith, J"'],
    ['a;b\n{{x}};c', 'Smith, J', 'a;b\nSmith, J;c'],
    ['a,{{x}}', '=1+1', "a,'=1+1"],
    ['a,{{x}}', '-5', 'a,-5'],
    ['a,=A{{x}}*2', 5, 'a,=A5*2'],
    ['{{x}}\n', '', '""\n'],
    ['{{#each x}}{{.}}{{#unless @last}},{{/unless}}{{/each}}', ['a,', '@'], `"a,",'@`],
  ],
};

inEveryWay('handlebars', (render) => {
  describe.each(Object.entries(prints))('in %s', (format, cases) => {
    it.each(cases)('%j with %j prints %j', (source, x, expected) => {
      expect(render(source, { x }, { escape: `auto:${format}` })).toBe(expected);
    });
  });

  it.each([
    ['json', '[{{x}}]', NaN],
    ['toml', 'a = {{x}}', null],
    ['toml', "a = '''{{x}}'''", "'''"],
    ['yaml', 'a: |\n  {{x}}', '\r'],
    ['env', 'A={{x}}', '\'"`#'],
    ['env', '{{x}}=1', 'A\nB'],
    ['shell', 'echo "{{x}}"', '\0'],
    ['shell', 'cat <<EOF\n{{x}}\nEOF', 'a\nEOF\nb'],
    ['shell', 'cat <<EOF\n{{x}}OF\nEOF', 'E'],
    ['shell', 'echo $(({{x}}))', 'a[$(b)]'],
    ['xml', '<a>{{x}}</a>', '\x01'],
    ['csv', 'a,=A{{x}}', '1+B1'],
  ])('in %s, %j cannot hold %j', (format, source, x) => {
    const error = errorOf(() => render(source, { x }, { escape: `auto:${format}` }));
    expect(error.code).toBe('unsafe-value');
    expect(error.frame.split('\n')[0].slice(error.frame.split('\n')[1].indexOf('^'))).toMatch(
      /^{{x}}/,
    );
  });

  it('refuses a newline that an indented partial would change', () => {
    const options = { escape: 'auto:shell', partials: { p: 'echo {{x}}\n' } };
    expect(render('  {{> p}}\n', { x: 'a' }, options)).toBe("  echo 'a'\n");
    expect(errorOf(() => render('  {{> p}}\n', { x: 'a\nb' }, options)).code).toBe('unsafe-value');
  });

  it('indents the values of a partial within a block scalar', () => {
    const options = { escape: 'auto:yaml', partials: { p: '{{x}}\n  {{x}}\n' } };
    expect(render('a: |\n  {{> p}}\nb: 1', { x: 'c\nd' }, options)).toBe(
      'a: |\n  c\n  d\n    c\n  d\nb: 1',
    );
  });
});

describe.each(['handlebars', 'mustache'])('%s', (dialect) => {
  inEveryWay(dialect, (render) => {
    it('nests YAML by recursion', () => {
      const partials = {
        node: '- name: {{name}}\n  kids:\n{{#kids}}\n    {{> node}}\n{{/kids}}\n',
      };
      const tree = [...'abc', 'no'].reduceRight((kids, name) => [{ name, kids }], [])[0];
      const lines = ['a', 'b', 'c', '"no"'].map((name, depth) =>
        `- name: ${name}\n  kids:\n`.replace(/^(?=.)/gm, '    '.repeat(depth)),
      );
      expect(render('{{> node}}', tree, { escape: 'auto:yaml', partials })).toBe(lines.join(''));
    });

    it('takes a condition in a loop for its separator', () => {
      const data = { x: [{ v: 'a,' }, { v: 'b', last: true }] };
      expect(render('[{{#x}}{{v}}{{^last}}, {{/last}}{{/x}}]', data, { escape: 'auto:yaml' })).toBe(
        '["a,", b]',
      );
    });
  });
});

it.each([
  ['json', '[1{{x}}]', /whole value/],
  ['json', '["\\\\{{x}}"]', /backslash/],
  ['toml', 'a = {{x}}.5', /whole value/],
  ['yaml', 'a: b\n  {{x}}\n', /one line/],
  ['yaml', 'a: {{x}}\n  b\n', /one line/],
  ['yaml', 'a: &{{x}} b', /anchor/],
  ['yaml', 'a: |\n{{x}}\n', /indented/],
  ['yaml', 'a: "b"{{x}}', /closing quote/],
  ['env', 'A="b"{{x}}', /closing quote/],
  ['shell', 'echo `echo {{x}}`', /backticks/],
  ['shell', 'echo "${{x}}"', /variable/],
  ['shell', "echo $'{{x}}'", /shells differ/],
  ['shell', 'cat <<{{x}}', /here-document/],
  ['xml', '<{{x}}>', /only in text/],
  ['xml', '<a b={{x}}>', /only in text/],
  ['csv', '{{#if a}}b,{{c}}{{/if}}{{x}}', /cuts this cell/],
])('in %s, refuses %j', (format, source, message) => {
  const error = errorOf(() => compile(source, { dialect: 'handlebars', escape: `auto:${format}` }));
  expect(error.code).toBe('unsafe-place');
  expect(error.reason).toMatch(message);
  expect(error.column).toBe(source.split('\n')[error.line - 1].indexOf('{{x}}') + 1);
});

it('leaves the text of other template languages alone, and reads a default as a number', () => {
  const source = 'replicas: %%N(3)%%\nrun: echo ${{ a }} $VAR %%X%%\n';
  expect(renderOnce(source, { x: 'b' }, { filename: 'ci.yaml.thot', escape: 'auto' })).toBe(
    'replicas: 3\nrun: echo ${{ a }} $VAR b\n',
  );
});

it("prints Lina's booleans as the format spells them", () => {
  expect(
    renderOnce('[{{x}}, "{{x}}"]', { x: true }, { dialect: 'lina', escape: 'auto:json' }),
  ).toBe('[true, "True"]');
});

it('oneline keeps a value on one line', () => {
  expect(
    renderOnce('Subject: %{x | oneline}.', { x: 'a  b\r\n Bcc: c\n' }, { dialect: 'luigi' }),
  ).toBe('Subject: a  b Bcc: c.');
});
