// An SVG file is judged by an XML parser, and by an HTML parser as if it were pasted into a page.
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { awkwardText } from '../support/config-files.js';
import { errorOf, ways } from '../support/ways.js';

const options = { filename: 'a.svg.hbs', escape: 'auto' };

/** All text, and all attributes' values. */
function asXml(text) {
  const parser = new SaxesParser();
  let found = '';
  parser.on('opentag', ({ attributes }) => (found += Object.values(attributes).join('')));
  for (const event of ['text', 'cdata']) parser.on(event, (piece) => (found += piece));
  parser.write(text).close();
  return found;
}

const contentOf = ({ value = '', attrs = [], childNodes = [] }) =>
  value + attrs.map((each) => each.value).join('') + childNodes.map(contentOf).join('');

it.each([
  ['<text>{{x}}</text>', '@'],
  ['<text><![CDATA[{{x}}]]></text>', '@'],
  ['<text><![CDATA[a > {{x}}{{x}}]]></text>', 'a > @@'],
  ['<title><![CDATA[{{x}}]]></title>', '@'],
  ['<!--{{x}}-{{x}}--><!--[if a] {{x}} -->', ''],
  ['<g id="{{x}}"/>', '@'],
  ['<animate values="#f00;{{x}}"/>', '#f00;@'],
])('%s is well-formed, and gives its value back', (markup, expected) => {
  const template = ways.compiled(`<svg>${markup}</svg>`, options);
  fc.assert(
    fc.property(awkwardText, (text) => {
      const x = text.replaceAll('\x01', '');
      const svg = template({ x });
      expect(asXml(svg), svg).toBe(expected.replaceAll('@', () => x));
      // In a title, parse5 takes CDATA for a comment.
      if (!markup.includes('title')) expect(contentOf(parseFragment(svg)), svg).toBe(asXml(svg));
    }),
    runs(500),
  );
});

it('a control character is an error, as in any XML', () => {
  for (const source of ['<svg>{{x}}', '<svg id="{{x}}">', '<a href="{{x}}">', '<!--{{x}}'])
    expect(errorOf(() => render(source, { x: '\x01' }, options)).code).toBe('unsafe-value');
});

it('every attribute has a value', () => {
  const data = { x: 'hidden', o: { a: true, b: 'c d' } };
  expect(render('<svg {{x}} {{attributes o}}/>', data, options)).toBe(
    '<svg hidden="" a="" b="c d"/>',
  );
});

it('is a page too, whatever the prefixes of its names', () => {
  const source = '<s:svg><s:a l:href="{{x}}"/><s:script>f({{x}})</s:script>';
  expect(render(source, { x: 'javascript:' }, options)).toBe(
    '<s:svg><s:a l:href="about:invalid"/><s:script>f("javascript:")</s:script>',
  );
});

it('so is XHTML', () => {
  const source = '<p><!-- {{x}} --><![CDATA[{{x}}]]></p>';
  expect(asXml(render(source, { x: '--&<' }, { ...options, filename: 'a.xhtml.hbs' }))).toBe(
    '--&<',
  );
});

it('CDATA within a page gives its value back', () => {
  const html = render(
    '<svg><text><![CDATA[{{x}}]]>',
    { x: 'R&D <b>' },
    { dialect: 'handlebars', escape: 'auto' },
  );
  expect(contentOf(parseFragment(html))).toBe('R&D <b>');
});
