import { setTimeout } from 'node:timers/promises';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it, test } from 'vitest';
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

inEveryWay('handlebars', (render) => {
  const timeZone = 'Europe/Paris';

  it.each([
    ['2026-07-01T10:30', 'timeStyle="long"', '10:30:00 AM GMT+2'],
    ['2026-03-29T01:30', 'hour="numeric" timeZoneName="short"', '1 AM GMT+1'],
    ['2027-09-05', 'timeZoneName="short" timeZone="America/Santiago"', '9/5/2027, GMT-3'],
    ['2026-03-29T02:30', 'timeStyle="long"', '3:30:00 AM GMT+2'],
    ['2026-03-29T02:30', 'timeStyle="short"', '2:30 AM'],
    ['2026-07-01T10:30', 'timeStyle=null timeZone=none', 'Jul 1, 2026'],
    [Temporal.PlainDate.from('2026-07-01'), '', 'Jul 1, 2026'],
    [Temporal.Instant.from('2026-07-01T23:00Z'), '', 'Jul 2, 2026'],
    [Temporal.ZonedDateTime.from('2026-07-01T20:00[America/New_York]'), '', 'Jul 2, 2026'],
    [DateTime.fromISO('2026-07-01T23:00Z'), '', 'Jul 2, 2026'],
    [dayjs('2026-07-01T23:00Z'), '', 'Jul 2, 2026'],
  ])('date shows %s with %j', (when, options, text) => {
    expect(render(`{{date when ${options}}}`, { when }, { timeZone }).replace(/\s/g, ' ')).toBe(
      text,
    );
  });

  it('takes two values of a library for equal if they are one moment', () => {
    expect(render('{{eq a b}}{{eq a c}}', { a: dayjs(1), b: dayjs(1), c: dayjs(2) })).toBe(
      'truefalse',
    );
  });

  it('leaves out a null option, and keeps a # that is no count', () => {
    expect(render('{{number 1.5 style=null minimumFractionDigits=null}}')).toBe('1.5');
    expect(render('{{plural 2 type=null other="# of order #7, \\#"}}')).toBe('2 of order #7, #');
  });
});

describe.each(['handlebars', 'mustache'])('in %s', (dialect) => {
  const options = { dialect, locale: 'it', timeZone: 'Asia/Tokyo', escape: false };

  it.each([
    ['en_US', 'en-US'],
    ['de_DE.UTF-8', 'de-DE'],
    ['de-CH,de;q=0.9,en;q=0.8', 'de-CH'],
    ['en;q=0.1, zz, <b>!, fr;q=0.5', 'fr'],
    ['de;q=0', 'it'],
    ['*', 'it'],
    ['', 'it'],
    [null, 'it'],
  ])('the locale %j is %s', (locale, shown) => {
    for (const way of [ways.compiled, waitingWays.precompiled])
      expect(way('{{@locale}}', options)({}, { locale })).toBe(shown);
  });

  it('@timeZone is that of the render, or else of the template', () => {
    for (const way of [ways.compiled, waitingWays.precompiled]) {
      const template = way('{{@timeZone}}', options);
      expect([template({}), template({}, { timeZone: 'UTC' })]).toEqual(['Asia/Tokyo', 'UTC']);
    }
  });
});
