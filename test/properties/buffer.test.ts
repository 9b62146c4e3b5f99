import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FULL } from '../../src/runtime/buffer/chunk.js';
import { runs } from '../support/arbitraries.js';
import { byteWays, ways } from '../support/ways.js';

const piece = fc.constantFrom(
  ...'a<&"=\0é߿я中ࠀ\uffff\u7ff8\u8000',
  '😀',
  '\ud83d',
  '\ude00',
  'x'.repeat(60),
  '😀'.repeat(9000),
);
const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
const value = fc.oneof(text, text, fc.integer({ min: -9, max: 2e6 }), fc.double());

// The first value brings the rest to where the buffer fills, in either width.
const lead = fc
  .tuple(fc.constantFrom(40, FULL / 2, FULL), fc.integer({ min: -40, max: 8 }))
  .map(([edge, off]) => edge + off);

test('text in every script comes out of the buffer whole, wherever it fills', () => {
  fc.assert(
    fc.property(
      lead,
      text,
      text,
      fc.array(value, { maxLength: 6 }),
      fc.constantFrom('mustache', 'handlebars'),
      (length, before, after, items, dialect) => {
        const source = `{{{lead}}}{{#items}}${before}{{.}}{{{.}}}${after}{{/items}}`;
        const data = { lead: '-'.repeat(length), items };
        const expected = ways.interpreted(source, { dialect })(data);
        expect(ways.buffered(source, { dialect })(data) === expected).toBe(true);
        for (const [way, prepare] of Object.entries(byteWays))
          expect(Buffer.from(expected).equals(prepare(source, { dialect })(data)), way).toBe(true);
      },
    ),
    runs(400),
  );
});
