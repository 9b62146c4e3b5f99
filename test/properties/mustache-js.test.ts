import fc from 'fast-check';
import real from 'mustache';
import { expect, test } from 'vitest';
import ours from '../../src/compat/mustache/index.js';
import { classicMustache, jsonData, noise, partialsOf, runs } from '../support/arbitraries.js';

// mustache.js finds these on built-in prototypes, which Flong never does.
const withoutBuiltIns = (text) => text.replace(/constructor|__proto__|map/g, 'c');

// mustache.js throws on a name inside a null item.
const withoutNullItems = (data) =>
  JSON.parse(withoutBuiltIns(JSON.stringify(data)), (_, value) =>
    Array.isArray(value) ? value.filter((item) => item !== null) : value,
  );

const functions = fc.constantFrom(
  {},
  {},
  { a: () => [1, 2] },
  { b: () => '<{{a}}>' },
  { a: () => (text, render) => `[${text.length}:${text.includes('{{>') ? '' : render(text)}]` },
  {
    b() {
      return typeof this;
    },
  },
);

const configs = fc.constantFrom(undefined, undefined, { escape: (value) => `<${typeof value}>` });

test('flong/mustache prints what mustache.js prints, cold and hot', () => {
  fc.assert(
    fc.property(
      classicMustache,
      partialsOf(classicMustache),
      jsonData,
      functions,
      configs,
      (template, { p, q }, data, extra, config) => {
        const args = [
          withoutBuiltIns(template),
          { ...withoutNullItems(data), ...extra },
          { p: withoutBuiltIns(p), q: withoutBuiltIns(q) },
          config,
        ];
        const expected = real.render(...args);
        for (let count = 0; count < 20; count++) expect(ours.render(...args)).toBe(expected);
        real.clearCache();
      },
    ),
    runs(1000),
  );
});

test('flong/mustache gives the tokens of mustache.js, and refuses what it refuses', () => {
  const tokens = (library, source) => {
    try {
      return library.parse(source);
    } catch {
      return 'refused';
    }
  };
  fc.assert(
    fc.property(fc.oneof(classicMustache, noise), (source) => {
      expect(tokens(ours, source)).toEqual(tokens(real, source));
      real.clearCache();
    }),
    runs(2000),
  );
});
