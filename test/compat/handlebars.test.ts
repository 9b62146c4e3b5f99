import { join } from 'node:path';
import { build } from 'esbuild';
import { create as viewEngine } from 'express-handlebars';
import original from 'handlebars';
import layouts from 'handlebars-layouts';
import { expect, test, vi } from 'vitest';
import Handlebars from '../../src/compat/handlebars/index.js';
import { checkout, printed, project } from '../support/project.js';
import { thrownBy } from '../support/ways.js';

/** Runs a program on both libraries. `hot` repeats a render until Flong has compiled it. */
async function expectSame(program) {
  const hot = (render) => [...new Set(Array.from({ length: 20 }, render))];
  const expected = await program(original.create(), hot);
  expect(await program(Handlebars.create(), hot)).toEqual(expected);
  return expected;
}

test('helpers and partials may come, change and go between renders', async () => {
  const results = await expectSame((engine, hot) => {
    const template = engine.compile('{{a}}{{#if b}}{{> p}}{{/if}}');
    const steps = [
      () => engine.registerPartial('p', '1'),
      () => engine.registerHelper('a', () => 'helper'),
      () => (engine.helpers.a = ({ name }) => name),
      () => (engine.partials.p = () => '2'),
      () => engine.registerHelper({ if: () => '!' }),
      () => engine.unregisterHelper('a'),
    ];
    return steps.flatMap((step) => (step(), hot(() => template({ a: 'data', b: true }))));
  });
  expect(results).toEqual(['data1', 'helper1', 'a1', 'a2', 'a!', 'data!']);
});

test('strict lets the field of a block parameter be missing', async () => {
  const results = await expectSame((engine, hot) => {
    const template = engine.compile('{{#each a as |x|}}({{x.b}}){{/each}}', { strict: true });
    return hot(() => template({ a: [{}] }));
  });
  expect(results).toEqual(['()']);
});

test('a partial that a helper registers is seen in the same render', () =>
  expectSame((engine, hot) => {
    engine.registerHelper('define', (name, { fn }) => engine.registerPartial(name, fn));
    const template = engine.compile(
      '{{#each this}}{{#define "p"}}<{{this}}>{{/define}}{{> p}}{{/each}}',
    );
    return hot(() => template([1, 2]));
  }));

test('a helper may call the built-in ones, and keep its block for later', () =>
  expectSame(async (engine, hot) => {
    const kept = [];
    engine.registerHelper('reversed', function (list, options) {
      return engine.helpers.each.call(this, list.toReversed(), options);
    });
    engine.registerHelper('later', function ({ fn }) {
      kept.push(() => fn(this));
    });
    const template = engine.compile(
      '{{#reversed a as |x i|}}{{#later}}{{x}}{{i}}{{../b}}{{own}}{{> p}}{{/later}}{{/reversed}}',
    );
    hot((_, run) =>
      template({ a: [1, 2], b: run }, { helpers: { own: () => '!' }, partials: { p: 'p' } }),
    );
    await Promise.resolve();
    return kept.map((fn) => fn());
  }));

test.each([
  {},
  { allowProtoPropertiesByDefault: true },
  { allowProtoMethodsByDefault: true },
  {
    allowedProtoProperties: { getter: true },
    allowedProtoMethods: { method: true, constructor: true },
  },
  { allowProtoPropertiesByDefault: true, allowedProtoProperties: { getter: false } },
])('inherited members are read as %j allows', (options) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  class Model {
    own = 1;
    get getter() {
      return 2;
    }
    method() {
      return 3;
    }
  }
  return expectSame((engine, hot) => {
    const template = engine.compile(
      '{{#each this}}{{own}}{{getter}}{{method}}{{lookup . "getter"}}{{constructor.name}}{{__proto__}};{{/each}}',
    );
    return hot(() => template([new Model(), Object.create({ getter: 4 })], options));
  });
});

test('what is added to Object.prototype stays hidden from hot code', () => {
  const template = Handlebars.compile('[{{polluted}}]');
  for (let run = 0; run < 20; run++) template({});
  Object.defineProperty(Object.prototype, 'polluted', { value: 'x', configurable: true });
  const text = template({}, { allowProtoPropertiesByDefault: false });
  delete Object.prototype.polluted;
  expect(text).toBe('[]');
});

test.each(['\n {{nope 1}}', '\n {{> nope}}'])(
  '%j fails in the words of Handlebars, with a place',
  (source) => {
    const error = thrownBy(() => Handlebars.compile(source)({}));
    expect(error).toBeInstanceOf(Handlebars.Exception);
    const { message } = thrownBy(() => original.compile(source)({}));
    expect(error).toMatchObject({
      message,
      line: 2,
      column: 2,
      frame: expect.stringContaining('^^'),
    });
  },
);

test('what a helper throws passes unchanged', () => {
  const thrown = new Error('mine');
  const helpers = {
    fail() {
      throw thrown;
    },
  };
  expect(
    thrownBy(() => Handlebars.compile('{{> p}}')({}, { helpers, partials: { p: '{{fail}}' } })),
  ).toBe(thrown);
});

test('a visitor may change a tree, which then compiles', () =>
  expectSame((engine) => {
    class Renamer extends original.Visitor {}
    Object.setPrototypeOf(Renamer.prototype, (engine.Visitor ?? original.Visitor).prototype);
    const seen = [];
    const visitor = Object.assign(new Renamer(), {
      mutating: true,
      CommentStatement: () => false,
      PathExpression(path) {
        seen.push(this.parents.map(({ type }) => type));
        return path.original === 'a' ? { ...path, parts: ['b'], original: 'b' } : undefined;
      },
    });
    const tree = JSON.parse(
      JSON.stringify(visitor.accept(engine.parse('{{! x }}{{#if a}}{{a}}{{/if}}'))),
    );
    return [seen, tree.body.length, engine.compile(tree)({ b: '<' })];
  }));

test.each([
  ['JavaScriptCompiler', () => new Handlebars.JavaScriptCompiler()],
  ['JavaScriptCompiler', () => (Handlebars.JavaScriptCompiler.prototype.nameLookup = String)],
  ['custom decorators', () => Handlebars.registerDecorator('a', String)],
  ['custom decorators', () => Handlebars.compile('{{* a}}')()],
  ['stringParams', () => Handlebars.compile('', { stringParams: true })],
  ['trackIds', () => Handlebars.precompile('', { trackIds: true })],
  [
    'Handlebars itself precompiled',
    () => Handlebars.template(new Function(`return ${original.precompile('')}`)()),
  ],
])('it says that it lacks %s', (what, use) => expect(use).toThrow(what));

test('a precompiled template generates no code, however often it runs', () => {
  const script = `import { template } from 'flong/handlebars';
    globalThis.Function = new Proxy(Function, { construct: () => console.log('generated') });
    const render = template(${Handlebars.precompile('</script>{{> p}}')});
    for (let run = 0; run < 50; run++) globalThis.text = render({ a: '<' }, { partials: { p: '{{a}}' } });
    console.log(text);`;
  expect(project().script(script)).toEqual(printed('</script>&lt;\n'));
});

test('handlebars-layouts runs on it', async () => {
  const [page] = await expectSame((engine, hot) => {
    layouts.register(engine);
    engine.registerPartial(
      'base',
      '<h1>{{#block "title"}}Shop{{/block}}</h1>{{#if (content "more")}}{{#block "more"}}{{/block}}{{/if}}',
    );
    const template = engine.compile(
      '{{#extend "base"}}{{#content "title" mode="append"}}: {{a}}{{/content}}{{/extend}}',
    );
    return hot(() => template({ a: '<' }));
  });
  expect(page).toBe('<h1>Shop: &lt;</h1>');
});

test('express-handlebars runs on it', async () => {
  const { path } = project({
    'page.handlebars': '{{#each a}}{{> row}}{{/each}}',
    'partials/row.handlebars': '<{{twice this}}>',
    'layouts/main.handlebars': '[{{{body}}}]',
  });
  const page = await expectSame((handlebars) =>
    viewEngine({ handlebars, helpers: { twice: (n) => n * 2 } }).renderView(
      path('page.handlebars'),
      { a: [1, 2], settings: { views: path() } },
    ),
  );
  expect(page).toBe('[<2><4>]');
});

test('it loads in every way, as one instance, with its types', () => {
  const typed = `import Handlebars, { SafeString, type HelperOptions, type TemplateDelegate } from 'flong/handlebars';
    import * as all from 'flong/handlebars';
    const helper: Handlebars.HelperDelegate = (options: HelperOptions): Handlebars.SafeString => new SafeString(options.fn(1));
    all.registerHelper('a', helper);
    const template: TemplateDelegate<{ b: string }> & all.TemplateDelegate = Handlebars.compile('{{#a}}{{.}}{{/a}}');
    console.log(template({ b: '' }));`;
  const { node, typeErrors, script } = project({ 'a.mts': typed, 'a.cts': typed });
  expect(typeErrors(['a.mts', 'a.cts'])).toEqual([]);
  node([
    join(checkout, 'node_modules/typescript/bin/tsc'),
    '--module',
    'nodenext',
    'a.mts',
    'a.cts',
  ]);
  expect([node(['a.mjs']), node(['a.cjs'])]).toEqual([printed('1\n'), printed('1\n')]);
  expect(
    script(`import H from 'flong/handlebars'; import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('flong/handlebars');
      console.log(required === H, required.default === H);`),
  ).toEqual(printed('true true\n'));
});

test.each([
  ['handlebars', `.compile('{{a}}')({ a: '/' })`, '/'],
  ['mustache', `.render('{{a}}', { a: '/' })`, '&#x2F;'],
])("a bundler's alias gives a dependency flong/%s", async (name, use, expected) => {
  const { path, node, read } = project({ 'main.cjs': `console.log(require('${name}')${use});` });
  await build({
    absWorkingDir: path(),
    entryPoints: ['main.cjs'],
    bundle: true,
    alias: { [name]: `flong/${name}` },
    outfile: 'out.js',
  });
  expect([node(['out.js']), read('out.js').includes('TemplateError')]).toEqual([
    printed(`${expected}\n`),
    true,
  ]);
});

test('a built-in block passes a missing context on as an empty object, under strict too', () => {
  const template = Handlebars.compile('{{#each 1}}{{else each a}}{{else}}none{{/each}}', {
    strict: true,
  });
  expect(template(undefined)).toBe('none');
});

test.each([
  ['get', { get: (_, key) => (key === 'made' ? 'up' : undefined) }],
  ['get and has', { get: (_, key) => (key === 'made' ? 'up' : _[key]), has: () => true }],
])('what a Proxy makes up by %s stays hidden in a hot template', async (_, traps) => {
  const results = await expectSame((engine, hot) => {
    const template = engine.compile('{{made}}{{own}}{{a.made}}{{#with a}}{{made}}{{/with}}');
    const proxy = (target) =>
      new Proxy(target, { ...traps, get: (...args) => traps.get(...args) ?? Reflect.get(...args) });
    return hot(() =>
      template(proxy({ own: 1, a: proxy({}) }), { allowProtoPropertiesByDefault: false }),
    );
  });
  expect(results).toEqual(['1']);
});

test('a key that a Proxy says it has is read alike, cold and hot', () => {
  const template = Handlebars.compile('{{made}}');
  const data = new Proxy(
    {},
    {
      get: (target, key) => (key === 'made' ? 'up' : target[key]),
      has: (_, key) => key === 'made',
    },
  );
  expect(new Set(Array.from({ length: 20 }, () => template(data)))).toEqual(new Set(['up']));
});

test('a helper that is removed, replaced or added in mid-render is as it was for that render', async () => {
  const results = await expectSame((engine, hot) => {
    engine.registerPartial('p', '{{a}}{{b}}{{c}}');
    const template = engine.compile('{{change}}{{a}}{{b}}{{c}} {{> p}}');
    return hot(() => {
      engine.registerHelper({ a: () => 1, b: () => 2 });
      engine.unregisterHelper('c');
      engine.registerHelper('change', () => {
        engine.unregisterHelper('a');
        engine.registerHelper({ b: () => 'B', c: () => 'C' });
        return engine.compile('{{a}}{{b}}{{c}} ')({});
      });
      return template({});
    });
  });
  expect(results).toEqual(['BC 12 12']);
});

test('a tag cannot call a hook, and an empty set of decorators is no fault', async () => {
  const results = await expectSame((engine) => {
    engine.registerDecorator({});
    return [
      '{{helperMissing}}',
      '{{#blockHelperMissing}}{{/blockHelperMissing}}',
      '{{helperMissing 1}}',
      '{{./helperMissing}}',
    ].map((source) => {
      try {
        return engine.compile(source)({ helperMissing: () => 'data' });
      } catch {
        return 'throws';
      }
    });
  });
  expect(results).toEqual(['throws', 'throws', 'throws', 'data']);
});
