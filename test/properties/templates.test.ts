import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { precompile, TemplateError } from '../../src/index.js';
import { anyData, jsonData, noise, programs, runs, templates } from '../support/arbitraries.js';
import { byteWays, ways } from '../support/ways.js';

function outcome(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { code: error.code, message: error.message, frame: error.frame };
  }
}

function expectAgreement(source, options, data) {
  const render = (way) => outcome(() => ways[way](source, options)(data));
  const expected = render('interpreted');
  expect(render('compiled')).toEqual(expected);
  expect(render('precompiled')).toEqual(expected);
  expect(render('buffered')).toEqual(expected);
  for (const [way, prepare] of Object.entries(byteWays)) {
    const bytes = outcome(() => prepare(source, options)(data).toString('hex'));
    expect(bytes, way).toEqual(
      typeof expected === 'string' ? Buffer.from(expected).toString('hex') : expected,
    );
  }
}

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

describe.each(Object.keys(templates))('%s', (dialect) => {
  test('compiled, precompiled and interpreted renders agree, errors included', () => {
    fc.assert(
      fc.property(programs(dialect), anyData, ([source, options], data) =>
        expectAgreement(source, options, data),
      ),
      runs(600),
    );
  });

  test('a huge source, whose nodes are lean, renders and fails as a small one does', () => {
    const padding = '§'.repeat(500_000);
    fc.assert(
      fc.property(programs(dialect), jsonData, ([source, options], data) => {
        const render = (way, end) =>
          outcome(() =>
            ways[way](`${source}${source}\n\n\n\n${end}`, { ...options, limits: undefined })(
              data,
            ).replace(/§+/g, '§'),
          );
        for (const way of ['interpreted', 'compiled'])
          expect(render(way, padding)).toEqual(render(way, '§'));
      }),
      runs(40),
    );
  });

  test('any string compiles or throws a TemplateError, the same in every way', () => {
    fc.assert(
      fc.property(noise, (source) => expectAgreement(source, { dialect }, { a: [{ a: 1 }] })),
      runs(600),
    );
  });

  test('generated code parses, and refers only to its own locals and helpers', () => {
    fc.assert(
      fc.property(programs(dialect), noise, ([source, options], filename) => {
        const { code } = precompile(source, {
          ...options,
          filename,
          filtersModule: './f.js',
          lambdas: true,
        });
        const tree = parse(code, { ecmaVersion: 2022, sourceType: 'module', ranges: true });
        const { through } = analyze(tree, { ecmaVersion: 2022, sourceType: 'module' }).globalScope;
        expect(through.map(({ identifier }) => identifier.name)).toEqual([]);
        expect(code).not.toMatch(/<\/script|[\u2028\u2029]/i);
      }),
      runs(150),
    );
  });

  test('frozen data renders as its copy does', () => {
    fc.assert(
      fc.property(programs(dialect), jsonData, ([source, options], data) => {
        const copy = structuredClone(data);
        const render = ways.compiled(source, options);
        expect(outcome(() => render(deepFreeze(data)))).toEqual(outcome(() => render(copy)));
        expect(JSON.stringify(copy)).toBe(JSON.stringify(data));
      }),
      runs(150),
    );
  });
});
