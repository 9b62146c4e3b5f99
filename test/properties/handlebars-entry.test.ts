import fc from 'fast-check';
import original from 'handlebars';
import { expect, test } from 'vitest';
import ours from '../../src/compat/handlebars/index.js';
import { runs } from '../support/arbitraries.js';
import { data, extras, helpers, noise, program } from '../support/handlebars-arbitraries.js';

const seldom = fc.constantFrom(false, false, false, false, true);

const compileOptions = fc.record({
  ...Object.fromEntries(
    'compat strict assumeObjects preventIndent ignoreStandalone explicitPartialContext knownHelpersOnly'
      .split(' ')
      .map((name) => [name, seldom]),
  ),
  knownHelpers: fc.constant(Object.fromEntries(Object.keys(helpers).map((name) => [name, true]))),
});

/** Wrapping a built-in helper changes nothing but the code that runs. */
const wrapped = fc.subarray([
  'if',
  'each',
  'with',
  'lookup',
  'blockHelperMissing',
  'helperMissing',
]);

function engineOf(library, names, partials) {
  const engine = library.create();
  engine.registerHelper(helpers);
  engine.registerPartial(partials);
  for (const name of names) {
    const inner = engine.helpers[name];
    engine.helpers[name] = function (...args) {
      return inner.apply(this, args);
    };
  }
  return engine;
}

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error instanceof TypeError ? TypeError : Error;
  }
}

test('flong/handlebars prints what Handlebars prints, cold and hot, with any options', () => {
  fc.assert(
    fc.property(
      program,
      data,
      extras,
      compileOptions,
      wrapped,
      seldom,
      ({ source, partials }, values, more, options, names, isTree) => {
        const rendererOf = (library) => {
          const template = engineOf(library, names, partials).compile(
            isTree ? library.parse(source, options) : source,
            options,
          );
          const runtime = () => ({
            data: { x: 5 },
            allowProtoMethodsByDefault: false,
            allowProtoPropertiesByDefault: isTree,
          });
          return () => outcome(() => template({ ...values, ...more() }, runtime()));
        };
        fc.pre(typeof outcome(() => original.parse(source)) === 'object');
        // With both, Handlebars looks for each name within its own value, and so refuses it.
        fc.pre(!(options.compat && options.strict));
        // With this, it takes a dynamic partial's name for its context.
        const texts = [source, ...Object.values(partials)];
        fc.pre(!(options.explicitPartialContext && texts.some((text) => />\s*\(/.test(text))));
        const expected = rendererOf(original)();
        // Its own slips, such as comparing objects that cannot become text.
        fc.pre(expected !== TypeError);
        const render = rendererOf(ours);
        for (let count = 0; count < 19; count++) expect(render()).toBe(expected);
      },
    ),
    runs(300),
  );
});

test.each(['parse', 'parseWithoutProcessing'])(
  '%s gives the tree of Handlebars, or refuses as it does',
  (parse) => {
    fc.assert(
      fc.property(
        fc.oneof(
          noise,
          program.map(({ source }) => source),
        ),
        (source) => {
          expect(outcome(() => ours[parse](source))).toEqual(
            outcome(() => original[parse](source)),
          );
        },
      ),
      runs(600),
    );
  },
);
