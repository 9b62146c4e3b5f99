import { afterEach, expect, test, vi } from 'vitest';
import { BoundedCache } from '../../src/engine/cache/bounded-cache.js';
import { compile, createEngine, render } from '../../src/index.js';
import { printed, project } from '../support/project.js';

afterEach(() => vi.unstubAllGlobals());

function countGeneratedCode() {
  const generated = { count: 0 };
  const construct = (target, args) => (generated.count++, new target(...args));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return generated;
}

test('render interprets a source until it proves hot, then compiles it once', () => {
  const generated = countGeneratedCode();
  const engine = createEngine();
  const once = (n) => engine.render('%{n|f}', { n }, { dialect: 'luigi', filters: { f: String } });
  expect([once(1), generated.count]).toEqual(['1', 0]);
  for (let n = 0; n < 100; n++) expect(once(n)).toBe(`${n}`);
  expect(generated.count).toBe(1);
});

test('one render that repeats a late partial does not compile it, unless it repeats it very often', () => {
  const generated = countGeneratedCode();
  const options = { dialect: 'mustache', partials: { p: '.' } };
  const repeat = (length) =>
    createEngine(options).render('{{#xs}}{{>*name}}{{/xs}}', {
      name: 'p',
      xs: Array(length).fill(1),
    });
  expect([repeat(100).length, generated.count]).toEqual([100, 0]);
  expect([repeat(1000).length, generated.count]).toEqual([1000, 1]);
});

test('backend forces either, and a huge template is otherwise interpreted', () => {
  const generated = countGeneratedCode();
  compile('{{a}}', { dialect: 'lina', backend: 'interpreter' })();
  compile('{{a}}'.repeat(30_000), { dialect: 'lina' })();
  expect(generated.count).toBe(0);
  render('{{forced}}', {}, { dialect: 'lina', backend: 'compiler' });
  expect(generated.count).toBe(1);
});

test('a host that forbids generated code is asked once', () => {
  const script = `import { compile } from 'flong';
    let asked = 0;
    globalThis.Function = new Proxy(Function, { construct: (real, args) => (asked++, new real(...args)) });
    console.log(compile('%{a}', { dialect: 'luigi' })({ a: 1 }), compile('%%A%%', { dialect: 'thot' })({ a: 2 }), asked);`;
  expect(project().script(script, ['--disallow-code-generation-from-strings'])).toEqual(
    printed('1 2 1\n'),
  );
});

test('the cache is keyed on all that changes the output', () => {
  const partials = { p: 'one' };
  const filters = { f: () => 'f' };
  const run = (options?) =>
    render('{{a}}{{>p}}{{a:f}}', { a: '<' }, { dialect: 'lina', partials, filters, ...options });
  expect(run()).toBe('<onef');
  expect(run({ escape: 'html' })).toBe('&lt;onef');
  expect(run({ dialect: 'mustache' })).toBe('&lt;one');
  expect(() => run({ dialect: 'mustache', strict: true })).toThrow('unknown key');
  expect(() => run({ limits: { output: 1 } })).toThrow('limits.output');
  partials.p = 'two';
  expect(run()).toBe('<twof');
  filters.f = () => 'g';
  expect(run()).toBe('<twog');
});

test("a dynamic name finds its template among that call's partials", () => {
  const run = (p) => render('{{>*a}}', { a: 'p' }, { dialect: 'mustache', partials: { p } });
  expect([run('one'), run('two')]).toEqual(['one', 'two']);
});

test('a cache is bounded in entries and in weight, and keeps what is in use', () => {
  const keys = Array.from({ length: 100 }, (_, index) => `${index}`);
  for (const cache of [new BoundedCache(10, Infinity), new BoundedCache(Infinity, 100)]) {
    cache.set('hot', true, 10);
    for (const key of keys) {
      cache.set(key, true, 10);
      expect(cache.get('hot')).toBe(true);
    }
    expect(keys.slice(0, 90).filter((key) => cache.get(key))).toEqual([]);
  }
});
