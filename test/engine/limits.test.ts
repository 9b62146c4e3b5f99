import { describe, expect, it, test, vi } from 'vitest';
import { printed, project } from '../support/project.js';
import { errorOf, inEveryWay, waitingWays, ways } from '../support/ways.js';

for (const dialect of ['lina', 'mustache']) {
  inEveryWay(dialect, (render) => {
    test(`${dialect}: a render may use all of each limit, and no more`, () => {
      const run = (limits) =>
        render('{{#a}}{{>p}}{{/a}}', { a: [1, 2] }, { limits, partials: { p: '<{{.}}>' } });
      expect(run({ output: 6, iterations: 4, depth: 1 })).toBe('<1><2>');
      expect(errorOf(() => run({ output: 5 })).code).toBe('output-limit');
      expect(errorOf(() => run({ iterations: 3 })).code).toBe('iteration-limit');
      expect(errorOf(() => run({ depth: 0 })).code).toBe('depth-limit');
    });

    test(`${dialect}: 200 nested blocks work`, () => {
      expect(
        render(`${'{{#a}}'.repeat(200)}{{b}}${'{{/a}}'.repeat(200)}`, { a: [{}], b: 'deep' }),
      ).toBe('deep');
    });

    test(`${dialect}: a tree 200 deep works`, () => {
      let tree = { kids: [] };
      for (let depth = 1; depth < 200; depth++) tree = { kids: [tree] };
      const partials = { node: '({{#kids}}{{>node}}{{/kids}})' };
      expect(render('{{>node}}', tree, { partials })).toBe('('.repeat(200) + ')'.repeat(200));
    });
  });
}

inEveryWay('luigi', (render) => {
  test('filters leave the whole of limits.output for what is printed', () => {
    const data = { a: 'abc', long: 'x'.repeat(5e6) };
    expect(render('%{a|uc|lc|uc}%{long|strlen}', data, { limits: { output: 10 } })).toBe(
      'ABC5000000',
    );
  });
});

/** Each case is `[dialect, source, data, options]`, as code. Time and memory are capped. */
describe.each(['compiler', 'interpreter', 'precompiled'])('hostile templates, %s', (way) => {
  const outcomesOf = (cases) =>
    project().script(
      `import { createRequire } from 'node:module';
      import { compile, precompile, TemplateError } from 'flong';
      function prepare(source, options) {
        if ('${way}' !== 'precompiled') return compile(source, { ...options, backend: '${way}' });
        const module = {};
        const { code } = precompile(source, { ...options, format: 'cjs' });
        new Function('require', 'module', code)(createRequire(import.meta.url), module);
        return module.exports;
      }
      const nested = (depth, body) => '{{#a}}'.repeat(depth) + body + '{{/a}}'.repeat(depth);
      const doubling = (count, last) => Object.fromEntries(
        Array.from({ length: count + 1 }, (_, n) => ['p' + n, n < count ? ('{{>p' + (n + 1) + '}}').repeat(2) : last]));
      const hundred = Array(100).fill(1);
      for (const make of [${cases.map((each) => `() => [${each}]`)}]) {
        const [dialect, source, data, options] = make();
        try {
          console.log(prepare(source, { dialect, ...options })(data).length);
        } catch (error) {
          console.log(error instanceof TemplateError ? error.code : error);
        }
      }`,
      ['--max-old-space-size=1024'],
      { timeout: 60_000 },
    );
  const expectOutcomes = (table) =>
    expect(outcomesOf(Object.keys(table))).toEqual(printed(Object.values(table).join('\n') + '\n'));

  test('what is past a fixed limit is refused', () => {
    expectOutcomes({
      [`'thot', 'x'.repeat(3e7)`]: 'too-large',
      [`'lina', nested(1e5, '')`]: 'too-large',
      [`'mustache', nested(1e5, '')`]: 'too-large',
      [`'luigi', '%{a' + '|uc'.repeat(1e5) + '}'`]: 'too-large',
      [`'lina', '{{a:w=999999999}}'`]: 'invalid-argument',
      [`'lina', '{{#a:indent=999999999}}{{/a}}'`]: 'invalid-argument',
      [`'lina', '{{>p}}', {}, { partials: (name) => '{{>' + name.length + Math.random() + '}}' }`]:
        'too-large',
      [`'lina', '{{>p}}', {}, { partials: { p: '{{>p}}' } }`]: 'depth-limit',
      [`'mustache', '{{<p}}{{/p}}', {}, { partials: { p: '{{<p}}{{$a}}{{/a}}{{/p}}' } }`]:
        'depth-limit',
      [`'lina', '{{>p}}', { a: {} }, { partials: { p: nested(250, '{{>p}}') }, limits: { depth: 1e6 } }`]:
        'exhausted',
      [`'lina', nested(2, '{{b}}'), { a: hundred, b: 'x'.repeat(1e6) }`]: 'exhausted',
    });
  });

  test('output made of small pieces does not fill the heap', () => {
    expectOutcomes({
      [`'lina', nested(3, '{{.}}'.repeat(40)), { a: Array(100).fill('xx') }`]: 8e7,
    });
  });

  test('limits stop what multiplies, even if it prints nothing', () => {
    expectOutcomes({
      [`'lina', nested(9, ''), { a: hundred }, { limits: { iterations: 1e5 } }`]: 'iteration-limit',
      [`'mustache', nested(9, 'x'), { a: hundred }, { limits: { output: 1e5 } }`]: 'output-limit',
      [`'lina', '{{>p0}}', {}, { partials: doubling(40, ''), limits: { iterations: 1e5 } }`]:
        'iteration-limit',
      [`'lina', nested(1, ''), { a: (function* () { for (;;) yield 1; })() }, { limits: { iterations: 9 } }`]:
        'iteration-limit',
    });
  });

  test('limits stop filters that multiply, even if their result is not printed', () => {
    const limits = 'limits: { output: 1e5, iterations: 1e4 }';
    const wrapped = (name, depth, core) =>
      `'(${name} '.repeat(${depth}) + '${core}' + ')'.repeat(${depth})`;
    const joined = wrapped('join a', 4, '"xxx"');
    const shared = `{ p: '{{#if n}}{{> p a=this b=this n=(sub n 1)}}{{else}}{{#if (json this)}}{{/if}}{{/if}}' }`;
    const endless = '{ a: (function* () { for (;;) yield ""; })() }';
    const cases = [
      `'handlebars', '{{and ' + (${joined}).repeat(4) + '}}', { a: hundred }, {`,
      `'handlebars', '{{#if ' + ${wrapped('json', 28, '"a"')} + '}}{{/if}}', {}, {`,
      `'handlebars', '{{indent (join a (join a n)) 1000}}', { a: hundred, n: 'x\\n'.repeat(40) }, {`,
      `'handlebars', '{{> p n=60}}', {}, { partials: ${shared},`,
      `'handlebars', '{{#with ' + ${wrapped('join a', 2, '"xxx"')} + ' as |s|}}{{#each ../a}}{{#each ../../a}}{{#if (gt s s)}}{{/if}}{{/each}}{{/each}}{{/with}}', { a: hundred }, {`,
      `'luigi', '%{a' + '|json'.repeat(40) + '|strlen}', { a: 'a' }, {`,
      `'luigi', '%{a' + '|base64'.repeat(99) + '}', { a: 'a' }, {`,
      `'luigi', '%{a|count}', ${endless}, {`,
      `'luigi', '%{a|json}', ${endless}, {`,
      `'thot', '%%A' + '.dump'.repeat(40) + '.chr%%', { a: 'a' }, {`,
      `'lina', '{{a' + ':shell'.repeat(40) + '}}', { a: 'a' }, {`,
      `'lina', '{{>p}}', { a: [{}], b: '\\n'.repeat(9e4) }, { partials: { p: '{{#a:indent=1000}}{{b}}{{/a}}' },`,
    ];
    expectOutcomes(
      Object.fromEntries(cases.map((each) => [`${each} ${limits} }`, 'output-limit'])),
    );
  });

  test('compiling is linear', () => {
    expectOutcomes({
      [`'luigi', '%{'.repeat(5e5)`]: 1e6,
      [`'luigi', '%{a|' + 'b '.repeat(5e5)`]: 1e6 + 4,
      [`'luigi', '%{a|b '.repeat(2e5)`]: 12e5,
      [`'thot', '%%A('.repeat(25e4)`]: 1e6,
      [`'thot', '{{'.repeat(5e5)`]: 1e6,
      [`'lina', '{{'.repeat(5e5)`]: 'unclosed-tag',
      [`'mustache', '{{'.repeat(5e5)`]: 'unclosed-tag',
      [`'mustache', ' {{!}}'.repeat(2e5)`]: 0,
      [`'lina', '{{a}}'.repeat(1e5), { a: 1 }`]: 1e5,
      [`'mustache', '{{#no}}{{>p0}}{{/no}}', {}, { partials: doubling(30, 'x') }`]: 0,
    });
  });
});

test('a template with too many tags for a module is refused', () => {
  const script = `import { precompile } from 'flong';
    try { precompile('{{a}}'.repeat(2e5), { dialect: 'lina' }); } catch (error) { console.log(error.code); }`;
  expect(project().script(script)).toEqual(printed('too-large\n'));
});

test('a huge template, whose nodes are lean, prints and fails as a small one does', () => {
  const tags = {
    lina: '{{a}}',
    luigi: '%{a}',
    thot: '%%A%%',
    mustache: '{{a}}',
    handlebars: '{{a}}',
  };
  for (const [dialect, tag] of Object.entries(tags)) {
    const source = `${tag}${'-'.repeat(600)}\n`.repeat(1000) + tag.replace(/a/i, (a) => a + a);
    for (const prepare of [ways.interpreted, ways.compiled]) {
      const template = prepare(source, { dialect, strict: true });
      expect(template({ a: 1, aa: 2 }) === `1${'-'.repeat(600)}\n`.repeat(1000) + '2').toBe(true);
      expect(errorOf(() => template({ a: 1 }))).toMatchObject({ line: 1001, column: 1 });
    }
  }
});

inEveryWay('handlebars', (render) => {
  const limits = { output: 100_000, iterations: 10_000 };
  const doubling = (tag) =>
    `{{#*inline "p"}}{{#if a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a}}${tag}{{else}}{{> p a=this b=this}}{{/if}}{{/inline}}{{> p}}`;
  const rows = Array.from({ length: 9000 }, (_, index) => index);
  const long = '9'.repeat(100_000);

  it("takes an object among Intl's options for its text", () => {
    expect(render(doubling('{{date 0 hour12=this}}'), {}, { limits })).toBe('Jan 1, 1970');
  });

  it.each([
    doubling('<script>a = {{this}}</script>'),
    doubling('<p data-a="{{this}}">'),
    doubling('<script type="application/json">{{this}}</script>'),
    '{{#each rows}}{{#if (add ../long 1)}}{{/if}}{{/each}}',
    '{{#each rows}}{{#if (date 0 hour12=this)}}{{/if}}{{/each}}',
    '<style>{{#each rows}}a:{{../bad}};{{/each}}</style>',
    '{{#each rows}}{{log ../long}}{{/each}}',
    '{{#each rows}}{{log ..}}{{/each}}',
    '{{#if (plural long other=signs)}}{{/if}}',
  ])('charges for the work of %s', (source) => {
    const logged = vi.spyOn(console, 'info').mockImplementation(() => {});
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const data = { rows, long, bad: `<${long}`, signs: '#'.repeat(100_000) };
    const error = errorOf(() => render(source, data, { limits, escape: 'auto' }));
    expect(error.reason).toBe("this render's filters are past limits.output");
    expect(logged.mock.calls.length).toBeLessThan(3);
    for (const spy of [logged, warned]) spy.mockRestore();
  });

  it('stops a render that runs past limits.time', () => {
    const endless = '{{#each @root.rows}}'.repeat(4) + '{{/each}}'.repeat(4);
    expect(errorOf(() => render(endless, { rows }, { limits: { time: 5 } })).code).toBe(
      'time-limit',
    );
  });
});

it.each(Object.keys(waitingWays))('%s, limits.time counts running and not waiting', async (way) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const helpers = {
    wait: (time) => new Promise((resolve) => setTimeout(() => resolve((now += time) && true))),
    work: (time) => void (now += time),
  };
  const source = '{{#each rows}}{{#if (wait 1000)}}{{work 4}}.{{/if}}{{/each}}';
  const template = waitingWays[way](source, {
    dialect: 'handlebars',
    helpers,
    limits: { time: 10 },
  });
  expect(await template.async({ rows: [1, 2] })).toBe('..');
  await expect(template.async({ rows: [1, 2, 3] })).rejects.toMatchObject({ code: 'time-limit' });
  clock.mockRestore();
});
