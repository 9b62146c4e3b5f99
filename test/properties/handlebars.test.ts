import fc from 'fast-check';
import Handlebars from 'handlebars';
import { expect, test } from 'vitest';
import { TemplateError } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { data, extras, helpers, noise, program } from '../support/handlebars-arbitraries.js';
import { byteWays, ways } from '../support/ways.js';

function outcome(work, isExpected) {
  try {
    return work();
  } catch (error) {
    if (!isExpected(error)) throw error;
    return { refused: error };
  }
}

const ours = (way, source, options, values) =>
  outcome(
    () =>
      `${(ways[way] ?? byteWays[way])(source, { dialect: 'handlebars', helpers, ...options })(values)}`,
    (error) => error instanceof TemplateError,
  );

const quietly = { allowProtoMethodsByDefault: false, allowProtoPropertiesByDefault: false };

const theirs = (source, partials, values) =>
  outcome(
    () => Handlebars.compile(source)(values, { helpers, partials, ...quietly }),
    () => true,
  );

test('every back end prints what Handlebars prints', () => {
  fc.assert(
    fc.property(program, data, extras, ({ source, partials }, values, more) => {
      const expected = theirs(source, partials, { ...values, ...more() });
      // Its own slips, such as comparing objects that cannot become text.
      fc.pre(!(expected.refused instanceof TypeError));
      for (const way of Object.keys({ ...ways, ...byteWays })) {
        const actual = ours(way, source, { partials }, { ...values, ...more() });
        expect(actual, way).toEqual(expected.refused ? { refused: expect.anything() } : expected);
      }
    }),
    runs(150),
  );
});

test('a huge source, whose nodes are lean, renders and fails as a small one does', () => {
  const padding = '§'.repeat(500_000);
  fc.assert(
    fc.property(program, data, ({ source, partials }, values) => {
      const render = (way, end) => {
        const result = ours(way, `${source}${source}\n${end}`, { partials }, values);
        return result.refused?.message ?? result.replace(/§+/g, '§');
      };
      for (const way of ['interpreted', 'compiled'])
        expect(render(way, padding)).toBe(render(way, '§'));
    }),
    runs(60),
  );
});

test('any text is printed or refused as Handlebars does', () => {
  fc.assert(
    fc.property(noise, (source) => {
      const expected = theirs(source, {}, { a: ['v'] });
      const actual = ours('interpreted', source, {}, { a: ['v'] });
      // These are refused sooner here, even where they would never run.
      fc.pre(!/decorators|one context/.test(actual.refused?.reason ?? ''));
      expect(actual).toEqual(expected.refused ? { refused: expect.anything() } : expected);
    }),
    runs(4000),
  );
});

test('the back ends agree on errors, under strict and under limits', () => {
  const cap = (most) => fc.option(fc.nat(most), { nil: undefined });
  const limits = fc.option(fc.record({ output: cap(60), iterations: cap(8), depth: cap(2) }), {
    nil: undefined,
  });
  fc.assert(
    fc.property(
      program,
      data,
      fc.boolean(),
      limits,
      ({ source, partials }, values, strict, caps) => {
        const [expected, ...others] = Object.keys(ways).map((way) => {
          const result = ours(way, source, { partials, strict, limits: caps }, values);
          return result.refused?.message ?? result;
        });
        for (const other of others) expect(other).toBe(expected);
      },
    ),
    runs(150),
  );
});
