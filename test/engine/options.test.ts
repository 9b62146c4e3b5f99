import { expect, test } from 'vitest';
import { compile, createEngine, parse } from '../../src/index.js';
import { project } from '../support/project.js';
import { errorOf } from '../support/ways.js';

test('the dialect comes from the file name, in any case, unless it is given', () => {
  expect(compile('%{a}', { filename: 'x.LUIGI' })({ a: 1 })).toBe('1');
  expect(compile('%{a}', { filename: 'x.luigi', dialect: 'thot' })({ a: 1 })).toBe('%{a}');
});

test.each([
  [{ dialect: undefined }, 'set the option dialect'],
  [{ dialect: 'moustache' }, 'Did you mean "mustache"?'],
  [{ dialect: 'constructor' }, 'unknown dialect'],
  [{ escape: true }, 'the option escape'],
  [{ backend: 'jit' }, 'the option backend'],
  [{ partials: 'views' }, 'the option partials'],
  [{ partials: { p: 1 } }, 'a partial must be a string'],
  [{ filters: { f: 1 } }, 'must be a function'],
  [{ limits: { outputs: 1 } }, 'unknown limit "outputs"'],
  [{ limits: { depth: -1 } }, 'limits.depth'],
])('%j is refused', (options, message) => {
  expect(() =>
    compile('{{a:f}}{{>p}}', { dialect: 'lina', filters: { f: String }, ...options }),
  ).toThrow(message);
});

test('a template must be a string', () => {
  expect(() => compile(Buffer.from('x'), { dialect: 'lina' })).toThrow(TypeError);
});

test('a partials function is told who includes, and may name its file', () => {
  const partials = (name, from) => ({
    filename: `${from}/${name}`,
    source: name === 'a' ? '{{>b}}' : '{{}}',
  });
  expect(
    errorOf(() => compile('{{>a}}', { dialect: 'lina', filename: 'main', partials })).filename,
  ).toBe('main/a/b');
});

test("an engine shares its options, and a call's filters add to them", () => {
  const engine = createEngine({ dialect: 'luigi', filters: { a: () => 'a' } });
  expect(engine.compile('%{x|a}')({ x: 0 })).toBe('a');
  expect(
    engine.render('%{x|a}%{x|b}', { x: 0 }, { dialect: undefined, filters: { b: () => 'b' } }),
  ).toBe('ab');
});

test('parse outlines a template, and does not follow includes', () => {
  expect(parse('a{{#b:indent=1}}{{c.d:uc}}{{>e}}{{/b}}', { dialect: 'lina' })).toEqual([
    { type: 'text', start: 0, end: 1, text: 'a' },
    {
      type: 'block',
      start: 1,
      end: 16,
      name: 'b',
      children: [
        { type: 'value', start: 16, end: 26, name: 'c.d' },
        { type: 'include', start: 26, end: 32, name: 'e', children: [] },
      ],
    },
  ]);
  expect(errorOf(() => parse('{{#a}}', { dialect: 'mustache' })).code).toBe('unclosed-block');
});

test('an unknown option gets one warning, with the nearest name', () => {
  const script = `import { compile, render } from 'flong';
    import plugin from 'flong/rollup';
    render('a', {}, { dialect: 'lina' });
    for (const _ of [1, 2]) console.log(render('a', {}, { dialect: 'lina', stirct: true }));
    compile('', { dialect: 'mustache', tags: [] });
    plugin({ partails: 'views' });`;
  const { status, stdout, stderr } = project().script(script);
  expect([status, stdout]).toEqual([0, 'a\na\n']);
  expect(stderr.trim().split('\n')).toEqual([
    'flong: warning: unknown option "stirct". Did you mean "strict"?',
    expect.stringContaining('unknown option "tags"'),
    'flong: warning: unknown option "partails". Did you mean "partials"?',
  ]);
});
