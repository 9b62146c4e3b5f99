import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import original from 'handlebars';
import dropIn from '../../src/compat/handlebars/index.js';
import { errorOf, inEveryWay, ways } from '../support/ways.js';

class Person {
  first = 'Ada';
  get full() {
    return `${this.first} L`;
  }
}

const holders = {
  object: {},
  array: [[]],
  string: 'text',
  number: 1,
  function: [() => {}],
  instance: new Person(),
  map: [new Map()],
  error: new TypeError(),
  regexp: /a/,
  generator: [(function* () {})()],
  'object of another realm': runInNewContext('({})'),
};

const builtInNames =
  'constructor __proto__ toString valueOf map link size source call next __defineGetter__'.split(
    ' ',
  );

for (const dialect of ['lina', 'mustache']) {
  inEveryWay(dialect, (render) => {
    test.each(Object.keys(holders))(
      `${dialect}: nothing is found on the built-in prototype of a %s`,
      (kind) => {
        const tags = builtInNames.map((name) => `{{#${name}}}${name}{{/${name}}}`).join('');
        expect(render(`{{#a}}[${tags}]{{/a}}`, { a: holders[kind] })).toBe('[]');
      },
    );

    test(`${dialect}: own keys, getters, inherited data and lengths are found`, () => {
      const data = {
        own: JSON.parse('{ "constructor": "c", "__proto__": "p" }'),
        person: new Person(),
        child: Object.create({ inherited: 'i' }),
        bare: Object.assign(Object.create(null), { key: 'k' }),
        proxy: new Proxy({}, { get: (_, key) => (key === 'made' ? 'm' : undefined) }),
        list: [1, 2],
        text: 'abc',
      };
      const source =
        '{{own.constructor}}{{own.__proto__}} {{person.full}} {{child.inherited}}{{bare.key}}{{proxy.made}} {{list.length}}{{text.length}}';
      expect(render(source, data)).toBe('cp Ada L ikm 23');
    });

    test(`${dialect}: a key that holds null or undefined ends the search`, () => {
      const data = { b: 'outer', a: [{ b: null }, { b: undefined }, {}, null] };
      expect(render('{{#a}}[{{b}}]{{/a}}', data)).toBe('[][][outer][outer]');
    });

    test(`${dialect}: a built-in name is looked for further out`, () => {
      expect(render('{{#a}}{{link}}{{map}}{{/a}}', { a: ['text', []], link: 'L', map: 'M' })).toBe(
        'LMLM',
      );
    });

    test(`${dialect}: no partial is found on a built-in prototype`, () => {
      const error = errorOf(() => render('{{>constructor}}', {}, { partials: {}, strict: true }));
      expect(error.code).toBe('missing-partial');
    });

    test.each(['{{b}}', '{{a.b}}', '{{#b}}{{/b}}', '{{>b}}', '{{a}}'])(
      `${dialect}: strict refuses %s`,
      (tag) => {
        expect(errorOf(() => render(`x${tag}`, { a: {} }, { strict: true })).column).toBe(2);
      },
    );
  });
}

inEveryWay('handlebars', (render) => {
  test("the methods of the host's classes are out of reach, and their getters are not", () => {
    const timer = setTimeout(() => {}, 1e6).unref();
    const data = {
      b: Buffer.from('abc'),
      url: new URL('https://example.com/?a=1'),
      headers: new Headers({ a: '1' }),
      stream: new PassThrough().on('x', () => {}),
      timer,
    };
    const stateOf = ({ b, url, headers, stream }) =>
      [b, url, [...headers], stream.destroyed, stream.listenerCount('x'), timer.hasRef()].join();
    const before = stateOf(data);
    for (const source of [
      '{{#with b}}{{fill 88 0 3 "utf8"}}{{/with}}',
      '{{#with b}}{{writeUInt8 1 0}}{{/with}}',
      '{{#with url.searchParams}}{{append "b" "2"}}{{/with}}',
      '{{#with headers}}{{delete "a"}}{{/with}}',
      '{{#with stream}}{{removeAllListeners "x"}}{{/with}}',
    ])
      expect(errorOf(() => render(source, data)).code, source).toBe('missing-helper');
    const calls = '{{#with stream}}{{destroy}}{{/with}}{{#with timer}}{{ref}}{{/with}}';
    expect(render(`${calls}{{{url.href}}} {{b.length}}`, data)).toBe('https://example.com/?a=1 3');
    expect(stateOf(data)).toBe(before);
    clearTimeout(timer);
  });

  test('a template cannot advance an iterator', () => {
    const data = { a: [1].values(), b: new URLSearchParams('a=1').keys() };
    expect(render('{{#with a}}{{next}}{{/with}}{{#with b}}{{next}}{{/with}}', data)).toBe('');
    expect([...data.a, ...data.b]).toEqual([1, 'a']);
  });

  test("a class of one's own keeps its methods, though it extends one of the host's", () => {
    class Job extends EventEmitter {
      title() {
        return 'mine';
      }
    }
    expect(
      render(
        '{{title}}{{eventNames}}',
        new Job().on('x', () => {}),
      ),
    ).toBe('mine');
  });
});

test.each([
  '{{#each rows}}{{> sets}}{{@index}}{{@root.a}}{{/each}}',
  '{{#each rows}}{{set}}{{> reads}}{{/each}}',
  '{{#*inline "own"}}{{@index}}{{@root.a}}{{/inline}}{{#each rows}}{{> sets}}{{> own}}{{/each}}',
  '{{#each rows}}{{#> wraps}}{{@index}}{{@root.a}}{{/wraps}}{{/each}}',
])('what a helper sets in options.data holds across partials, on every render, in %s', (source) => {
  const helpers = {
    set: (options) => void Object.assign(options.data, { index: 7, root: { a: 'b' } }),
  };
  const partials = {
    sets: '{{set}}',
    reads: '{{@index}}{{@root.a}}',
    wraps: '{{set}}{{> @partial-block}}',
  };
  const data = { a: 'a', rows: [1, 2] };
  const expected = original.compile(source)(data, { helpers, partials });
  const options = { dialect: 'handlebars', helpers, partials };
  for (const way of Object.values(ways)) expect(way(source, options)(data)).toBe(expected);
  const instance = dropIn.create();
  instance.registerHelper(helpers);
  instance.registerPartial(partials);
  const template = instance.compile(source);
  for (let count = 0; count < 40; count++) expect(template(data)).toBe(expected);
});

inEveryWay('mustache', (render) => {
  test("a path that goes on past a built-in's member finds nothing of Object's", () => {
    const data = { text: 'abc', map: new Map() };
    const source =
      '{{#text}}{{length.length}}{{length.name}}{{/text}}{{map.get.length}}{{map.get.keys}}{{#map.get.prototype}}a{{/map.get.prototype}}';
    expect(render(source, data)).toBe('');
  });
});
