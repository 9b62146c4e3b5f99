import { expect, onTestFinished, test } from 'vitest';
import { errorOf, inEveryWay, thrownBy, ways } from '../support/ways.js';

const letters = () => ['a', 'b', 'c'].values();

const oneShots = {
  generator: function* () {
    yield* letters();
  },
  iterator: letters,
  'wrapped iterator'(iterator = letters()) {
    return { [Symbol.iterator]: () => iterator };
  },
};

inEveryWay('mustache', (render, way) => {
  const [none, all] = ['{{^xs}}none{{/xs}}', '{{#xs}}{{.}}{{/xs}}'];

  test.each(Object.entries(oneShots))('a %s is the same list throughout a render', (_, make) => {
    expect(render(none + none + all, { xs: make() })).toBe('abc');
    expect(render(all + none + all, { xs: make() })).toBe('abcabc');
    expect(render(`${all}{{>p}}`, { xs: make() }, { partials: { p: none } })).toBe('abc');
    expect(render('%{xs|count}%{xs|count|s}', { xs: make() }, { dialect: 'luigi' })).toBe('3s');
  });

  test.each(Object.entries(oneShots))('a %s keeps for later only what no loop took', (_, make) => {
    const xs = make();
    expect([none, all, none + all].map((source) => render(source, { xs }))).toEqual([
      '',
      'abc',
      'none',
    ]);
  });

  test('another iterable is read anew in each render', () => {
    const items = ['a'];
    const xs = { [Symbol.iterator]: () => items.values() };
    expect(render(none, { xs })).toBe('');
    items.pop();
    expect(render(none + all, { xs })).toBe('none');
  });

  test.each([
    ['mustache', '{{p}}'],
    ['mustache', '{{list}}'],
    ['mustache', '{{p.name}}'],
    ['mustache', '{{#p}}{{/p}}'],
    ['mustache', '{{^p}}{{/p}}'],
    ['mustache', '{{lambda}}'],
    ['mustache', '{{#stream}}{{/stream}}'],
    ['lina', '{{p:uc}}'],
    ['lina', '{{#p}}{{/p}}'],
    ['luigi', '%{list|json}'],
    ['luigi', '%{p|count}'],
    ['thot', '%%P(default)%%'],
  ])('%s refuses a Promise in %s', (dialect, tag) => {
    const p = Promise.resolve({ name: 'a' });
    const data = { p, list: [p], lambda: async () => '', stream: (async function* () {})() };
    const error = errorOf(() => render(`x${tag}`, data, { dialect }));
    expect(error).toMatchObject({ code: 'unawaited', column: 2 });
    expect(error.message).toContain('await');
  });

  test.each([
    ['handlebars', '{{#each a}}{{this}}{{else}}none{{/each}}'],
    ['handlebars', '{{#a}}{{/a}}'],
    ['handlebars', '{{join a ","}}'],
    ['mustache', '{{#a}}{{uri}}{{/a}}'],
    ['mustache', '{{^a}}none{{/a}}'],
    ['lina', '{{#a}}{{/a}}'],
    ['lina', '{{#a:entries}}{{/a}}'],
    ['luigi', '%{a|count}'],
    ['luigi', '%{a|json}'],
    ['thot', '%%A%%'],
  ])('%s refuses an async iterable in %s', (dialect, tag) => {
    const cursor = { uri: 'secret', async *[Symbol.asyncIterator]() {} };
    for (const a of [cursor, new ReadableStream(), cursor[Symbol.asyncIterator]()])
      expect(errorOf(() => render(tag, { a }, { dialect }))).toMatchObject({
        code: 'unawaited',
        reason: expect.stringContaining('async iterable'),
      });
  });

  test("a stream's fields can be read by name", () => {
    const req = { url: '/', async *[Symbol.asyncIterator]() {} };
    const source = '{{req.user}}{{#if req}}{{#with req}}{{url}}{{/with}}{{/if}}';
    expect(render(source, { req }, { dialect: 'handlebars' })).toBe('/');
  });

  test('data that is a Promise is refused, and text that looks like one is not', () => {
    expect(errorOf(() => render('{{a}}', Promise.resolve({ a: 1 }))).code).toBe('unawaited');
    expect(render('{{a}}', { a: ['[object Promise]'] })).toBe('[object Promise]');
  });

  test.each([
    [Array, [1]],
    [String, 'text'],
    [Number, 1],
    [Boolean, true],
    [BigInt, 1n],
    [Map, new Map()],
    [Date, new Date()],
    [Error, Object.create(Error.prototype)],
    [Array, new (class extends Array {})()],
  ])('what is added to a built-in prototype stays out of reach: %o', (builtIn, a) => {
    const source = '[{{a.tag}}{{a.77}}{{#list}}{{tag}}{{77}}{{/list}}]';
    const template = ways[way](source, { dialect: 'mustache' });
    for (const key of ['tag', '77']) {
      Object.defineProperty(builtIn.prototype, key, {
        value: 'T',
        configurable: true,
        writable: true,
      });
      onTestFinished(() => void delete builtIn.prototype[key]);
    }
    expect(template({ a, list: [a] })).toBe('[]');
  });

  test("a getter's own RangeError passes, whatever its words", () => {
    const thrown = new RangeError('the stack has a bad string length');
    const data = {
      get a() {
        throw thrown;
      },
    };
    expect(thrownBy(() => render('{{a}}', data))).toBe(thrown);
  });
});

inEveryWay('lina', (render) => {
  test('braces before a tag are text, and a tag left open is an error', () => {
    expect(render('import {{{a}}} from {{{{a:uc}}}} {{ {{a}} }}', { a: 'x' })).toBe(
      'import {x} from {{X}} {{ x }}',
    );
    expect(errorOf(() => render('{{a {{b}}')).code).toBe('unclosed-tag');
  });
});
