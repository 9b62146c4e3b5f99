import { describe, expect, test } from 'vitest';
import { precompile } from '../../src/index.js';
import { conformanceCases, dataOf, hasSpec, specCases } from '../support/cases.js';
import { project } from '../support/project.js';
import { errorOf, inEveryWay } from '../support/ways.js';

function expectError({ line, column, message }, { mentions = '', ...place }) {
  expect({ line, column }).toEqual(place);
  expect(message).toContain(mentions);
}

inEveryWay(undefined, (render) => {
  test.each(conformanceCases)(
    '$dialect: $name',
    ({ dialect, template, data, partials, expected, error }) => {
      const run = () => render(template, data, { dialect, partials });
      if (error) expectError(errorOf(run), error);
      else expect(run()).toBe(expected);
    },
  );

  describe('the Mustache spec', () => {
    if (!hasSpec) test.skip('needs its JSON files: set MUSTACHE_SPEC to their folder', () => {});
    test.each(specCases)('$name', (each) => {
      const { dialect, template, partials, expected } = each;
      expect(render(template, dataOf(each), { dialect, partials })).toBe(expected);
    });
  });
});

test('every case holds where the host forbids generated code, precompiled and interpreted', () => {
  const cases = [...conformanceCases, ...specCases];
  const files = {};
  const calls = cases.map(({ dialect, template, partials, data }, index) => {
    const options = { dialect, partials };
    const lambda = data?.lambda?.js;
    const dataCode = lambda
      ? `{ ...${JSON.stringify(data)}, lambda: ${lambda} }`
      : `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
    try {
      files[`t${index}.js`] = precompile(template, { ...options, lambdas: Boolean(lambda) }).code;
    } catch ({ line, column, message }) {
      files[`t${index}.js`] = `throw ${JSON.stringify({ line, column, message })}`;
    }
    return `[${JSON.stringify(template)}, ${JSON.stringify(options)}, () => (delete globalThis.calls, ${dataCode})]`;
  });
  // The spec's lambdas are written for sloppy mode.
  const { stdout, stderr } = project({
    ...files,
    'cases.cjs': `module.exports = [${calls.join(',\n')}]`,
  }).script(
    `import { compile } from 'flong';
     import cases from './cases.cjs';
     const outcome = (work) => work().catch(({ line, column, message }) => ({ line, column, message }));
     const results = [];
     for (const [index, [source, options, data]] of cases.entries()) {
       results.push([
         await outcome(async () => (await import('./t' + index + '.js')).default(data())),
         await outcome(async () => compile(source, options)(data())),
       ]);
     }
     console.log(JSON.stringify(results));`,
    ['--disallow-code-generation-from-strings'],
  );
  expect(stderr).toBe('');
  const results = JSON.parse(stdout);
  cases.forEach(({ name, expected, error }, index) => {
    for (const result of results[index]) {
      if (error) expectError(result, error);
      else expect(result, name).toBe(expected);
    }
  });
});
