// The promise of `escape: 'auto'` for configuration, judged by parsers and shells that are not ours.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/arbitraries.js';
import { awkwardText, files } from '../support/config-files.js';
import { hasBash, readers } from '../support/readers.js';
import { compiled, soup } from '../support/soup.js';
import { byteWays, ways } from '../support/ways.js';
import { tags } from '../support/wrapping.js';

function outcome(work) {
  try {
    return `${work()}`;
  } catch (error) {
    if (error.code !== 'unsafe-value') throw error;
    return { refused: error.message };
  }
}

/** YAML 1.1 has no number without a point before its exponent, and TOML's large ones come as BigInts. */
const plainly = (found) =>
  JSON.parse(
    JSON.stringify(found, (_, value) =>
      typeof value === 'bigint' || /^-?[\d.]+e[+-]\d+$/.test(typeof value === 'string' && value)
        ? Number(value)
        : value,
    ),
  );

describe.each(Object.keys(readers))('%s', (format) => {
  test('a file keeps its structure and gives each value back, in every dialect and back end', () => {
    const anyDialect = fc.constantFrom('handlebars', 'mustache', ...Object.keys(tags));
    fc.assert(
      fc.property(
        anyDialect.chain((dialect) => files(format, dialect)),
        ({ body, options, data, expected, mayFail }) => {
          const text = outcome(() => ways.interpreted(body, options)(data));
          for (const [way, prepare] of Object.entries({ ...ways, ...byteWays }))
            expect(
              outcome(() => prepare(body, options)(data)),
              way,
            ).toEqual(text);
          if (mayFail && text.refused) return;
          for (const read of readers[format])
            expect(plainly(read(text)), text).toEqual(plainly(expected));
        },
      ),
      runs(150),
    );
  });
});

test.each(['handlebars', 'mustache'])(
  'YAML in an indented partial of %s nests as it is',
  (dialect) => {
    fc.assert(
      fc.property(files('yaml', dialect), ({ body, options, data, expected, mayFail }) => {
        // An indented partial shifts only those lines that start in its own text.
        fc.pre(
          Object.keys(options.partials).length === 0 &&
            !body.includes('{{#') &&
            !body.includes('{{^'),
        );
        const nested = { ...options, partials: { body } };
        for (const way of ['interpreted', 'compiled', 'precompiled']) {
          const text = outcome(() => ways[way]('a:\n  b:\n    {{> body}}\nc: 1\n', nested)(data));
          if (mayFail && text.refused) return;
          for (const read of readers.yaml)
            expect(plainly(read(text)), text).toEqual(plainly({ a: { b: expected }, c: 1 }));
        }
      }),
      runs(100),
    );
  },
);

const soups = {
  yaml: [
    'a: ',
    'b:',
    '- ',
    '\n',
    '\n',
    '\n  ',
    '  ',
    ' ',
    '"',
    "'",
    '[',
    ']',
    '{ ',
    ' }',
    ', ',
    ' #',
    '|',
    '>',
    '-',
    ':',
    '? ',
    'a',
    '&a ',
    '---\n',
    '\\\\ ',
  ],
  toml: [
    'a = ',
    'b',
    '.',
    '\n',
    ' ',
    '"',
    "'",
    '"""',
    "'''",
    '[',
    ']',
    '{ ',
    ' }',
    ',',
    '#',
    '=',
    '1',
    '\\\\ ',
  ],
  env: ['A=', 'B=', '\n', '\n', '\nC= ', '"', "'", ' #'],
};

/** The lists and tables of a document, without their keys and scalars. */
const shapeOf = (value) =>
  typeof value === 'object' && value ? Object.values(value).map(shapeOf) : 0;

test.each(Object.keys(soups))('any %s that compiles has one shape for all values', (format) => {
  const [read] = readers[format];
  fc.assert(
    fc.property(soup(soups[format], 8), awkwardText, (source, text) => {
      const render = compiled(source + '\n', `auto:${format}`);
      let plain;
      try {
        plain = read(render({ x: 'z' }));
      } catch {
        return;
      }
      const awkward = outcome(() => render({ x: `z${text}z` }));
      if (!awkward.refused) expect(shapeOf(read(awkward)), awkward).toEqual(shapeOf(plain));
    }),
    runs(2000),
  );
});

const shellPieces = [
  ...[
    'echo ',
    'echo ',
    ' ',
    '\n',
    '"',
    '"',
    "'",
    '$',
    '$(echo ',
    ')',
    '(',
    '`',
    '${a:-',
    ' }',
    '$((',
    '))',
    '#',
    ';',
    'a',
    '\\\\ ',
  ],
  ...['cat <<E\n', "cat <<'E'\n", '\nE\n', 'case a in a) ', ';; esac', 'a[', ']=1', '{{! }}'],
];

test('no value runs in any script that compiles', () => {
  const attack = fc
    .constantFrom('', "'", '"', '\n', '\nE\n', ')', '}', '`', '\\', 'a[')
    .chain((lead) =>
      fc
        .constantFrom('$(ran)', '`ran`', ';ran;', '\nran\n')
        .map((run) => lead + run + (lead === 'a[' ? ']' : lead)),
    );
  fc.assert(
    fc.property(soup(shellPieces, 7), attack, (source, x) => {
      const render = compiled(`echo ${source}\n`, 'auto:shell');
      const script = render && source.includes('{{x}}') && outcome(() => render({ x }));
      if (typeof script !== 'string') return;
      for (const shell of hasBash ? ['sh', 'bash'] : ['sh']) {
        // With no path, a word that the script takes for a command finds nothing.
        const start = 'PATH=/nowhere; ran() { echo >&3; }; cat() { :; }\n';
        const { output } = spawnSync(shell, ['-c', start + script], {
          stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
        });
        expect(output[3].length, script).toBe(0);
      }
    }),
    runs(500),
  );
});
