import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import * as acorn from 'acorn';
import { expect, test } from 'vitest';
import { precompile } from '../../src/index.js';
import { errorOf, loadModule, ways } from '../support/ways.js';

test.each([
  ['greeting.luigi', 'Hello %{name | uc}, you have %{count} message%{count | s}.'],
  [
    'enum.lina',
    'enum {\n{{#members:indent=1:l-s=,NEWLINE}}{{name}} = {{value:hex}}{{/members}}\n};',
  ],
  ['tree.mustache', '<h1>{{title}}</h1>{{>node}}'],
])('the code and types of %s are as reviewed', async (filename, source) => {
  const partials = { node: '<li>{{name}}{{#children}}{{>node}}{{/children}}</li>' };
  const { code, types } = precompile(source, { filename, partials });
  await expect(`${code}\n// ${filename}.d.ts\n${types}`).toMatchFileSnapshot(
    `__snapshots__/${filename}.txt`,
  );
});

test('a module imports only the helpers that it uses', () => {
  const importsOf = (source, dialect) =>
    precompile(source, { dialect })
      .code.match(/^import .*|\bflong\.\w+/gm)
      .join();
  expect(importsOf('%{a|uc}', 'luigi')).toContain('upperCase');
  expect(importsOf('%{a|uc}', 'luigi')).not.toMatch(/lowerCase|escape|hash/);
  expect(importsOf('%{a|hash md5}', 'luigi')).toMatch(
    /\{ ?md5 as \w+ ?} from "flong\/runtime\/hash"/,
  );
  expect(importsOf('{{#a}}{{b}}{{/a}}', 'mustache')).not.toMatch(/lambdas|findFill/);
});

test('the output is the same on every run, and holds no absolute path', () => {
  const partials = () => ({ filename: '/srv/site/parts/p.lina', source: '{{a:hex}}' });
  const run = () =>
    JSON.stringify(precompile('{{>p}}', { filename: '/srv/site/page.lina', partials }));
  expect(run()).toBe(run());
  expect(run()).toContain('parts/p.lina');
  expect(run()).not.toContain('/srv');
});

test('the source map leads from code to the tag, in a partial too', () => {
  const { code, map } = precompile('a\n {{>p}}', {
    filename: 'main.lina',
    partials: { p: '\n\n  {{b:uc}}' },
  });
  const lines = code.slice(0, code.lastIndexOf('upperCase(')).split('\n');
  const place = originalPositionFor(new TraceMap(map), {
    line: lines.length,
    column: lines.at(-1).length,
  });
  expect(place).toMatchObject({ source: 'p', line: 3, column: 2 });
});

test.each(['size', 'speed'])(
  'without the source, a section lambda says why it fails: %s',
  (optimize) => {
    const options = { dialect: 'mustache', format: 'cjs', sourceText: false, optimize };
    const render = loadModule(precompile('\n {{#a}}b{{/a}}', options).code);
    expect(render({ a: () => [1, 2] })).toBe('\n bb');
    for (const a of [(text) => text, (...args) => args[0], () => (text) => text])
      expect(errorOf(() => render({ a }))).toMatchObject({
        code: 'needs-source',
        line: 2,
        column: 2,
      });
  },
);

test('a module of a newer format says to upgrade', () => {
  const { code } = precompile('a', { dialect: 'lina', format: 'cjs' });
  const error = errorOf(() => loadModule(code.replace(/requireFormat\(\d/, 'requireFormat(99')));
  expect(error).toMatchObject({
    code: 'newer-format',
    message: expect.stringContaining('upgrade'),
  });
});

test('what a module cannot hold is refused, with advice', () => {
  expect(() => precompile('%{a|f}', { dialect: 'luigi', filters: ['f'] })).toThrow('filtersModule');
  expect(() => precompile('a', { dialect: 'luigi', escape: String })).toThrow(
    'cannot hold a function',
  );
  expect(() => precompile('a', { dialect: 'luigi', format: 'umd' })).toThrow('the option format');
  expect(() => precompile('{{>*a}}', { dialect: 'mustache', partials: () => '' })).toThrow(
    'can be listed',
  );
});

test.each([
  '");x("',
  "');x('",
  '`$x`',
  '\\',
  '*/x/*',
  '</script>',
  '<!--',
  '\u2028x',
  '//#sourceMappingURL=x',
  '__proto__',
])('%j stays data as a key, a filter, an argument or a file name', (word) => {
  const source = `${word}%{${word}|${word} ${word}}`;
  const options = {
    dialect: 'luigi',
    filename: `${word}\n`,
    filters: { [word]: (value, [arg]) => value + arg },
  };
  for (const prepare of Object.values(ways))
    expect(prepare(source, options)({ [word]: '=' })).toBe(`${word}=${word}`);

  const { code, types } = precompile(source, { ...options, filtersModule: word });
  const comments = [];
  acorn.parse(code, { ecmaVersion: 2022, sourceType: 'module', onComment: comments });
  expect(comments).toEqual([]);
  expect(code + types).not.toMatch(/<\/script|<!--|\u2028|sourceMappingURL/);
});
