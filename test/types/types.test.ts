import { expect, test } from 'vitest';
import { precompile, render } from '../../src/index.js';
import { project } from '../support/project.js';

/** For each template: data that must pass `tsc`, and data that must not. */
const cases = {
  'flat.lina': [
    '{{name}} {{id:hex}}',
    [`{ name: 'a', id: 1n }`, '{}', ''],
    [`{ nmae: 'a' }`, `{ id: '1' }`],
  ],
  'blocks.lina': [
    '{{#items}}{{label}}{{size:hex}}{{/items}}',
    [
      `{ items: [{ label: 'a', size: 1 }] }`,
      `{ label: 'outer', size: 1, items: [{}, 'text', null] }`,
      '{ items: new Set([{ size: 1 }]) }',
      '{ items: { size: 1 } }',
      '{ items: true }',
      '{ items: [new Item()] }',
      '{ items: wider }',
    ],
    [`{ items: [{ lable: 'a' }] }`, `{ items: [{ size: 'big' }] }`],
  ],
  'path.lina': [
    '{{a.b.c:hex}}{{list.[0]}}',
    ['{ a: { b: { c: 1 } }, list: [1] }'],
    ['{ a: { b: { d: 1 } } }'],
  ],
  'keys.luigi': [
    '%{a} %{b.c} %{user | key name}',
    [`{ a: null, 'b.c': 1, user: { name: 'a' } }`],
    ['', `{ a: 1, user: { name: 'a' } }`, `{ a: 1, 'b.c': 1, user: {} }`],
  ],
  'tokens.thot': [
    '%%HOST%% %%PORT(80)%%',
    [`{ host: 'a' }`, `{ HOST: 'a', port: 1 }`],
    [`{ hots: 'a' }`],
  ],
  'tree.mustache': [
    '{{name}}{{#kids}}{{>tree}}{{/kids}}',
    [`{ name: () => 'a', kids: [{ kids: [{ name: 'b' }] }] }`, '{ kids: (text: string) => text }'],
    [`{ kids: [{ kids: [{ nmae: 'b' }] }] }`],
  ],
  'dynamic.mustache': ['{{>*kind}}', [`{ kind: 'tree', name: 'a' }`], []],
  'odd.luigi': ['%{"*/\\} %{constructor}', [`{ '"*/\\\\': 1, constructor: 1 }`], []],
};

test.each(['esm', 'cjs'])(
  'the types of %s modules accept valid data, and refuse slips',
  (format) => {
    const entries = Object.entries(cases);
    const { flong, write, typeErrors } = project(
      Object.fromEntries(entries.map(([name, [source]]) => [`v/${name}`, source])),
    );
    expect(flong(`build v --out out --format ${format}`).status).toBe(0);
    const calls = entries.flatMap(([name, [, valid, invalid]]) => [
      ...valid.map((data) => `all['${name}'](${data});`),
      ...invalid.map((data) => `// @ts-expect-error\nall['${name}'](${data});`),
    ]);
    write({
      'use.ts': `import all from './out/index.js';
      import flat, { type Data } from './out/flat.lina.js';
      const text: string = flat({ id: 1 } satisfies Data);
      class Item { other = 1; get size() { return 1; } }
      const wider = [{ unrelated: 1 }];
      ${calls.join('\n')}`,
    });
    expect(typeErrors(['use.ts'])).toEqual([]);
  },
);

test('the API is typed', () => {
  const { typeErrors } = project({
    'use.ts': `import { compile } from 'flong';
      import { Template } from 'flong/thot';
      const greet = compile<{ name: string }>('', { dialect: 'luigi', filters: { f: (text: string) => text } });
      greet({ name: 'Ada' });
      // @ts-expect-error
      greet();
      // @ts-expect-error
      compile('', { dialect: 'jinja' });
      const template = new Template({ list_token: ['name'], template_content: '' });
      template.name = template.output;
      // @ts-expect-error
      template.other = '';`,
  });
  expect(typeErrors(['use.ts'])).toEqual([]);
});

test('flong/mustache has the type names of @types/mustache', () => {
  const use = `import Mustache, { type RenderOptions, type TemplateSpans, type PartialsOrLookupFn } from 'flong/mustache';
    const tags: Mustache.OpeningAndClosingTags = ['<', '>'];
    const options: RenderOptions = { tags, escape: (text: string) => text };
    const partials: PartialsOrLookupFn = () => undefined;
    export const spans: TemplateSpans = Mustache.parse(Mustache.render('', {}, partials, options), tags);`;
  expect(project({ 'a.mts': use, 'a.cts': use }).typeErrors(['a.mts', 'a.cts'])).toEqual([]);
});

test('a built module takes the declared type, under every setting of TypeScript', () => {
  const { flong, typeErrors } = project({
    'src/order.ts': 'export interface Order { id: number }',
    'src/mail/a.hbs': "{{! @data import('../order').Order }}{{id}}",
    'src/mail/b.lina': "{{-- @data { orders: import('../order.js').Order[] } --}}",
    'use.ts': `import a from './out/deep/a.hbs.js';
      import b from './out/deep/b.lina.js';
      a({ id: 1 }) + b({ orders: [{ id: 1 }] });
      // @ts-expect-error
      a({});
      // @ts-expect-error
      b({ orders: [{ id: '1' }] });`,
  });
  expect(flong('build src/mail --out out/deep').status).toBe(0);
  expect([...typeErrors(['use.ts']), ...typeErrors(['use.ts'], 'preserve')]).toEqual([]);
});

test('precompile writes the declared type, and rendering ignores the comment', () => {
  const source = "{{! @data import('./order').Order }}\n{{id}}";
  for (const dialect of ['handlebars', 'mustache']) {
    expect(precompile(source, { dialect }).types).toContain('type Data = import("./order").Order;');
    expect(render(source, { id: 1 }, { dialect })).toBe('1');
  }
});

test('inferred types are named after their blocks', () => {
  const { types } = precompile(
    '{{#order_lines}}{{title}}{{/order_lines}}{{customer.name}}{{data.a}}',
    { dialect: 'lina' },
  );
  expect(types.match(/(?<=interface )\w+/g).sort()).toEqual([
    'Customer',
    'Data',
    'Data_2',
    'OrderLines',
    'OrderLinesItem',
  ]);
});
