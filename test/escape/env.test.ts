// A `.env` file is judged by each of its five readers.
import { parseEnv } from 'node:util';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { awkwardText } from '../support/config-files.js';
import { composeService, hasBash, hasCompose, outputOf, pythonWith } from '../support/readers.js';
import { withWarnings } from '../support/warnings.js';
import { ways } from '../support/ways.js';

const python = pythonWith('dotenv');

const inPython = 'import dotenv, json; print(json.dumps(dotenv.dotenv_values(".env")))';
const inShell = `set -a; . ./.env; "${process.execPath}" -p 'JSON.stringify(process.env)'`;

const readers = {
  dotenv: { read: dotenv.parse, isHere: true },
  Node: { read: parseEnv, isHere: true },
  Compose: {
    read: (text) =>
      composeService('services: {a: {image: a, env_file: a.env}}', { 'a.env': text }).environment,
    isHere: hasCompose(),
    expands: true,
  },
  'python-dotenv': {
    read: (text) => JSON.parse(outputOf({ '.env': text }, python, ['-c', inPython])),
    isHere: !!python,
    expands: true,
  },
  source: {
    read: (text) => JSON.parse(outputOf({ '.env': text }, 'bash', ['-c', inShell])),
    isHere: hasBash,
    expands: true,
  },
};

const options = { dialect: 'thot', escape: 'auto:env' };

/** Nothing, if there is a warning or an error. */
function lineOf(name, place, v) {
  try {
    const source = `${name}=${place.replaceAll('@', '%%V%%')}\n`;
    const { result, warnings } = withWarnings(() => ways.interpreted(source, options)({ v }));
    return warnings.length === 0 ? result : undefined;
  } catch (error) {
    if (error.code !== 'unsafe-value') throw error;
    return undefined;
  }
}

const literalPlaces = ['@', '"@"', "'@'", '`@`', 'a @/@', '"\\n@"', 'C:\\@', '"$@."'];
const expandingPlaces = ['${HOST}/@', '"@ ${HOST}"', '${HOST}@', '${NONE:-@}'];

const harmless = [
  'a b',
  'https://h/?a=1&b=2',
  "it's",
  '',
  'a\nb',
  '#a',
  '~',
  'a;b',
  '5 $',
  'C:\\Users',
];
const literals = ['pa$word', 'C:\\temp', '`ran`', '$(ran)', 'say "hi"'];

const cases = [
  ...['@', '"@"', "'@'"].flatMap((place) => [...harmless, ...literals].map((v) => [place, v])),
  ...harmless.map((v) => ['${HOST}/@', v]),
];

describe.each(Object.entries(readers))('%s', (_, { read, isHere, expands }) => {
  function expectReadBack(pairs) {
    const found = read(
      pairs.map(([place, v], index) => lineOf(`V${index}`, place, v) ?? '').join(''),
    );
    for (const [index, [place, v]] of pairs.entries()) {
      const line = lineOf('V', place, v);
      const inner = place.replace(/^["'`]|["'`]$/g, '').replace('\\n', '\n');
      const text = expands ? inner.replace('${HOST}', 'h').replace('${NONE:-@}', '@') : inner;
      if (line !== undefined) expect(found[`V${index}`], line).toBe(text.replaceAll('@', () => v));
    }
  }

  it.skipIf(!isHere)('reads ordinary values back', () => {
    expect(cases.filter(([place, v]) => lineOf('V', place, v) === undefined)).toEqual([]);
    expectReadBack(cases);
  });

  it.skipIf(!isHere)('reads back every value that gives no warning', () => {
    const pair = fc.tuple(fc.constantFrom(...literalPlaces, ...expandingPlaces), awkwardText);
    expectReadBack(fc.sample(pair, { seed: 1, numRuns: 3000 }));
  });
});

it.each([
  ['A=@', '', "A=''"],
  ['A=${HOST}/@', 'a', 'A=${HOST}/a'],
  ['A=$HOST@', 'a', 'A=${HOST}a'],
  ['A="\\$5 @"', 'a', 'A="\\$5 a"'],
  ["A='${B} @'", '$c', "A='${B} $c'"],
])('%j with %j prints %j', (source, v, expected) => {
  expect(lineOf('A', source.slice(2), v)).toBe(expected + '\n');
});

it.each([
  ['%%V%%', "it's $5", /may run it/],
  ['%%V%%', '${B}', /may change it\.$/],
  ['%%V%%', '\\\\host', /may change it\.$/],
  ['${B}/%%V%%', 'pa$word', /may change it\.$/],
  ['$(echo %%V%%)', ';ran', /may change it\.$/],
])("where no form of %j holds %j for all, it has dotenv's and a warning", (place, v, warning) => {
  const { result, warnings } = withWarnings(() => ways.compiled(`A=${place}`, options)({ v }));
  expect(dotenv.parse(result).A).toBe(place.replace('%%V%%', () => v));
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});
