import { expect, test } from 'vitest';
import { builtInNames } from '../../src/dialects/handlebars/lower/calls.js';
import { sharedHelpers } from '../../src/dialects/handlebars/shared-helpers.js';
import { mappedProject, MARK, marksIn, unmarked } from '../support/typescript.js';
import { orderHeads, shop, shopOptions } from './shop.js';

const blanks = Object.fromEntries(
  Object.entries(orderHeads).map(([extension, head]) => [`a.${extension}`, head]),
);

async function editorOf(files = {}) {
  const editor = await mappedProject({ ...shop, ...blanks, ...files }, shopOptions).editor();
  const inTemplate = (method, extension, text) =>
    editor.ask(method, `a.${extension}`, orderHeads[extension] + text);
  return { ...editor, inTemplate };
}

test('completion offers the names in reach, also in a tag that is still being typed', async () => {
  const { inTemplate } = await editorOf();
  const cases = [
    ['hbs', '{{customer.na‸}}', 'name', 'id'],
    ['hbs', '{{customer.‸}}', 'initials', 'hidden'],
    ['hbs', '<p>{{customer.‸</p>\n{{id}}', 'nickname', 'id'],
    ['hbs', '{{‸}}', 'customer', 'title'],
    ['hbs', '{{#each lines}}\n{{‸\n{{/each}}', 'title', 'id'],
    ['hbs', '{{#each lines}}{{ti‸ {{/each}}', 'title', 'id'],
    ['hbs', '{{#each lines}}{{../‸}}{{/each}}', 'id', 'title'],
    ['hbs', '{{#each lines as |line|}}{{line.‸', 'price', 'id'],
    ['hbs', '{{#each ‸}}', 'lines', 'title'],
    ['hbs', '{{#if cust‸', 'customer', 'title'],
    ['hbs', '{{euros gift.‸}}', 'price', 'id'],
    ['hbs', '{{euros i‸}}', 'id', 'price'],
    ['hbs', '{{{customer.‸', 'name', 'id'],
    ['hbs', '{{eu‸}}', 'euros', 'title'],
    ['hbs', '{{eu‸}}', 'customer', 'title'],
    ['hbs', '{{#‸', 'each', 'title'],
    ['hbs', '{{#if (‸)}}{{/if}}', 'eq', 'title'],
    ['hbs', '{{upp‸er id}}', 'lower', 'title'],
    ['hbs', '{{euros ‸i}}', 'id', 'upper'],
    ['hbs', '{{#each lines}}{{@‸}}{{/each}}', 'index', 'title'],
    ['hbs', '{{#if @fi‸}}{{/if}}', 'first', 'id'],
    ['hbs', '{{> button va‸=1}}', 'variant', 'id'],
    ['mustache', '{{#lines}}{{‸}}{{/lines}}', 'title', 'city'],
    ['mustache', '{{#lines}}{{cus‸}}{{/lines}}', 'customer', 'city'],
    ['mustache', '{{#lines}}{{customer.‸\n{{/lines}}', 'name', 'title'],
    ['mustache', '{{customer.‸}}', 'name', 'title'],
    ['mustache', '{{#li‸', 'lines', 'title'],
    ['lina', '{{#lines}}<p>{{‸</p>{{/lines}}', 'price', 'city'],
    ['lina', '{{customer.address.‸}}', 'city', 'id'],
  ];
  for (const [extension, text, offered, absent] of cases) {
    const labels =
      (await inTemplate('completion', extension, text))?.items.map(({ label }) =>
        label.replace(/\?$/, ''),
      ) ?? [];
    expect
      .soft([text, labels.includes(offered), labels.includes(absent)].join())
      .toBe(`${text},true,false`);
  }
});

test('hover shows the type and the comment of a field, and definition leads to it', async () => {
  const { inTemplate, uriOf } = await editorOf();
  const lineOf = (text) => shop['order.ts'].split('\n').findIndex((line) => line.includes(text));
  const placeOf = async (extension, text) =>
    (await inTemplate('definition', extension, text)).map(({ uri, range }) => [
      uri,
      range.start.line,
    ]);
  for (const [extension, text] of [
    ['hbs', '{{#each lines}}{{pr‸ice}}{{/each}}'],
    ['mustache', '{{#lines}}{{#tags}}{{pr‸ice}}{{/tags}}{{/lines}}'],
    ['lina', '{{gift.pr‸ice:double}}'],
  ]) {
    expect((await inTemplate('hover', extension, text)).contents.value).toMatch(
      /price: number[^]*In euros/,
    );
    expect(await placeOf(extension, text)).toEqual([[uriOf('order.ts'), lineOf('price')]]);
  }
  expect(await placeOf('hbs', '{{eu‸ros id}}')).toEqual([[uriOf('helpers.ts'), 2]]);
});

test('renaming a field rewrites each tag that reads it, and no other', async () => {
  const templates = {
    'b.hbs': `${orderHeads.hbs}lines {{#each ‸lines}}{{../‸lines.length}}{{/each}} {{#‸lines}}{{/‸lines}} {{#with (cheapest ‸lines)}}{{/with}} {{loose.lines}} {{#if ‸lines}}{{[‸lines].length}}{{/if}}`,
    'b.mustache': `${orderHeads.mustache}{{#‸lines}}{{‸lines.length}}{{/‸lines}} {{^‸lines}}{{/‸lines}} {{#customer}}{{# ‸lines }}{{/ ‸lines }}{{/customer}}`,
    'b.lina': `${orderHeads.lina}{{#‸lines}}{{title}}{{#‸lines#Separator}}, {{/‸lines#Separator}}{{/‸lines}} {{‸lines.[0].title}}`,
  };
  const { ask, uriOf } = await editorOf(
    Object.fromEntries(Object.entries(templates).map(([name, text]) => [name, unmarked(text)])),
  );
  const { changes } = await ask(
    'rename',
    'order.ts',
    shop['order.ts'].replace('lines:', `${MARK}lines:`),
    { newName: 'items' },
  );
  for (const [name, text] of Object.entries(templates)) {
    const edits = changes[uriOf(name)].map(
      ({ range, newText }) => `${range.start.character}-${range.end.character} ${newText}`,
    );
    expect.soft(edits.sort().join()).toBe(
      marksIn(text)
        .map(({ character }) => `${character}-${character + 5} items`)
        .sort()
        .join(),
    );
  }
});

test('an editor shows errors of both kinds', async () => {
  const { inTemplate } = await editorOf();
  const { items } = await inTemplate('diagnostic', 'hbs', '{{nope}} {{> nowhere}}‸');
  expect(items.map(({ range }) => [range.start.character, range.end.character]).sort()).toEqual([
    [2, 6],
    [9, 22],
  ]);
});

test('a partial leads to its file, with or without a comment', async () => {
  const { ask, inTemplate, uriOf } = await editorOf({ 'bare.hbs': '' });
  const filesOf = (places) => places.map(({ uri }) => uri);
  for (const [extension, text, file] of [
    ['hbs', '{{> pla‸in}}', 'plain.hbs'],
    ['hbs', '{{#> fr‸ame}}{{/frame}}', 'frame.hbs'],
    ['mustache', '{{#lines}}{{>li‸ne}}{{/lines}}', 'line.mustache'],
    ['lina', '{{#lines}}{{>li‸ne}}{{/lines}}', 'line.lina'],
  ])
    expect(filesOf(await inTemplate('definition', extension, text))).toEqual([uriOf(file)]);
  expect(filesOf(await ask('definition', 'bare.hbs', '{{> pla‸in}}'))).toEqual([
    uriOf('plain.hbs'),
  ]);
});

test('each helper and variable of ours has a line on hover, and a field of its name has not', async () => {
  const { inTemplate } = await editorOf();
  const hover = async (text) => (await inTemplate('hover', 'hbs', text))?.contents.value ?? '';
  for (const name of [...builtInNames, ...sharedHelpers.keys(), 'plural'])
    expect
      .soft(await hover(`{{‸${name} id${name === 'plural' ? ' other=""' : ''}}}`), name)
      .toMatch(/^\((method|property)\) .* \w+ .*\.\s*$/);
  expect(await hover('{{@in‸dex}}')).toMatch(/from 0/);
  expect(await hover('{{da‸te}}')).not.toMatch(/locale/);
});
