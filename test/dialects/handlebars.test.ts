import { promisify } from 'node:util';
import createApp from 'express';
import { expect, test } from 'vitest';
import { parse, precompile, render as renderCached } from '../../src/index.js';
import { express } from '../../src/node/index.js';
import { printed, project } from '../support/project.js';
import { errorOf, inEveryWay } from '../support/ways.js';

class Line {
  #price = 2;
  get total() {
    return this.#price * 3;
  }
}

inEveryWay('handlebars', (render) => {
  test("a class's getters are readable, through a partial's hash too", () => {
    const partials = { row: '{{total}}{{unit}}{{> deep}}', deep: '{{#if this}}{{total}}{{/if}}' };
    expect(
      render(
        '{{#each lines}}{{total}}{{> row unit="€"}}{{/each}}',
        { lines: [new Line()] },
        { partials },
      ),
    ).toBe('66€6');
  });

  test.each(['constructor', '__proto__', 'toString', 'map', 'size', '__defineGetter__'])(
    'nothing reaches %s on a built-in prototype',
    (name) => {
      const source = `{{#each all as |item|}}{{${name}}}{{item.${name}}}{{lookup . "${name}"}}{{lookup . @root.key}}{{@${name}}}{{> p x=1}}{{via this}}{{/each}}`;
      const helpers = { via: (item, { lookupProperty }) => lookupProperty(item, name) };
      const all = [{}, [], 'text', 1, new Map(), new Line()];
      expect(
        render(source, { all, key: [name] }, { helpers, partials: { p: `{{${name}}}` } }),
      ).toBe('');
    },
  );

  test('../ leads to the empty context that a condition makes of an undefined item', () => {
    const source = '{{#each xs}}{{#if 1}}{{#each @root.ys}}({{..}}){{/each}}{{/if}}{{/each}}';
    expect(render(source, { xs: [undefined, null, 'x'], ys: [1] })).toBe('([object Object])()(x)');
    const inElse = '{{#each xs}}{{#if 1}}{{#with b}}{{else}}{{../../a}}{{/with}}{{/if}}{{/each}}';
    expect(render(inElse, { xs: [undefined], a: 'A' })).toBe('A');
  });

  test('of two contexts that are loosely equal, ../ leads to the outer', () => {
    const source = '{{#each a}}{{#each @root.b}}{{#each @root.c}}{{..}}{{/each}}{{/each}}{{/each}}';
    expect(render(source, { a: [0], b: [false, true], c: ['x'] })).toBe('0true');
  });

  test('names, parameters and hash keys stay data', () => {
    const helpers = { keys: ({ hash }) => Object.entries(hash).join(';') };
    const source = `{{{keys __proto__=1 [");x("]=2}}}{{#each a as |out v|}}{{out}}{{v}}{{/each}}{{> p __proto__=a}}`;
    expect(
      render(source, { a: ['x'] }, { helpers, partials: { p: '{{length}}{{__proto__}}' } }),
    ).toBe('");x(",2;__proto__,1x0x');
  });

  test('a filter is called with its arguments as text, unless a helper has its name', () => {
    const filters = {
      wrap: (value, args, data) => JSON.stringify([value, args, data.a]),
      both: () => 'filter',
    };
    expect(
      render(
        '{{{wrap a 2 "x"}}} {{both a}} {{wrap}}',
        { a: 1, wrap: 'data' },
        { filters, helpers: { both: () => 'helper' } },
      ),
    ).toBe('[1,["2","x"],1] helper data');
  });

  test('a helper may replace a built-in one', () => {
    expect(render('{{#if a}}x{{/if}}', {}, { helpers: { if: (_, { fn }) => `(${fn()})` } })).toBe(
      '(x)',
    );
  });

  test('what a helper throws is the cause of an error at its tag', () => {
    const cause = new Error('no');
    const helpers = {
      fail() {
        throw cause;
      },
      pass: ({ fn }) => fn(),
    };
    const options = { helpers, filename: 'main', partials: { p: '\n {{fail}}' } };
    expect(errorOf(() => render('{{#pass}}{{> p}}{{/pass}}', {}, options))).toMatchObject({
      code: 'helper-failed',
      cause,
      filename: 'p',
      line: 2,
      column: 2,
      includes: [{ filename: 'main', line: 1, column: 10 }],
    });
  });

  test.each([
    ['x{{mony a}}', 'missing-helper', 'Did you mean "money"?'],
    ['x{{> none}}', 'missing-partial', '"none"'],
    ['x{{> (money 1)}}', 'missing-partial', '(…)'],
    ['x{{#if a b}}{{/if}}', 'invalid-tag', 'one argument'],
    ['x{{a | money}}', 'invalid-tag', '{{helper value}}'],
    ['x{{else}}', 'invalid-tag', 'else'],
    ['x{{* decorate}}', 'unsupported', 'decorators'],
    ['x{{#each promise}}{{/each}}', 'unawaited', 'await'],
    ['x{{#if promise.a}}{{/if}}', 'unawaited', 'await'],
  ])('%s is the error %s', (source, code, words) => {
    const error = errorOf(() =>
      render(source, { promise: Promise.resolve() }, { helpers: { money: (value) => `${value}` } }),
    );
    expect(error).toMatchObject({ code, column: 2, message: expect.stringContaining(words) });
  });

  test('200 nested blocks, chained blocks and nested calls work', () => {
    const helpers = { id: (value) => value };
    const nested = `${'{{#a}}'.repeat(200)}{{@root.b}}${'{{/a}}'.repeat(200)}`;
    const chained = `{{#if x}}${'{{else if x}}'.repeat(200)}{{else}}{{b}}{{/if}}`;
    const calls = `{{id ${'(id '.repeat(200)}b${')'.repeat(200)}}}`;
    expect(render(nested + chained + calls, { a: true, b: 1 }, { helpers })).toBe('111');
  });

  test('limits hold through helpers and inline partials', () => {
    const helpers = {
      forever({ fn }) {
        for (;;) fn();
      },
    };
    expect(
      errorOf(() => render('{{#forever}}{{/forever}}', {}, { helpers, limits: { iterations: 9 } }))
        .code,
    ).toBe('iteration-limit');
    expect(errorOf(() => render('{{#*inline "p"}}{{> p}}{{/inline}}{{> p}}')).code).toBe(
      'depth-limit',
    );
  });
});

test('an escape function spares markup', () => {
  const options = { dialect: 'handlebars', escape: (text) => `[${text}]` };
  expect(renderCached('{{a}}{{b}}{{c}}{{{a}}}', { a: 1, b: { toHTML: () => '<' } }, options)).toBe(
    '[1]<1',
  );
});

test('the cache sees a helper come, change and go', () => {
  const run = (helpers?) => renderCached('{{a}}', { a: 'data' }, { filename: 'a.hbs', helpers });
  expect([run(), run({ a: () => 1 }), run({ a: () => 2 }), run({})]).toEqual([
    'data',
    '1',
    '2',
    'data',
  ]);
});

test('an outline shows an else as an inverted block', () => {
  const outline = parse('{{#each a}}{{b c}}{{else}}{{> p}}{{/each}}', { filename: 'a.handlebars' });
  expect(outline.map(({ type, name, children }) => [type, name, children[0].type])).toEqual([
    ['block', 'a', 'value'],
    ['inverted', 'a', 'include'],
  ]);
});

test('code grows in step with nested sections', () => {
  const size = (depth) =>
    precompile('{{#a}}{{b}}'.repeat(depth) + '{{/a}}'.repeat(depth), { dialect: 'handlebars' }).code
      .length;
  expect(size(200) / size(50)).toBeLessThan(5);
});

test('hostile text is read in linear time, or refused', () => {
  const sources = [
    `'{{'.repeat(5e5)`,
    `'{{!'.repeat(3e5)`,
    `'{{a "'.repeat(2e5)`,
    `'\\\\{{'.repeat(3e5)`,
    `' '.repeat(1e6) + 'x{{~a}}'`,
    `'{{' + ' '.repeat(1e6)`,
    `'{{{{a}}}}' + '{{{{'.repeat(2e5)`,
    `'{{a' + ' (a'.repeat(1e3) + '}}'`,
    `'{{a' + ' b'.repeat(1e6) + '}}'`,
    `'{{#if a}}' + '{{else if a}}'.repeat(1e5)`,
    `'{{#a}}'.repeat(1e5)`,
    `'{{' + 'a.'.repeat(1e3) + 'a}}'`,
  ];
  const script = `import { compile } from 'flong';
    for (const source of [${sources}])
      try { console.log(compile(source, { dialect: 'handlebars' })().length); } catch (error) { console.log(error.code); }`;
  const expected = [
    'unclosed-tag',
    'unclosed-tag',
    'unclosed-tag',
    6e5,
    1e6 + 1,
    'unclosed-tag',
    'unclosed-block',
    ...Array(5).fill('too-large'),
  ];
  expect(project().script(script, [], { timeout: 30_000 })).toEqual(
    printed(expected.join('\n') + '\n'),
  );
});

test('check reports every fault of a file, and warns of a missing helper', () => {
  const { flong } = project({
    't/a.hbs': '{{a b=}}\n{{#each a (}}{{/each}}\n{{mony a}}{{money a}}\n{{> none}}\n{{#if a}}',
    't/layout.hbs': '{{> content}}{{> @partial-block}}{{#> optional}}{{/optional}}',
    't/page.handlebars': '{{#> layout}}{{#*inline "content"}}{{/inline}}{{/layout}}',
    'h.js': 'export const money = String;',
  });
  const findings = JSON.parse(flong('check t --json --helpers h.js').stdout);
  expect(findings.map(({ severity, code, line }) => `${severity} ${code} ${line}`)).toEqual([
    'error invalid-tag 1',
    'error invalid-tag 2',
    'error unclosed-block 5',
    'error missing-partial 4',
    'warning missing-helper 3',
  ]);
});

test('a build imports its helpers, and types its data', () => {
  const { flong, script, write, typeErrors } = project({
    'v/a.hbs':
      '{{#each lines as |line|}}{{> row}}{{line.name}}{{../title}}{{/each}}{{#with user}}{{name}}{{/with}}',
    'v/row.hbs': '{{label}}',
    'v/b.hbs': '{{#loud}}{{a}}{{/loud}}',
    'h.js': 'export function loud({ fn }) { return `${fn(this)}!`; }',
  });
  expect(flong('build v --out out --helpers h.js').status).toBe(0);
  expect(script(`import b from './out/b.hbs.js'; console.log(b({ a: 1 }));`)).toEqual(
    printed('1!\n'),
  );
  write({
    'use.ts': `import all from './out/index.js';
    all['a.hbs']({ title: 't', lines: [{ name: 'n', label: 'l' }], user: { name: 'u' } });
    all['a.hbs']({ lines: { any: { name: 'n' } } });
    all['b.hbs']({ a: 1 });
    // @ts-expect-error
    all['a.hbs']({ user: { nmae: 'u' } });`,
  });
  expect(typeErrors(['use.ts'])).toEqual([]);
});

test.each(['hbs', 'mustache'])('Express puts a %s page into its layout', async (extension) => {
  const files = {
    page: '<p>{{a}}{{> logo}}</p>',
    'partials/logo': '!',
    'layouts/main': '[{{a}}{{{body}}}]',
    other: '({{{body}}})',
    reads: '{{layout}}',
  };
  const { path } = project(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`v/${name}.${extension}`, text]),
    ),
  );
  for (const isCached of [false, true]) {
    const app = createApp()
      .engine(extension, express({ layout: 'main' }))
      .set('views', path('v'))
      .set('view cache', isCached);
    const page = (locals, name = 'page') =>
      promisify(app.render).call(app, `${name}.${extension}`, { a: 1, ...locals });
    expect(await page({})).toBe('[1<p>1!</p>]');
    expect(await page({ layout: 'other' })).toBe('(<p>1!</p>)');
    expect(await page({ layout: false })).toBe('<p>1!</p>');
    await expect(page({ layout: 'none' })).rejects.toThrow('its layout "none"');
    await expect(page({ layout: '../../secret' })).rejects.toThrow('outside the root');
    if (extension === 'mustache') expect(await page({ layout: 'wide' }, 'reads')).toBe('[1wide]');
  }
});
