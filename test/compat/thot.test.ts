import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import * as thot from '../../src/compat/thot/index.js';
import { project } from '../support/project.js';

const { Template, Varfiles } = thot;

const greeting = (options?) =>
  new Template({
    list_token: ['name', 'place'],
    template_content: '%%NAME.upcase%% in %%PLACE(town)%%',
    ...options,
  });

test('accessors read and set tokens, and output follows each change', () => {
  const template = greeting();
  expect([template.name, template.place, template.output]).toEqual(['', 'town', ' in town']);
  template.name = 'ada';
  expect([template.name, template.output]).toEqual(['ada', 'ADA in town']);
  template.token('place', 'Rome');
  expect(template.output).toBe('ADA in Rome');
  template.map({ NAME: 'bo' });
  expect(template.output).toBe('BO in town');
  expect(template.list_token).toEqual(['name', 'place']);
});

test('strict wants the same tokens on both sides, and otherwise the list may have more', () => {
  expect(greeting({ list_token: ['name'] }).output).toBe(' in town');
  expect(greeting({ list_token: ['name', 'more'], strict: false }).more).toBe('');
  expect(() => greeting({ list_token: ['name', 'more'] })).toThrow(
    'tokens not in the template: more',
  );
  expect(() => greeting({ list_token: [], strict: false })).toThrow(thot.InvalidTokenList);
});

test('misuse throws the original errors', () => {
  const template = greeting();
  expect(() => (template.other = 'x')).toThrow(thot.NotAToken);
  expect(() => template.other).toThrow(thot.NotAToken);
  expect(() => template.map({ other: 'x' })).toThrow(thot.NotAToken);
  expect(() => (template.name = 1)).toThrow(thot.ArgumentError);
  expect(() => greeting({ template_content: undefined })).toThrow(thot.NoTemplateFile);
  expect(() => greeting({ template_file: 'no/such/file' })).toThrow(thot.NoTemplateFile);
});

test('a template can be awaited, logged and serialised', async () => {
  const template = greeting();
  expect((await template) === template).toBe(true);
  expect(inspect(template)).toContain('list_token');
  expect(JSON.parse(JSON.stringify(template)).place).toBe('town');
});

test('a token named like a member is set with token()', () => {
  const template = new Template({
    list_token: ['output'],
    template_content: '<%%OUTPUT.f%%>',
    filters: { f: (text) => text + text },
  });
  template.token('output', 'x');
  expect(template.output).toBe('<xx>');
});

test('a file loses one final newline', () => {
  const template_file = project({ t: 'a\r\n\r\n' }).path('t');
  const template = new Template({ list_token: [], template_file });
  expect([template.content, template.output, template.template_file]).toEqual([
    'a\r\n',
    'a\r\n',
    template_file,
  ]);
});

test('later variables files win, and in each its section does', () => {
  const { path } = project({
    dot: 'a = dot\nb = dot\n[test]\nb = dot test\nc = dot test',
    vars: 'C = vars\n[development]\nd = development',
  });
  const files = { varfile: path('vars'), dotfiles: [path('dot'), path('absent')] };
  expect(new Varfiles({ ...files, environment: 'test' }).data).toEqual({
    a: 'dot',
    b: 'dot test',
    c: 'vars',
  });
  expect(new Varfiles(files).data).toEqual({ a: 'dot', b: 'dot', c: 'vars', d: 'development' });
});

test.each([
  ['a = #fff', '#fff'],
  ['a = b=c # comment', 'b=c'],
  ['export A="x # y"', 'x # y'],
  ["a='007'", '007'],
  ['a=1\r\n# a=2\r\n; a=3\r\nnot a line', '1'],
  ['a=', ''],
])('the variables %j give %j', (text, a) => {
  expect(new Varfiles({ varfile: project({ text }).path('text'), dotfiles: [] }).data).toEqual({
    a,
  });
});

test('it has a version, and its content cannot be set', () => {
  expect(thot.VERSION).toBe('1.2.2');
  expect(() => (greeting().content = '')).toThrow(TypeError);
});
