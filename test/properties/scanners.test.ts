import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan as scanLuigi } from '../../src/dialects/luigi/scan.js';
import { scan as scanThot } from '../../src/dialects/thot/scan.js';
import { parseVariables } from '../../src/node/data/variables.js';
import { noise, runs } from '../support/arbitraries.js';

const madeOf = (...pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' })
    .map((parts) => parts.join(''));

// The grammars, stated plainly. As regular expressions they take quadratic time or worse.
const grammars = [
  {
    name: 'Luigi',
    scan: scanLuigi,
    pattern: /%\{\s*[^\s|}]+(\s*\|\s*[^\s|}]+(\s+[^\s|}]+)*)*\s*\}/g,
    text: madeOf('%{', '%{', '%', '{', '}', '}', '|', 'a', 'a', ' ', '\n'),
  },
  {
    name: 'Thot',
    scan: scanThot,
    pattern:
      /%%(?=[\d_-]*A)[A\d_]([A\d_-]*[A\d_])?(\.[A-z][\w-]*)*(\(.*?\))?%%|\{\{(?=[\d_-]*A)[A\d_]([A\d_-]*[A\d_])?(\.[A-z][\w-]*)*(\(.*?\))?\}\}/g,
    text: madeOf('%%', '%%', '%', '{{', '}}', 'A', 'A', '1', '-', '.a', '.', '(', ')', '\n'),
  },
];

test.each(grammars)(
  'the $name scanner finds just what its grammar matches',
  ({ scan, pattern, text }) => {
    fc.assert(
      fc.property(text, (source) => {
        const expected = [...source.matchAll(pattern)].map((match) => [
          match.index,
          match.index + match[0].length,
        ]);
        expect(scan(source).map(({ start, end }) => [start, end])).toEqual(expected);
      }),
      runs(5000),
    );
  },
);

test('any text is a variables file, the same with LF and CRLF, and no line end is in a value', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          noise,
          noise.map((value) => `key=${value}`),
          fc.constant('[dev]'),
        ),
      ),
      (lines) => {
        const variables = parseVariables(lines.join('\n'), 'dev');
        expect(parseVariables(lines.join('\r\n'), 'dev')).toEqual(variables);
        for (const { key, value } of variables.values()) expect(key + value).not.toMatch(/[\r\n]/);
      },
    ),
    runs(500),
  );
});

test('a quoted value in a variables file comes back as it was', () => {
  fc.assert(
    fc.property(
      noise.map((text) => text.replace(/["\r\n]/g, '')),
      (value) => {
        expect(parseVariables(`export KEY = "${value}" # note`, 'dev').get('key').value).toBe(
          value,
        );
      },
    ),
    runs(500),
  );
});
