import { expect, test } from 'vitest';
import { bin, project } from '../support/project.js';

function findings(files, flags = '') {
  const { status, stdout } = project(files).flong(`check t --json ${flags}`);
  return [
    status,
    ...JSON.parse(stdout).map(
      (each) => `${each.severity} ${each.code} ${each.filename}:${each.line}:${each.column}`,
    ),
  ];
}

test('sound templates pass', () => {
  const { flong } = project({
    't/a.lina': '{{a:f}}{{>b}}',
    't/b.lina': '',
    'f.js': 'export function f() {}; throw 1;',
  });
  expect(flong('check t --filters f.js')).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Checked 2 templates: 0 errors, 0 warnings.\n',
  });
});

test('it finds every fault, once', () => {
  const files = {
    't/a.lina': '{{a:nope}}{{>b}}\n{{>none}}{{#open}}',
    't/b.lina': '{{}}',
    't/c.mustache': '{{>none}}',
  };
  expect(findings(files)).toEqual([
    1,
    'error unknown-filter t/a.lina:1:1',
    'error unclosed-block t/a.lina:2:10',
    'error invalid-tag t/b.lina:1:1',
    'error missing-partial t/a.lina:2:1',
    'error missing-partial t/c.mustache:1:1',
  ]);
});

test('with data, it finds each name that is lacking', () => {
  const files = {
    't/a.mustache': '{{x}}{{#list}}{{>row}}{{/list}}{{y}}',
    't/row.mustache': '{{id}}{{z}}',
    'd.yaml': 'list: [{ id: 1 }, { id: 2 }]',
  };
  expect(findings(files, '--data d.yaml')).toEqual([
    1,
    'error unknown-key t/a.mustache:1:1',
    'error unknown-key t/row.mustache:1:7',
    'error unknown-key t/a.mustache:1:32',
  ]);
});

test('a likely slip is only a warning', () => {
  const files = { 't/a.thot': '%%name%% 100%% ${{ github.sha }}', 't/b.luigi': '%{a} %{a b}' };
  expect(findings(files)).toEqual([
    0,
    'warning likely-slip t/a.thot:1:1',
    'warning likely-slip t/b.luigi:1:6',
  ]);
});

test('a folder without templates is an error', () => {
  expect(project({ 't/a.txt': '' }).flong('check t')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no templates'),
  });
});

test("Handlebars' tags in Mustache get a warning, from check and from build", () => {
  const tags = ['{{else}}', '{{@index}}', '{{a | money}}', '{{../a}}', '{{@type}}{{First Name}}'];
  const files = { 't/a.mustache': tags.join('\n') };
  expect(findings(files)).toEqual([
    0,
    ...[1, 2, 3, 4].map((line) => `warning likely-slip t/a.mustache:${line}:1`),
  ]);
  const { status, stderr } = project({ 't/a.mustache': '{{#if a}}{{/if}}' }).flong(
    'build t -o out',
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('The Handlebars dialect has these'),
  ]);
});

test('a folder is listed once, however many includes are missing, and each gets its hint', () => {
  const numbers = Array.from({ length: 300 }, (_, index) => index);
  const { node } = project({
    ...Object.fromEntries(numbers.map((n) => [`t/d${n % 7}/page${n}.mustache`, `{{>pgae${n}}}`])),
    'count.cjs': `const fs = require('fs'), real = fs.readdirSync; let count = 0;
      fs.readdirSync = (...args) => (count++, real(...args));
      process.on('exit', () => console.log(count));`,
  });
  const { stdout, stderr } = node(['-r', './count.cjs', bin('flong'), 'check', 't']);
  expect(Number(stdout)).toBe(16);
  for (const n of numbers) expect(stderr).toContain(`"pgae${n}". Did you mean "page${n}"?`);
});

test('a missing helper or partial is reported once, with its count and what would supply it', () => {
  const { flong } = project({
    'theme/a.hbs': '{{> card}}{{#is a}}{{/is}}\n{{> icons/rss}}{{> card}}{{get b}}',
    'theme/b.hbs': '{{> card}}{{#is b}}{{/is}}{{uppre c}}',
    'theme/partials/card.hbs': '',
    'theme/partials/icons/rss.hbs': '',
  });
  const lines = (command) =>
    flong(command)
      .stderr.split('\n')
      .filter((line) => /^(\S| {2}the)/.test(line));
  expect(lines('check theme')).toEqual([
    'theme/a.hbs:1:1: no template to include for "card"',
    '  the first of 3 uses',
    'theme/a.hbs:2:1: no template to include for "icons/rss"',
    'theme/a.hbs:1:11: warning: missing helper "is". Only a function in the data could answer it.',
    '  the first of 2 uses',
    'theme/a.hbs:2:26: warning: missing helper "get". Only a function in the data could answer it.',
    'theme/b.hbs:1:27: warning: missing helper "uppre". Did you mean "upper"?',
    'Of the missing partials, theme/partials has 2. Add --partials theme/partials, or put "partials": ["theme/partials"] in flong.config.json.',
    'If your application registers the missing helpers, put "knownHelpers": ["get", "is"] in flong.config.json. "flong init" writes that file.',
    'Checked 4 templates: 2 errors, 3 warnings.',
  ]);
  expect(flong('check theme --partials theme/partials').status).toBe(0);
  expect(JSON.parse(flong('check theme --json').stdout)).toHaveLength(8);
});

test('a folder of partials is found beside the one that is checked', () => {
  const { flong } = project({ 'views/a.mustache': '{{>b}}', 'parts/b.mustache': '' });
  expect(flong('check views').stderr).toContain('Add --partials parts,');
});

test('a block that no parent has gets a warning', () => {
  const files = {
    't/a.mustache': '{{<b}}{{$body}}{{/body}}{{$foot}}{{/foot}}\n{{$bdy}}{{/bdy}}{{/b}}',
    't/b.mustache': '{{$body}}{{/body}}{{>c}}',
    't/c.mustache': '{{$foot}}{{/foot}}',
  };
  expect(findings(files)).toEqual([0, 'warning likely-slip t/a.mustache:2:1']);
});
