import real from 'mustache';
import { afterEach, expect, test } from 'vitest';
import Mustache from '../../src/compat/mustache/index.js';

const { escape, tags, templateCache } = Mustache;
afterEach(() => void Object.assign(Mustache, { escape, tags, templateCache }));

test.each([
  ['wide escaping', '{{a}}', { a: '&<>"\'`=/' }],
  ['partials as an object', ' {{>p}}\n', { a: 1 }, { p: '{{a}}\n{{a}}\n' }],
  ['partials as a function', '{{>p}}', {}, (name) => `${name}!`],
  ['tags, in partials too', '<%a%><%>p%>', { a: 1 }, { p: '<%a%>' }, ['<%', '%>']],
  ['an escaper for one call', '{{a}}', { a: 1 }, {}, { escape: (value) => typeof value }],
  [
    'section lambdas',
    '{{#b}}{{a}}{{/b}}',
    { a: '<', b: () => (text, render) => `*${render(text)}*` },
  ],
  ['results of functions as plain values', '{{a}}', { a: () => '{{b}}', b: 1 }],
  ['a dotted name from further out', '{{#c}}{{a.b}}{{/c}}', { a: { b: 1 }, c: { a: {} } }],
  ['a size', '{{s.size}}{{#s}}{{size}}{{/s}}', { s: new Set([1]), size: 9 }],
  ["an error's name", '{{e.name}}{{#e}}{{name}}{{toString}}{{/e}}', { e: new TypeError('x') }],
  ["a date's parts", '{{#d}}{{getFullYear}} {{toISOString}}{{/d}}', { d: new Date(0) }],
  ['a Promise as text', '{{p}}{{#p}}!{{/p}}{{p.a}}', { p: Promise.resolve() }],
])('it has %s as mustache.js does', (_, ...args) => {
  const expected = real.render(...args);
  for (let run = 0; run < 20; run++) expect(Mustache.render(...args)).toBe(expected);
});

test('escape and tags can be assigned', () => {
  expect(Mustache.render('{{a}}[a]', { a: '<' })).toBe('&lt;[a]');
  Mustache.escape = (text) => text;
  expect(Mustache.render('{{a}}[a]', { a: '<' })).toBe('<[a]');
  Mustache.tags = ['[', ']'];
  expect(Mustache.render('{{a}}[a]', { a: '<' })).toBe('{{a}}<');
});

test('parse caches its tokens, until the cache is cleared, replaced or turned off', () => {
  const tokens = Mustache.parse('a{{b}}');
  expect(tokens).toEqual(real.parse('a{{b}}'));
  expect(Mustache.parse('a{{b}}')).toBe(tokens);
  Mustache.clearCache();
  expect(Mustache.parse('a{{b}}')).not.toBe(tokens);
  Mustache.templateCache = new Map();
  Mustache.render('{{b}}');
  expect([...Mustache.templateCache.keys()]).toEqual(['{{b}}:{{:}}']);
  Mustache.templateCache = undefined;
  expect(Mustache.parse('a{{b}}')).not.toBe(Mustache.parse('a{{b}}'));
});

test('built-in prototypes are out of reach', () => {
  expect(Mustache.render('{{constructor.name}}{{a.map}}{{>toString}}', { a: [] }, {})).toBe('');
});

test('nothing that changes data or leads to code is in reach, cold or hot', () => {
  const names = 'constructor __proto__ clear pop sort setFullYear next toArray'.split(' ');
  const source = `{{#all}}${names.map((name) => `{{${name}}}`).join('')}{{/all}}`;
  const make = () => [new Set([1]), [2, 1], new Date(0), [1].values()];
  const all = make();
  for (let run = 0; run < 20; run++) expect(Mustache.render(source, { all })).toBe('');
  expect(all).toEqual(make());
});

test('misuse is refused', () => {
  expect(Mustache.version).toBe('4.2.0');
  expect(() => Mustache.render([])).toThrow('Template should be a "string" but "array" was given');
  expect(() => Mustache.render('a', {}, {}, ['<%'])).toThrow('Invalid tags');
});
