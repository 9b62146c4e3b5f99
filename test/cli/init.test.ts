import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const theme = {
  'index.hbs': '{{#foreach posts}}{{> card}}{{/foreach}}{{date at format="YYYY"}}{{money 1}}',
  'post.hbs': '{{#is "post"}}{{uppre title}}{{/is}}{{> nowhere}}',
  'partials/card.hbs': '<a href="{{url}}">{{excerpt words=9}}</a>',
  'lib/helpers.js': "throw new Error('ran');\nexport const money = () => '';",
};

test('after it, check reports only what is really wrong', () => {
  const { flong, read } = project(theme);
  const { status, stdout } = flong('init');
  expect([status, stdout]).toEqual([0, expect.stringContaining('"contentMappers"')]);
  expect(JSON.parse(read('flong.config.json'))).toEqual({
    $schema: './node_modules/flong/config.schema.json',
    escape: 'auto',
    partials: ['partials'],
    helpers: 'lib/helpers.js',
    knownHelpers: ['date', 'excerpt', 'foreach', 'is'],
  });
  expect(JSON.parse(flong('check . --json').stdout).map(({ message }) => message)).toEqual([
    'no template to include for "nowhere"',
    'missing helper "uppre". Did you mean "upper"?',
  ]);
});

test('it takes a folder, and is silent on a tsconfig.json that has the mapper', () => {
  const tsconfig = '{ "contentMappers": [{ "package": "flong" }] }';
  const { flong, read } = project({
    'site/a.mustache': '{{>b}}',
    'site/parts/b.mustache': '',
    'site/tsconfig.json': tsconfig,
    'b.mustache': '',
  });
  expect(flong('init site').stdout).not.toContain('tsconfig');
  expect(JSON.parse(read('site/flong.config.json'))).toEqual({
    escape: 'auto',
    partials: ['parts'],
  });
  expect(read('site/tsconfig.json')).toBe(tsconfig);
});

test('it overwrites nothing: no config, be it broken, and nothing behind a link', () => {
  const { flong, read, has, path } = project({ ...theme, 'flong.config.json': '{', 'b/a.hbs': '' });
  expect(flong('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('"foreach"') });
  expect(read('flong.config.json')).toBe('{');
  symlinkSync(path('target'), path('b/flong.config.json'));
  expect([flong('init b').status, has('target')]).toEqual([1, false]);
});
