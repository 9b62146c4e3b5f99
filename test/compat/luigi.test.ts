import { afterEach, expect, test } from 'vitest';
import * as luigi from '../../src/compat/luigi/index.js';
import { thrownBy } from '../support/ways.js';

const { Cache, FILTERS, Filters, Template } = luigi;

const original = { ...FILTERS };
afterEach(() => void (Filters.FILTERS = original));

test('a template runs, to a string or to a callback', () => {
  const template = new Template('Hi %{name|uc}');
  for (let run = 0; run < 20; run++) expect(template.run({ name: 'ada' })).toBe('Hi ADA');
  let written = '';
  expect(template.run({ name: 'bo' }, (text) => (written += text))).toBeNull();
  expect(written).toBe('Hi BO');
  expect([`${template}`, template.template, template.str]).toEqual(Array(3).fill('Hi %{name|uc}'));
  expect(new Template('plain').run()).toBe('plain');
});

test('the one-shot calls take filters', () => {
  for (const once of [Template.once, Template.run, luigi.run]) {
    expect(once('%{a|f}', { a: 1 }, { f: () => 'f' })).toBe('f');
    expect(() => once('%{a|f}', { a: 1 }, null)).toThrow(luigi.UnknownFilterError);
  }
  const written = [];
  expect([luigi.run('%{a}', { a: 1 }, null, (text) => written.push(text)), written]).toEqual([
    null,
    ['1'],
  ]);
  expect(luigi.VERSION).toBe('0.5.0');
});

test('a filter gets the value, its arguments, the row and the template', () => {
  const calls = [];
  const template = new Template('%{a|spy x y|uc}', { spy: (...args) => (calls.push(args), 'own') });
  expect(template.run({ a: 1 })).toBe('OWN');
  expect(calls).toEqual([[1, ['x', 'y'], { a: 1 }, template]]);
});

test('existing templates see each change of filters', () => {
  const template = new Template('%{a|late|uc}');
  expect(() => template.run({ a: 'a' })).toThrow(luigi.UnknownFilterError);
  FILTERS.late = (text) => `${text}b`;
  expect(template.run({ a: 'a' })).toBe('AB');
  Filters.FILTERS.uc = (text) => `${text}c`;
  expect(template.run({ a: 'a' })).toBe('abc');
  template.filters = { late: () => 'own' };
  expect(template.run({ a: 'a' })).toBe('ownc');
  delete FILTERS.uc;
  expect(() => template.run({ a: 'a' })).toThrow('unknown filter: uc');
});

test('built-in filters can be called', () => {
  expect([FILTERS.h('<'), FILTERS.key({ a: 1 }, ['a'])]).toEqual(['&lt;', 1]);
  expect(() => FILTERS.hash('a', [])).toThrow(luigi.MissingFilterParameterError);
});

test('a cache holds named templates', () => {
  const cache = luigi.cache({ a: ['%{x', '|f}'], broken: 1 }, { f: () => 'f' });
  expect(cache).toBeInstanceOf(Cache);
  expect(cache.run('a', { x: 1 })).toBe('f');
  expect(cache.run('a', { x: 1 }, () => {})).toBeNull();
  expect(cache.get('a')).toBe(cache.get('a'));
  expect(cache.set('a', 'new').run('a')).toBe('new');
  expect([cache.has('a'), cache.delete('a'), cache.has('a'), cache.has('toString')]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  [
    () => luigi.run('%{nmae}', { name: 1 }),
    'UnknownKeyError',
    { type: 'key', name: 'nmae', message: 'unknown key: nmae', line: 1 },
  ],
  [() => luigi.run('%{a|key b}', { a: {} }), 'UnknownKeyError', { name: 'b' }],
  [() => luigi.run('%{a|ucc}', { a: 1 }), 'UnknownFilterError', { type: 'filter', name: 'ucc' }],
  [() => new Cache({}).run('a'), 'UnknownTemplateError', { type: 'template', name: 'a' }],
  [() => luigi.run('%{a|hash}', { a: 1 }), 'MissingFilterParameterError', { filterName: 'hash' }],
  [() => new Template(7), 'InvalidTemplateError', { template: 7 }],
  [() => luigi.run(`%{a${'|h'.repeat(200)}}`), 'InvalidTemplateError', { code: 'too-large' }],
])('error %# is of its class', (work, name, fields) => {
  const error = thrownBy(work);
  expect(error.constructor).toBe(luigi[name]);
  expect(error).toBeInstanceOf(
    name.startsWith('Unknown') ? luigi.UnknownTypeError : luigi.LuigiError,
  );
  expect(error).toMatchObject(fields);
});

test("a filter's error reaches the caller unchanged", () => {
  expect(
    thrownBy(() => luigi.run('%{a|f}', { a: '{' }, { f: (text) => JSON.parse(text) })),
  ).toBeInstanceOf(SyntaxError);
});

test('tokens run by themselves', () => {
  const { tokens } = new Template('a%{b|key c|uc}');
  expect(tokens).toEqual([
    new luigi.LiteralToken('a'),
    new luigi.FilterToken('b', [
      new luigi.TemplateFilter('key', ['c']),
      new luigi.TemplateFilter('uc'),
    ]),
  ]);
  expect(tokens.every((token) => token instanceof luigi.Token)).toBe(true);
  expect(
    tokens.map((token) => token.run(new luigi.RunContext({ b: { c: 'x' } }, FILTERS))),
  ).toEqual(['a', 'X']);
  expect(() => tokens[1].run(new luigi.RunContext({}, {}))).toThrow(luigi.UnknownKeyError);
});
