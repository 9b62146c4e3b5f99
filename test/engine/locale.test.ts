import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { compile, render } from '../../src/index.js';
import { errorOf, inEveryWay, streamed, waitingWays, ways } from '../support/ways.js';

const dialect = 'handlebars';
const german = { locale: 'de', timeZone: 'Europe/Berlin' };

describe.each(['compiled', 'interpreted', 'precompiled', 'precompiled for speed'])('%s', (way) => {
  const template = (source, options?) => ways[way](source, { dialect, ...options });

  test.each([
    ['handlebars', '{{number n}} {{date at "short"}}'],
    ['lina', '{{n:number}} {{at:date=short}}'],
    ['luigi', '%{n | number} %{at | date short}'],
  ])('in %s, a render has its own locale and zone, and leaves none behind', (dialect, source) => {
    const [line, data] = [template(source, { dialect }), { n: 1000.5, at: -1 }];
    expect(line(data, german)).toBe('1.000,5 01.01.70');
    expect([data, data].map(line)).toEqual(Array(2).fill('1,000.5 12/31/69'));
  });

  test('templates, partials and helpers see it', () => {
    const page = template('{{@locale}} {{#each a}}{{> p}}{{/each}} {{seen}}', {
      locale: 'fr',
      partials: { p: '{{@locale}}' },
      helpers: { seen: ({ data }) => data.locale },
    });
    expect([page({ a: [1] }), page({ a: [1] }, german)]).toEqual(['fr fr fr', 'de de de']);
    expect(template('{{@locale}}', { dialect: 'mustache' })({}, german)).toBe('de');
  });

  test('a render within a render has its own', () => {
    const inner = template('{{number 0.5}}');
    const outer = template('{{inner}} {{number 0.5}}', { helpers: { inner: () => inner({}) } });
    expect(outer({}, german)).toBe('0.5 0,5');
  });

  test('a wrong locale is an error at the tag', () => {
    expect(errorOf(() => template('\n{{number 1}}')({}, { locale: 'no such' })).line).toBe(2);
  });
});

test('bytes and write take it', () => {
  const line = compile('{{number 0.5}}', { dialect });
  const chunks = [line.bytes({}, german)];
  line.write({}, (chunk) => chunks.push(chunk), german);
  expect(chunks.map(String)).toEqual(['0,5', '0,5']);
});

test.each(['compiled', 'interpreted', 'precompiled'])(
  '%s renders that interleave keep theirs',
  async (way) => {
    const line = waitingWays[way]('{{#each rows}}{{@locale}} {{number (slow this)}};{{/each}}', {
      dialect,
      helpers: { slow: (value) => setTimeout(1, value) },
    });
    async function* rows() {
      for (const row of [0.5, 1.5]) yield await setTimeout(1, row);
    }
    const texts = await Promise.all([
      line.async({ rows: rows() }, german),
      line.async({ rows: rows() }),
      streamed(line.stream({ rows: rows() }, { locale: 'fr' })).then(String),
    ]);
    expect(texts).toEqual(['de 0,5;de 1,5;', 'en-US 0.5;en-US 1.5;', 'fr 0,5;fr 1,5;']);
  },
);

inEveryWay(dialect, (render) => {
  test.each([
    ['{{number 1.26 maximumFractionDigits=1}}', '1.3'],
    ['{{number 0.25 style="percent"}}', '25%'],
    ['{{currency 3 "EUR" currencyDisplay="name"}}', '3.00 euros'],
    ['{{date 0 timeStyle="short" hourCycle="h23"}}', '00:00'],
    ['{{date 0 "long" timeZone="America/Lima"}}', 'December 31, 1969'],
    ['{{plural 1 one="# book" other="# books"}}', '1 book'],
    ['{{plural "2000" one="# book" other="# books"}}', '2,000 books'],
    ['{{plural 22 type="ordinal" two="#nd" other="#th"}}', '22nd'],
  ])('%s gives %s', (source, text) => expect(render(source)).toBe(text));

  test("plurals follow the locale's rules, and are escaped", () => {
    const source = '{{#each .}}{{plural . one="<" few="few" other="other"}} {{/each}}';
    expect(render(source, [1, 3, 5], { locale: 'pl' })).toBe('&lt; few other ');
  });

  test('preventIndent keeps the lines of a partial', () => {
    const options = { partials: { p: '<pre>a\nb</pre>\n' }, preventIndent: true };
    expect(render('  {{> p}}\n', {}, options)).toBe('  <pre>a\nb</pre>\n');
  });
});

test.each([
  ['{{number 1 maximumFractionDigit=1}}', /Did you mean "maximumFractionDigits"/],
  ['{{number 1 maximumFractionDigits=1000}}', /Intl refuses/],
  ['{{plural 1 one="a"}}', /other=/],
])('%s is an error', (source, message) => {
  expect(errorOf(() => render(source, {}, { dialect })).message).toMatch(message);
});
