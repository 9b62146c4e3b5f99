// A partial's context is copied late, and a helper's options are made only as far as it can read them.
import original from 'handlebars';
import { describe, expect, test } from 'vitest';
import ours from '../../src/compat/handlebars/index.js';
import { compile, precompile } from '../../src/index.js';
import { signatureOf } from '../../src/runtime/calls/signature.js';
import { inEveryWay } from '../support/ways.js';

const helperOf = (source) => new Function(`return ${source}`)();

test.each([
  'function (a, b, options) { return a === b ? options.fn(this) : options.inverse(this); }',
  'function (a, o) { if (a) { return o.fn(this).trim(); } else { return `<${o.inverse(this)}>`; } }',
  'function(a,o){switch(a){case 1:return o.fn(this)}}',
])('%s only runs its blocks', (source) => {
  expect(signatureOf(helperOf(source)).onlyRunsBlocks).toBe(true);
});

const readers = [
  'function (a, options) { return this.given + options.fn(this); }',
  'function (a, options) { return options.name + options.fn(this); }',
  'function (a, options) { return options.fn(this) + options.fn({ given: 2 }); }',
  'function (a, options) { return options.fn(this, { data: { index: 7 } }); }',
  'function (a, options) { const run = options.fn; return run(this) + run.blockParams; }',
  'function (a, options) { const b = { options: { fn: JSON.stringify } }; return b.options.fn(this); }',
  'function (a, options) { options = { fn: JSON.stringify }; return options.fn(this); }',
  'function (a, options) { return { given: 3, text() { return options.fn(this); } }.text(); }',
  'function (a, options) { return [1].map(function () { return options.fn(this); }, { given: 4 })[0]; }',
  'function (a, options, more) { return options.fn(this) + typeof more; }',
];

function hot(library, source, partials, helpers, dataOf) {
  const engine = library.create();
  engine.registerHelper(helpers);
  engine.registerPartial(partials);
  const render = engine.compile(source);
  return new Set(Array.from({ length: 50 }, () => render(dataOf())));
}

describe.each(readers)('%s', (text) => {
  const [source, partials] = ['{{> p given=1}}', { p: '{{#h a}}[{{given}}{{@index}}]{{/h}}' }];
  const helpers = { h: helperOf(text) };
  const expected = hot(original, source, partials, helpers, () => ({ a: 'A' }));

  test('gets all that it reads', () => {
    expect(hot(ours, source, partials, helpers, () => ({ a: 'A' }))).toEqual(expected);
    expect(compile(source, { dialect: 'handlebars', partials, helpers })({ a: 'A' })).toBe(
      [...expected][0],
    );
  });
});

test.each([
  ['its options', '{{h}}', 'function (options) { set(options.data.root); }'],
  ['an argument', '{{h @root}}', 'function (root) { set(root); }'],
  ['a variable of its own', '{{h}}', 'function () { current().n++; }'],
])(
  'in flong/handlebars, a partial keeps its copy when a helper changes the data through %s',
  (_, tag, text) => {
    let data;
    const h = new Function('set', 'current', `return ${text}`)(
      (root) => root.n++,
      () => data,
    );
    const args = [
      '{{> p a=1}}{{n}}',
      { p: `{{> q}}{{n}}`, q: tag },
      { h },
      () => (data = { n: 0 }),
    ] as const;
    expect(hot(original, ...args)).toEqual(new Set(['01']));
    expect(hot(ours, ...args)).toEqual(new Set(['01']));
  },
);

test('a context is not copied while only its members are read', () => {
  function shown(value, options) {
    return value ? options.fn(this) : '';
  }
  const partials = {
    p: '{{#each list}}{{../a}}{{/each}}{{#shown a}}{{> q b=a}}{{/shown}}',
    q: '{{a}}{{b}}{{c}}',
  };
  const render = compile('{{> p a=1}}', { dialect: 'handlebars', partials, helpers: { shown } });
  const data = {
    list: [{}],
    c: 'c',
    get unread() {
      throw new Error('copied');
    },
  };
  expect(render(data)).toBe('111c');
});

inEveryWay('handlebars', (render) => {
  test("a copy keeps its original's symbols", () => {
    const key = Symbol();
    const helpers = {
      secret() {
        return this[key];
      },
    };
    expect(
      render('{{> p a=1}}', { [key]: 'kept' }, { helpers, partials: { p: '{{secret}}' } }),
    ).toBe('kept');
  });

  test("a class's getter is read through several partials with named arguments", () => {
    class Model {
      #a = 'A';
      get a() {
        return this.#a;
      }
    }
    const partials = { p: '{{> q j=2}}', q: '{{> r i=3}}', r: '{{a}}{{k}}{{j}}{{i}}' };
    expect(render('{{> p c k=1}}', { c: new Model() }, { partials })).toBe('A123');
  });

  test('a block parameter reaches helpers, inline partials and partial blocks', () => {
    const source =
      '{{#each list as |x i|}}{{#*inline "q"}}{{#with x as |y|}}{{y}}{{i}}{{/with}}{{/inline}}' +
      '{{#wrap}}{{x}}{{#> p}}{{i}}{{> q}}{{/p}}{{/wrap}}{{/each}}';
    const helpers = { wrap: (options) => `(${options.fn({})})` };
    const partials = { p: '<{{> @partial-block}}>' };
    expect(render(source, { list: ['a', 'b'] }, { helpers, partials })).toBe('(a<0a0>)(b<1b1>)');
  });
});

test.each([
  [
    'handlebars',
    '{{#*inline "q"}}<{{a}}>{{/inline}}{{#each list}}{{> q}}{{/each}}',
    /routePartial/,
  ],
  ['mustache', '{{<layout}}{{$body}}<{{a}}>{{/body}}{{/layout}}', /findFill/],
])(
  'in %s, a fill that is known when linking is not looked for while rendering',
  (dialect, source, search) => {
    const options = { dialect, partials: { layout: '[{{$body}}{{/body}}]' } };
    expect(precompile(source, { ...options, optimize: 'size' }).code).toMatch(search);
    expect(precompile(source, { ...options, optimize: 'speed' }).code).not.toMatch(search);
  },
);

test('an indented partial is not scanned for newlines, even if it is recursive', () => {
  const partials = { tree: '<li>\n{{#each children}}\n  {{> tree}}\n{{/each}}\n</li>\n' };
  const render = compile('  {{> tree}}\n', { dialect: 'handlebars', partials });
  const { replaceAll } = String.prototype;
  let scans = 0;
  String.prototype.replaceAll = function (...args) {
    scans++;
    return replaceAll.apply(this, args);
  };
  let text;
  try {
    text = render({ children: [{ children: [{}] }] });
  } finally {
    String.prototype.replaceAll = replaceAll;
  }
  expect([text, scans]).toEqual([
    '  <li>\n    <li>\n      <li>\n      </li>\n    </li>\n  </li>\n',
    0,
  ]);
});

test.each([false, true])(
  'code grows no faster than nested, indented sections do (async: %s)',
  (async) => {
    const lengthAt = (depth) => {
      const level = (index) => `{{#a}}\n{{#b}}\n{{x}}\n  {{> p${index + 1}}}\n{{/b}}\n{{/a}}\n`;
      const partials = Object.fromEntries(
        Array.from({ length: depth + 1 }, (_, index) => [
          `p${index}`,
          index < depth ? level(index) : 'x',
        ]),
      );
      return precompile('{{> p0}}', { dialect: 'handlebars', partials, optimize: 'speed', async })
        .code.length;
    };
    expect(lengthAt(8) / lengthAt(4)).toBeLessThan(4);
  },
);
