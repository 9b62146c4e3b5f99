import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mappedProject, tsc7 } from '../support/typescript.js';
import { orderHeads, shop, shopOptions } from './shop.js';

const placesOf = (errors) => errors.map((error) => /^[^:]+:\d+/.exec(error)?.[0] ?? error);

test('an import is typed by the comment, or else by what the template reads', () => {
  const errors = mappedProject({
    ...shop,
    'hello.luigi': 'Hello %{name}',
    'port.thot': '%%PORT(80)%%',
    'code.lina': '{{code:hex}}',
    'upper.handlebars': '{{! @data { a: string } }}{{a}}',
    'main.ts': `import line, { type Data } from './line.hbs';
import hello from './hello.luigi';
import port from './port.thot';
import code from './code.lina';
import other from './upper.handlebars';
const data: Data = { title: '', price: 1, tags: [] };
export const right: string[] = [line(data), hello({ name: 1 }), port(), code({ code: 1 }), other({ a: '' })];
line({ title: '' });
line();
hello({});
code({ code: 'x' });
line.bytes(data);`,
  }).errors();
  expect(placesOf(errors)).toEqual([8, 9, 10, 11, 12].map((line) => `main.ts:${line}`));
});

test('a renamed field is an error in each template that reads it', () => {
  const { errors, write } = mappedProject({
    'user.ts': 'export interface User { name: string }',
    'a.hbs': "{{! @data import('./user').User }}\nDear {{name}},",
    'mail/b.mustache': "{{! @data import('../user.js').User }}\r\n\r\nDear {{name}},",
    'c.lina': "\ufeff{{-- @data\n  import('./user').User\n--}}\nDear {{name}},",
  });
  expect(errors()).toEqual([]);
  write({ 'user.ts': 'export interface User { fullName: string }' });
  expect(errors()).toEqual(
    ['a.hbs:2:8', 'c.lina:4:8', 'mail/b.mustache:3:8'].map(
      (place) => `${place}: Property 'name' does not exist on type 'User'.`,
    ),
  );
});

test("Flong's own errors come once, at their place, and hide no others", () => {
  const errors = mappedProject(
    {
      'main.ts':
        "import page from './views/page.hbs';\nexport const length: string = page().length;",
      'views/page.hbs': '{{> row}}{{> absent}}\n{{> note.txt}}',
      'views/row.hbs': '\n {{#if a}}',
      'views/note.txt': '{{/if}}',
    },
    undefined,
  ).errors();
  expect(errors).toEqual([
    expect.stringMatching(/^main.ts:2:14: Type 'number'/),
    expect.stringMatching(/^views\/page.hbs:1:10: .*"absent"/),
    expect.stringMatching(/^views\/page.hbs:2:1: .*note.txt:1:1: /),
    expect.stringMatching(/^views\/row.hbs:2:2: block "if" is never closed/),
  ]);
});

test('a wrong type or path in the comment is an error there', () => {
  const errors = mappedProject({
    ...shop,
    'a.hbs': "{{! @data import('./order').Ordr }}{{id}}",
    'b.hbs': "{{! @data import('./nowhere.js').Order }}{{id}}",
    'c.hbs': '{{! @data the order to show }}{{id}}',
  }).errors();
  expect(errors).toEqual([
    expect.stringMatching(/^a.hbs:1:29: .*no exported member/),
    expect.stringMatching(/^b.hbs:1:\d+: Cannot find module/),
    expect.stringMatching(/^c.hbs:1:11: .*@data/),
  ]);
});

test('partials are found as the plugins find them', () => {
  const files = {
    'views/page.hbs': '{{> parts/a}}',
    'views/parts/a.hbs': '{{> parts/b}}{{> ../top}}',
    'views/parts/b.hbs': '',
    'views/top.hbs': '',
  };
  expect(mappedProject(files).errors()).toEqual([]);
  const apart = { 'pages/page.hbs': '{{> b}}', 'parts/b.hbs': '' };
  expect(placesOf(mappedProject(apart).errors())).toEqual(['pages/page.hbs:1']);
  expect(mappedProject(apart, { partials: './parts' }).errors()).toEqual([]);
});

test('a dynamic name is checked, and what it may include is not', () => {
  const errors = mappedProject({
    'order.ts': shop['order.ts'],
    'line.hbs': shop['line.hbs'],
    'a.hbs': `${orderHeads.hbs}{{> (lookup this "note")}}\n{{> (nope)}}`,
    'a.mustache': `${orderHeads.mustache}{{> *note}}\n{{> *nope}}`,
  }).errors();
  expect(placesOf(errors)).toEqual(['a.hbs:3', 'a.mustache:3']);
});

test('the options are those of the plugins, and a wrong one is an error', () => {
  const files = {
    'a.mustache': '[[! @data { a: string } ]]\n[[b]]',
    'main.ts': "import a from './a.mustache';\na.bytes({ a: '' });",
  };
  expect(
    placesOf(mappedProject(files, { delimiters: ['[[', ']]'], optimize: 'speed' }).errors()),
  ).toEqual(['a.mustache:2']);
  expect(mappedProject({ 'a.hbs': '' }, { helper: 'x', filters: './none.js' }).errors()).toEqual([
    expect.stringMatching(
      /^tsconfig.json:\d+:\d+: .*unknown option "helper". Did you mean "helpers"/,
    ),
    expect.stringMatching(/^tsconfig.json:\d+:\d+: .*filters must be a path/),
  ]);
});

test('where a missing key is an error, an optional one needs a block around it', () => {
  const errors = mappedProject(
    { 'a.hbs': '{{! @data { a?: string } }}\n{{#if a}}{{a}}{{/if}}\n{{a}}' },
    { strict: true },
  ).errors();
  expect(placesOf(errors)).toEqual(['a.hbs:3']);
});

test.each([
  ['commonjs', { module: 'nodenext', verbatimModuleSyntax: false }],
  ['module', { module: 'preserve', declaration: true, isolatedModules: true, skipLibCheck: true }],
  ['module', { strict: false, noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: false }],
])('a package of type %s works with %j', (type, compilerOptions) => {
  const files = {
    ...shop,
    'package.json': JSON.stringify({ type }),
    'a.hbs': `${orderHeads.hbs}{{#each lines}}{{> line}}{{euros price}}{{/each}}{{gift.title}}{{note}}\n{{nope}}`,
    'main.ts': "import line from './line.hbs';\nline({ title: '', price: 1, tags: [] });",
  };
  expect(placesOf(mappedProject(files, shopOptions, compilerOptions).errors())).toEqual([
    'a.hbs:3',
  ]);
});

test('the mapper runs no code of the user, and takes none from a template', () => {
  // As code, this would declare a global, and `main.ts` would compile.
  const code = ';} declare global { var leaked: 1 } {';
  const names = ['"', "'", '`', '\\', '\\"', '*/', '\u2028', '\n', '${'].map(
    (start) => `${start})${code}`,
  );
  const { errors, has } = mappedProject(
    {
      'helpers.js':
        "import fs from 'node:fs';\nfs.writeFileSync('ran', '');\nexport const a = () => 1;",
      'a.hbs': `{{! @data any }}${names.map((name) => `${name} {{[${name}]}}{{a [${name}]=1}}{{! ${name} }}`).join('')}{{a '"${code}'}}`,
      'b.hbs': names.map((name) => `{{[${name}]}}`).join(''),
      'c.hbs': '{{!-- @data any); declare global { var leaked: 1 } type A = (any --}}',
      'd.hbs': '{{!-- @data any /* --}}',
      'main.ts': 'export const seen = leaked;',
    },
    { helpers: './helpers.js' },
  );
  expect(errors()).toEqual([
    expect.stringMatching(/^c.hbs:1:13: .*@data/),
    expect.stringMatching(/^d.hbs:1:13: .*@data/),
    "main.ts:1:21: Cannot find name 'leaked'.",
  ]);
  expect(has('ran')).toBe(false);
});

test('a loop over an async iterable is an error that says so', () => {
  const type = '@data { a: AsyncIterable<string> & { uri: string }; b: string[] }';
  const errors = mappedProject({
    'a.hbs': `{{! ${type} }}{{a.uri}}{{#each b}}{{/each}}\n{{#each a}}{{/each}}\n{{#a}}{{/a}}`,
    'a.lina': `{{-- ${type} --}}\n{{#a}}{{/a}}`,
    'a.mustache': `{{! ${type} }}\n{{#a}}{{/a}}`,
  }).errors();
  expect(placesOf(errors)).toEqual(['a.hbs:2', 'a.hbs:3', 'a.lina:2', 'a.mustache:2']);
  for (const error of errors) expect(error).toContain('this async iterable');
});

test.each([['--incremental'], ['-b']])('tsc %s sees a partial come, break and go', (flag) => {
  const { node, write, path } = mappedProject({
    'page.hbs': '{{> row}}{{> note.txt}}',
    'note.txt': '',
  });
  const errors = () => node([tsc7, flag, '--runExternalCode', '--pretty', 'false']).stdout;
  expect(errors()).toContain('"row"');
  write({ 'row.hbs': '' });
  expect(errors()).toBe('');
  write({ 'note.txt': '{{/if}}' });
  expect(errors()).toContain('note.txt:1:1');
  write({ 'note.txt': '' });
  expect(errors()).toBe('');
  rmSync(path('row.hbs'));
  expect(errors()).toContain('"row"');
});

test('with the option async, a template is checked against what its data resolves to', () => {
  const type =
    '{ user: Promise<{ name: string }>; rows: AsyncIterable<{ id: number }>; tags: string[] }';
  const files = {
    'a.hbs': `{{! @data ${type} }}{{user.name}}{{#each rows}}{{id}}{{/each}}{{shout user.name}}{{rows.length}}
{{user.nmae}}
{{#each rows}}{{idd}}{{/each}}
{{#with (find 1)}}{{title}}{{titel}}{{/with}}`,
    'b.mustache': `{{! @data ${type} }}{{#user}}{{name}}{{/user}}{{#rows}}{{id}}{{/rows}}`,
    'helpers.ts': `export const shout = async (text: string) => text;
export const find = async (id: number) => ({ title: \`\${id}\` });`,
    'main.ts': `import page from './a.hbs';
import { compile } from 'flong';
async function* rows() { yield { id: 1 }; }
const user = Promise.resolve({ name: 'a' });
export const text: Promise<string> = page.async({ user, rows: rows(), tags: [Promise.resolve('a')] });
export const response = new Response(page.stream({ user: { name: 'a' }, rows: [], tags: [] }, { signal: AbortSignal.abort() }));
export const plain: string = page({ user: { name: 'a' }, rows: [{ id: 1 }], tags: [] });
export const sent = new Response(compile<{ a: string[] }>('').stream(Promise.resolve({ a: Promise.resolve(['a']) })));
page({ user, rows: [], tags: [] });
page({ user: { name: 'a' }, rows: rows(), tags: [] });
void page.async({ user: Promise.resolve({ name: 1 }), rows: rows(), tags: [] });`,
  };
  const errors = mappedProject(
    files,
    { async: true, helpers: 'helpers.ts' },
    { lib: ['es2022', 'dom'] },
  ).errors();
  expect(placesOf(errors)).toEqual([
    'a.hbs:2',
    'a.hbs:3',
    'a.hbs:4',
    'main.ts:9',
    'main.ts:10',
    'main.ts:11',
  ]);
});
