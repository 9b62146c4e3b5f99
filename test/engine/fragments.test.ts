import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { printed, project } from '../support/project.js';
import { errorOf, inEveryWay } from '../support/ways.js';

describe('an inline partial', () =>
  inEveryWay('handlebars', (render) => {
    test.each([
      ['a{{#*inline "f"}}{{x}}{{/inline}}b', '1'],
      ['{{#*inline "g"}}({{x}}){{/inline}}{{#*inline "f"}}{{> g}}{{/inline}}', '(1)'],
      ['{{#each none}}{{#*inline "f"}}{{x}}{{@root.x}}{{/inline}}{{/each}}', '11'],
      ['{{#> layout}}{{#*inline "f"}}{{x}}{{/inline}}{{/layout}}', '1'],
      ['{{#*inline "f"}}{{x}}{{#with next}}{{> f}}{{/with}}{{/inline}}', '12'],
    ])('of %s is rendered alone', (source, text) => {
      const options = { fragment: 'f', partials: { layout: 'L{{> f}}' } };
      expect(render(source, { x: 1, next: { x: 2 } }, options)).toBe(text);
    });
  }));

describe('a block', () =>
  inEveryWay('mustache', (render) => {
    test.each([
      'a{{$f}}{{x}}{{/f}}b',
      '{{#no}}{{$f}}{{x}}{{/f}}{{/no}}',
      '{{<layout}}{{$f}}{{x}}{{/f}}{{/layout}}',
    ])('of %s is rendered alone', (source) => {
      expect(
        render(source, { x: 1 }, { fragment: 'f', partials: { layout: 'L{{$f}}{{/f}}' } }),
      ).toBe('1');
    });
  }));

test('an unknown fragment is an error that lists the others', () => {
  const { code, message } = errorOf(() =>
    compile('{{$a}}{{/a}}{{$b}}{{/b}}', { dialect: 'mustache', fragment: 'c' }),
  );
  expect(code).toBe('unknown-fragment');
  expect(message).toMatch(/"c"\. This template has a, b/);
});

const page = {
  'v/a.hbs': '{{#*inline "row"}}<i id={{x}}>{{> b}}{{/inline}}[{{> row}}]',
  'v/b.hbs': 'b',
};

test('the command renders one', () => {
  expect(project(page).flong('render v/a.hbs#row --set x=1')).toEqual(printed('<i id=1>b'));
});

test.each(['', '--optimize speed', '--async'])('a module built with "%s" exports them', (flags) => {
  const { flong, script, write, typeErrors } = project(page);
  expect(flong(`build v --out out ${flags}`).status).toBe(0);
  const code = `import page, { fragments } from './out/a.hbs.js';
    console.log(page({ x: 1 }), fragments.row({ x: 2 }));`;
  expect(script(code)).toEqual(printed('[<i id=1>b] <i id=2>b\n'));
  write({ 'main.ts': `${code}\n// @ts-expect-error\nfragments.none;` });
  expect(typeErrors(['main.ts'])).toEqual([]);
});
