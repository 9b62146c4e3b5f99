import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan as scanLuigi } from '../../src/dialects/luigi/scan.js';
import { scan as scanThot } from '../../src/dialects/thot/scan.js';
import { parseVariables } from '../../src/node/data/variables.js';
import { FileError } from '../../src/node/file-error.js';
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

const variablesIn = (name, text) => {
  try {
    return parseVariables({ name, text });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return error.message;
  }
};

test('a variables file is read or refused alike with LF and CRLF, and no CR gets into a value', () => {
  const line = noise.map((text) => text.replaceAll('\r', ''));
  const lines = fc.array(
    fc.oneof(
      line,
      line.map((value) => `key=${value}`),
      fc.constant('[dev]'),
    ),
  );
  fc.assert(
    fc.property(fc.constantFrom('.env', 'a.ini'), lines, (name, lines) => {
      const variables = variablesIn(name, lines.join('\n'));
      expect(variablesIn(name, lines.join('\r\n'))).toEqual(variables);
      if (Array.isArray(variables))
        for (const { key, value } of variables) expect(key + value).not.toContain('\r');
    }),
    runs(500),
  );
});

test.each([
  ['a.ini', '"', (text) => text],
  ['.env', "'", (text) => text],
  ['.env', '"', (text) => text.replace(/[\\"]/g, '\\$&')],
])('a value in %s between %s comes back as it was', (name, quote, escape) => {
  const isEscaped = escape(quote) !== quote;
  const values = noise.map((text) =>
    text.replaceAll('\r', '').replaceAll(isEscaped ? '\r' : quote, ''),
  );
  fc.assert(
    fc.property(values, (value) => {
      expect(variablesIn(name, `export KEY = ${quote}${escape(value)}${quote} # note`)).toEqual([
        { key: 'KEY', value },
      ]);
    }),
    runs(500),
  );
});
