// Addresses are judged by the URL parser, in the page that parse5 reads.
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { describe, expect, it } from 'vitest';
import { runs } from '../support/arbitraries.js';
import { withWarnings } from '../support/warnings.js';
import { byteWays, errorOf, inEveryWay, waitingWays, ways } from '../support/ways.js';

const helpers = {
  same(options) {
    return options.fn(this);
  },
};
const options = { dialect: 'handlebars', escape: 'auto', helpers, partials: { p: '{{a}}/{{b}}' } };

const firstValue = (html) => parseFragment(html).childNodes[0].attrs[0].value;

const inCss = (css) =>
  /url\(['"]?(.*?)['"]?\)/
    .exec(css)[1]
    .replace(/\\([\da-f]+) /g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

/** Places for an address, at `@`, and how to read it back. */
const places = [
  ['<a href="@">', firstValue],
  ['<a href=@>', firstValue],
  ['<img srcset="//b.test/c 1x, @ 2x">', (html) => firstValue(html).split(' ')[2]],
  ['<meta content="0; url=@" http-equiv="Refresh">', (html) => firstValue(html).slice(7)],
  ['<p style="background: url(@)">', (html) => inCss(firstValue(html))],
  ['<style>a { b: url("@") }</style>', inCss],
  [
    '<style>a { b: image-set(url(c) 1x, "@" 2x) }</style>',
    (html) => inCss(`url(${/"(.*)"/.exec(html)[1]})`),
  ],
  ['<!--[if mso]><v:rect href="@"><![endif]-->', (html) => firstValue(html.slice(13))],
];

const addresses = [
  ['{{a}}/{{b}}', undefined, '/docs', '/docs'],
  ['{{a}}/{{b}}', '/', 'docs', '/docs'],
  ['{{a}}/{{b}}', '//cdn.test', 'docs', '//cdn.test/docs'],
  ['{{a}}/{{b}}', '/app', 'a b', '/app/a%20b'],
  ['{{a}}{{b}}', '/', '/docs', '/docs'],
  ['{{a}}{{b}}', '', '//cdn.test/a', '//cdn.test/a'],
  ['{{a}}{{b}}', 'https://x.test', '@evil.test', 'https://x.test/@evil.test'],
  ['{{a}}//x.test/{{b}}', '', 'c', '//x.test/c'],
  ['{{a}}/go?to=//x.test', '/app', '', '/app/go?to=//x.test'],
  ['{{{a}}}/{{b}}', '//cdn.test', 'c', '//cdn.test/c'],
  ['{{> p}}', '', '/docs', '/docs'],
  ['{{#same}}{{a}}/{{b}}{{/same}}', '', '/docs', '/docs'],
  ['{{#if a}}//cdn.test{{/if}}/{{b}}', '', '/docs', '/docs'],
  ['{{#if a}}//cdn.test{{/if}}/{{b}}', 'a', 'docs', '//cdn.test/docs'],
  ['{{#each a}}/{{.}}{{/each}}', ['', 'evil.test'], '', '/evil.test'],
  ['{{a}}', '//cdn.test/a', '', '//cdn.test/a'],
  ['/{{a}}', '/about', '', '/about'],
  ['/{{a}}/about', '', '', '/about'],
  ['/{{a}}{{b}}', '', '///evil.test', '/evil.test'],
  ['https://x.test{{a}}', '/a%20b?c=1&d=2#e', '', 'https://x.test/a%20b?c=1&d=2#e'],
  ['https://x.test{{a}}{{b}}', '/dir/', 'a b', 'https://x.test/dir/a%20b'],
  ['https://x.test{{a}}{{b}}', '', '.evil.test', 'https://x.test/.evil.test'],
  ['//x.test{{a}}', '@evil.test', '', '//x.test/@evil.test'],
  ['https://x.test{{a}}', ':8443/a', '', 'https://x.test:8443/a'],
  ['https://x.test:{{a}}/b', '1@evil.test', '', 'https://x.test:/1@evil.test/b'],
  ['https://{{a}}.x.test/', 'evil.test/', '', 'https://evil.test%2F.x.test/'],
  ['https://eu.api{{a}}.x.test/', '2', '', 'https://eu.api2.x.test/'],
  ['https://{{a}}{{b}}', 'x.test', '/a?b=%20', 'https://x.test/a?b=%20'],
  ['/s?q={{a}}', 'a+b&c', '', '/s?q=a%2Bb%26c'],
  ['/s?{{a}}#{{a}}', new URLSearchParams({ b: 'c d', e: '&' }), '', '/s?b=c+d&e=%26#b=c+d&e=%26'],
  ['/s?next={{a}}', new URLSearchParams({ b: 'c' }), '', '/s?next=b%3Dc'],
  ['/a/{{address a}}', 'b%20c/d e?f=1&g=%#h', '', '/a/b%20c/d%20e?f=1&g=%25#h'],
  ['/s?{{address a}}', 'b=2&c="', '', '/s?b=2&c=%22'],
  ['/{{address a}}', '/\\evil.test', '', '/%5Cevil.test'],
  ['https://x.test{{address a}}', '@evil.test', '', 'https://x.test/@evil.test'],
  ['{{a}}{{address b}}', '', '//evil.test', '/evil.test'],
  ['{{a}}{{address b}}', '', 'https://evil.test', 'https%3A//evil.test'],
];

describe.each(places)('in %s', (place, read) => {
  it.each(addresses)('%s with %j and %j is %s', async (address, a, b, expected) => {
    const source = place.replace('@', address);
    const html = ways.interpreted(source, options)({ a, b });
    expect(read(html)).toBe(expected);
    for (const prepare of [ways.compiled, ways.buffered, ways.precompiled, byteWays.bytes])
      expect(`${prepare(source, options)({ a, b })}`).toBe(html);
    const later = address.includes('same') ? b : Promise.resolve(b);
    expect(await waitingWays.compiled(source, options).async({ a, b: later })).toBe(html);
  });

  it('no value changes a host that the template gave, or leaves a mark', () => {
    const pieces = ['/', '//', '\\', '.', '@', ':', '1', 'evil.test', '\t', '?', '#', '\0', '%2F'];
    const value = fc
      .array(fc.constantFrom(...pieces), { maxLength: 3 })
      .map((list) => list.join(''));
    const starts = ['/', 'https://x.test', '//x.test', '{{none}}/', '{{base}}/'];
    const rests = ['{{a}}{{b}}', '{{a}}/{{b}}', '{{address a}}{{address b}}'];
    const renders = starts.flatMap((start) =>
      rests.map((rest) => ways.compiled(place.replace('@', start + rest), options)),
    );
    fc.assert(
      fc.property(fc.constantFrom(...renders), value, value, (render, a, b) => {
        const html = render({ a, b, base: 'https://x.test' });
        expect(html).not.toContain('\0');
        expect(URL.parse(read(html), 'https://x.test/')?.hostname ?? 'x.test', html).toBe('x.test');
      }),
      runs(1000),
    );
  });
});

inEveryWay('handlebars', (render) => {
  const page = (source, x, more = {}) => render(source, { x }, { ...options, ...more });

  it.each([
    ['<link rel="icon" href="{{x}}">', 'data:image/svg+xml,a'],
    ['<video poster="{{x}}">', 'data:image/png;base64,a+/='],
    ['<audio><source src="{{x}}">', 'data:audio/wav;base64,a'],
    ['<picture><source srcset="{{x}} 2x">', 'data:image/webp;base64,a'],
    ['<svg><image xlink:href="{{x}}"/>', 'data:image/png;base64,a'],
    ['<style>@font-face { src: url({{x}}) }', 'data:font/woff2;base64,a+/='],
    ['<style>@font-face { src: url("{{x}}") }', 'data:application/x-font-ttf;base64,a'],
    ['<style>@font-face { src: url(data:font/woff2;base64,{{x}}) }', 'a+/='],
    ['<video src="data:video/mp4;base64,{{x}}">', 'a+/='],
    ['<img srcset="{{x}}">', 'a.png 1x, b.png 2.5x,c.png 300w'],
    ['<svg><animate values="#f00;{{x}};{{x}}" attributeName="fill"/>', '#0f0'],
    ['<svg><animate attributeName="d" to="M 0/{{x}}"/>', 'L 1,2'],
    ['<meta content="{{x}}" name="description">', 'data: a/b?'],
    ['<meta http-equiv="refresh" content="1"><meta content="{{x}}">', 'data: 5'],
  ])('%j passes %j', (source, x) => {
    expect(page(source, x)).toBe(source.replaceAll('{{x}}', x));
  });

  it.each([
    ...['iframe src', 'embed src', 'object data', 'script src', 'a href', 'svg><use href'].map(
      (place) => [`<${place}="{{x}}">`, 'data:image/svg+xml,a'],
    ),
    ['<link href="{{x}}">', 'data:text/css,a'],
    ['<meta content="0;url={{x}}" id="{{none}}" http-equiv="refresh">', 'javascript:a'],
    [`<meta content="{{x}}" {{#if x}}http-equiv="refresh"{{/if}}>`, "0;url='javascript:a'"],
    ['<svg><animate values="a;{{x}}" attributeName="href"/>', 'javascript:a'],
    ['<!--[if mso]><a href="{{x}}"><![endif]-->', 'javascript:a'],
    ['<a href="{{address x}}">', 'javascript:a'],
  ])('%j blocks %j', (source, x) => {
    expect(page(source, x)).toContain('about:invalid');
  });

  it.each([
    ['<img srcset="{{x}} 2x">', 'a b, c.png', '<img srcset="a%20b,%20c.png 2x">'],
    ['<img srcset="{{x}}">', 'a b.png 1x, c d.png', '<img srcset="a%20b.png 1x, c%20d.png">'],
    ['<img srcset="a 1x,{{x}} 2x">', '/b?c', '<img srcset="a 1x,/b?c 2x">'],
    [
      '<svg><set to="/a?b={{x}}" attributeName="href"/>',
      '&',
      '<svg><set to="/a?b=%26" attributeName="href"/>',
    ],
  ])('%j with %j prints %j', (source, x, expected) => {
    expect(page(source, x)).toBe(expected);
  });

  it('says so where it keeps a value out of the host', () => {
    const source = `<a href="https://x.test{{x}}">`;
    expect(withWarnings(() => page(`${source} `, 'a')).warnings).toHaveLength(1);
    expect(errorOf(() => page(source, 'a', { strict: true })).code).toBe('unsafe-value');
  });

  it.each([
    '<p>{{x}}</p>',
    '<td width={{x}}>',
    '<a title="{{x}}">',
    '<i {{x}}>',
    '<style>{{x}}>a { b: "{{x}}" }</style>',
    '<script type="text/plain">{{x}}</script>',
  ])('no value ends a conditional comment around %j', (markup) => {
    for (const x of ['-->', 'data-a--', '--!>', { toHTML: () => '-->' }]) {
      const { childNodes } = parseFragment(page(`<!--[if mso]>${markup}<![endif]-->`, x));
      expect(childNodes.map(({ nodeName }) => nodeName)).toEqual(['#comment']);
    }
  });
});

inEveryWay('handlebars', (render) => {
  it.each([
    ['<a href="/{{#if a}}de{{/if}}/docs">', '<a href="/docs">', 0],
    ['<a href="https://{{a}}/{{b}}">', '<a href="https://invalid//y.test">', 1],
    ['<a href="//{{a}}/docs">', '<a href="//invalid/docs">', 1],
    ['<a href="file://{{a}}/docs">', '<a href="file:///docs">', 0],
    [
      '<style>@import "/{{b}}"; a { b: "/{{b}}" }</style>',
      '<style>@import "/y.test"; a { b: "//y.test" }</style>',
      0,
    ],
  ])('what is left out of %s names no other host', (source, page, count) => {
    const { result, warnings } = withWarnings(() => render(source, { b: '/y.test' }, options));
    expect([result, warnings.length]).toEqual([page, count]);
  });
});
