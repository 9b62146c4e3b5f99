import { expect, test } from 'vitest';
import { names } from '../../src/index.js';

test.each([
  ['lina', '{{b}}{{#rows}}{{id:hex}}{{rows#Index}}{{>p}}{{/rows}}{{b}}', 'b rows rows.id rows.own'],
  ['lina', '{{#on:if}}{{a.b}}{{/on}}{{!x}}{{y}}{{/x}}', 'on a.b x y'],
  ['luigi', '%{a | uc}%{b.c}', 'a b.c'],
  ['thot', '%%PORT(80)%% {{HOST}}', 'PORT HOST'],
  ['mustache', '{{#rows}}{{.}}{{-index}}{{^-last}}{{id}}{{/-last}}{{/rows}}', 'rows rows.id'],
  [
    'handlebars',
    '{{#each rows as |r|}}{{r.id}}{{../top}}{{@index}}{{upper n}}{{/each}}',
    'rows rows.id top rows.n',
  ],
  ['handlebars', '{{#if a}}{{b}}{{else}}{{@root.c}}{{/if}}{{> p user}}', 'a b c user user.own'],
])('%s: %s', (dialect, source, expected) => {
  const found = names(source, { dialect, partials: { p: '{{own}}' } });
  expect(found.map(({ name }) => name).join(' ')).toBe(expected);
});

test('a name has its places and defaults', () => {
  expect(names('%%A(1)%%\n %%A(2)%%', { filename: 't.thot' })).toEqual([
    {
      name: 'A',
      places: [
        { filename: 't.thot', line: 1, column: 1 },
        { filename: 't.thot', line: 2, column: 2 },
      ],
      defaults: ['1', '2'],
    },
  ]);
});

test('recursion is followed once', () => {
  const found = names('{{>p}}', {
    dialect: 'mustache',
    partials: { p: '{{n}}{{#kids}}{{>p}}{{/kids}}' },
  });
  expect(found.map(({ name }) => name)).toEqual(['n', 'kids']);
});
