import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TemplateError } from '../../src/index.js';
import { jsonData, programs, runs, templates } from '../support/arbitraries.js';
import { delayer, dice } from '../support/delays.js';
import * as handlebars from '../support/handlebars-arbitraries.js';
import { streamed, waitingWays, ways } from '../support/ways.js';

async function outcome(work, { limits }) {
  try {
    return (await work()).toWellFormed();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    // Tags that wait spend a budget in another order, so another may be the one to break it.
    // A partial's block that is called as a function lists its include twice, unless it has waited.
    return { failed: limits ? true : [...new Set(error.message.split('\n'))] };
  }
}

/** `functionsWith` gives the options that hold functions, whose results go through its argument. */
async function expectSameText(source, options, data, rolls, functionsWith) {
  const expected = await outcome(
    () => ways.interpreted(source, { ...options, ...functionsWith() })(data),
    options,
  );
  for (const [way, prepare] of Object.entries(waitingWays)) {
    const { scattered, maybeLater } = delayer(rolls);
    let prepared;
    const template = () =>
      (prepared ??= prepare(source, { ...options, ...functionsWith(maybeLater) }));
    expect(await outcome(() => template().async(scattered(data)), options), way).toEqual(expected);
    const stream = async () => `${await streamed(template().stream(scattered(data)))}`;
    // A tag that throws at once ends a stream before the loops in front of it are read.
    const failing = expected.failed ? { failed: expect.anything() } : expected;
    expect(await outcome(stream, options), `${way}, streamed`).toEqual(failing);
  }
}

describe.each(Object.keys(templates))('%s', (dialect) => {
  test('Promises and async iterables in the data change nothing, errors included', async () => {
    const filtersWith = (maybeLater = (value) => value) => ({
      filters: { mine: (value, args) => maybeLater(value === 1 ? null : `${typeof value}${args}`) },
    });
    await fc.assert(
      fc.asyncProperty(programs(dialect), jsonData, dice, ([source, options], data, rolls) => {
        // A filter that takes an object whole gets the Promises within it.
        fc.pre(!/json|entries/i.test(source + Object.values(options.partials)));
        return expectSameText(source, options, data, rolls, filtersWith);
      }),
      runs(200),
    );
  });
});

function helpersWith(maybeLater) {
  const result = maybeLater ?? ((value) => value);
  const shown = (value) => (typeof value === 'object' ? 'object' : `${value}`);
  const blocks = (value, self, { fn, inverse }) => [
    fn(value, { blockParams: [7, value] }),
    inverse(self),
    fn(self),
  ];
  const helpers = {
    echo: (value) => result(value),
    same: (left, right) => result(shown(left) === shown(right)),
    self() {
      return result(shown(this));
    },
    show(...args) {
      const { hash, data } = args.pop();
      const text = () =>
        `<${[args.map(shown), Object.values(hash).map(shown), data.index, data.key]}>`;
      // After a wait, its variables must still be those of its own item.
      return maybeLater ? Promise.resolve(maybeLater()).then(text) : text();
    },
    tally: () => result(1),
    twice: maybeLater
      ? async function (value, options) {
          const texts = [];
          for (const run of [
            () => options.fn(value, { blockParams: [7, value] }),
            () => options.inverse(this),
            () => options.fn(this),
          ])
            texts.push(await run());
          return texts.join('|');
        }
      : function (value, options) {
          return blocks(value, this, options).join('|');
        },
  };
  return { helpers };
}

test('the same in Handlebars, with helpers that may be async', async () => {
  const options = fc.record({
    strict: fc.constantFrom(false, false, true),
    escape: fc.constantFrom(undefined, undefined, 'auto'),
    limits: fc.constantFrom(undefined, undefined, { output: 60 }, { iterations: 8 }),
  });
  await fc.assert(
    fc.asyncProperty(
      handlebars.program,
      handlebars.data,
      options,
      dice,
      ({ source, partials }, data, more, rolls) =>
        expectSameText(
          source,
          { dialect: 'handlebars', partials, ...more },
          data,
          rolls,
          helpersWith,
        ),
    ),
    runs(200),
  );
});
