// The promise of `escape: 'auto'`, judged by parse5, acorn, PostCSS and the URL parser.
import { parse as parseScript } from 'acorn';
import fc from 'fast-check';
import { parse } from 'parse5';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/arbitraries.js';
import { awkwardText, pages } from '../support/pages.js';
import { compiled, soup } from '../support/soup.js';
import { byteWays, ways } from '../support/ways.js';
import { tags } from '../support/wrapping.js';

const BASE = 'https://flong.test/';

const childrenOf = (node) => (node.content ?? node).childNodes ?? [];
const elementsOf = (node) =>
  childrenOf(node).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
const textOf = (node) =>
  childrenOf(node)
    .map(({ value = '' }) => value)
    .join('');
const attributeOf = (node, wanted) => node.attrs.find(({ name }) => name === wanted)?.value;

/** Elements, the names of their attributes, and comments. */
const shapeOf = (node) => [
  node.nodeName,
  node.attrs?.map(({ name }) => name),
  childrenOf(node)
    .filter(({ nodeName }) => nodeName !== '#text')
    .map(shapeOf),
];

function isLiteral(node) {
  if (node.type === 'UnaryExpression') return node.operator === '-' && isLiteral(node.argument);
  if (node.type === 'ArrayExpression')
    return node.elements.every((each) => each && isLiteral(each));
  if (node.type === 'ObjectExpression')
    return node.properties.every(({ key, value }) => key && isLiteral(key) && isLiteral(value));
  return node.type === 'Literal' || node.type === 'TemplateElement';
}

const withoutLiterals = (code) =>
  JSON.stringify(parseScript(code, { ecmaVersion: 'latest' }), (key, node) =>
    ['start', 'end', 'directive'].includes(key)
      ? undefined
      : node?.type && isLiteral(node)
        ? 'literal'
        : node,
  );

function shapeOfCss(css) {
  const found = [];
  postcss.parse(css).walk(({ type, selector, prop }) => void found.push([type, selector, prop]));
  return found;
}

const runsCode = (url) => /^(javascript|vbscript|data):/.test(URL.parse(url, BASE)?.protocol ?? '');

const readers = {
  text: (text, value) => expect(text).toBe(value),
  scheme: (url) => expect(runsCode(url)).toBe(false),
  sameHost: (url) => expect(new URL(url, BASE).origin).toBe(new URL(BASE).origin),
  url(url, value) {
    readers.scheme(url);
    if (url !== value)
      expect([url, value.replace(/[\0- ]/g, '')]).toEqual([
        'about:invalid',
        expect.stringMatching(/^(javascript|vbscript|data):/i),
      ]);
  },
  path: (url, value) => expect(decodeURIComponent(new URL(url, BASE).pathname)).toBe(`/a/${value}`),
  query: (url, value) =>
    expect([...new URL(url, BASE).searchParams]).toEqual([
      ['b', value],
      ['c', '1'],
    ]),
  json: (text, value) => expect(JSON.parse(text)).toEqual([value]),
  css: (css, _, plain) => expect(shapeOfCss(css)).toEqual(shapeOfCss(plain)),
  code(code, value, plain) {
    expect(withoutLiterals(code)).toBe(withoutLiterals(plain));
    const got = [];
    new Function('f', code)((each) => got.push(each));
    expect(got).toEqual([value]);
  },
};

describe.each(Object.keys(tags))('%s', (dialect) => {
  test('a page keeps its shape, runs no value, and gives each back, in every back end', () => {
    fc.assert(
      fc.property(pages(dialect), ({ source, options, items, data, plainData }) => {
        const render = ways.interpreted(source, options);
        const html = render(data);
        for (const [way, prepare] of Object.entries({ ...ways, ...byteWays }))
          expect(`${prepare(source, options)(data)}`, way).toBe(html);

        const [page, plain] = [html, render(plainData)].map((text) => parse(text));
        expect(shapeOf(page)).toEqual(shapeOf(plain));
        for (const { id, place, value } of items) {
          const [text, plainText] = [page, plain].map((each) => {
            const element = elementsOf(each).find((node) => attributeOf(node, 'id') === id);
            return place.attribute ? attributeOf(element, place.attribute) : textOf(element);
          });
          readers[place.reads]?.(text, value, plainText);
        }
      }),
      runs(dialect === 'handlebars' || dialect === 'mustache' ? 250 : 80),
    );
  });
});

const markupPieces = [
  ...[
    '<',
    '>',
    '</',
    '/',
    '"',
    "'",
    '=',
    ' ',
    '\n',
    '-',
    '!',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '&',
    'a',
    ':',
  ],
  ...[
    '<a ',
    '<p',
    ' href=',
    ' href="',
    ' title="',
    ' onclick="',
    ' style=',
    'java',
    'script',
    '{{! }}',
  ],
  ...['{{#if no}}a{{/if}}', '{{#if x}}"{{/if}}', '{{#if x}} {{/if}}'],
  ...[
    'script',
    'style',
    'title',
    'textarea',
    'svg',
    'math',
    'noscript',
    'xmp',
    'iframe',
    'foreignObject',
  ].flatMap((name) => [`<${name}>`, `</${name}>`]),
];

test('any markup that compiles has one shape for all values, and none runs from a link', () => {
  fc.assert(
    fc.property(soup(markupPieces, 14), awkwardText, (source, text) => {
      const render = compiled(source + '">');
      if (!render) return;
      // A parser places white space otherwise than other text.
      const [page, plain] = [text + 'z', 'z'].map((x) => parse('<body>' + render({ x })));
      // As in `data-{{x}}`, a value may be the rest of a harmless name.
      if (elementsOf(plain).some(({ attrs }) => attrs.some(({ name }) => name.includes('z'))))
        return;
      expect(shapeOf(page)).toEqual(shapeOf(plain));
      const linksToCode = (each) =>
        elementsOf(each).filter((node) => runsCode(attributeOf(node, 'href') ?? ''));
      expect(linksToCode(page).length).toBe(linksToCode(plain).length);
    }),
    runs(4000),
  );
});

const scriptPieces = [
  ...[
    '"',
    "'",
    '`',
    '${ ',
    ' }',
    '{ ',
    '(',
    ')',
    '[',
    ']',
    '/',
    '/',
    '//',
    '/*',
    '*/',
    '\n',
    ' ',
    '\\\\',
    ';',
    ',',
    '.',
  ],
  ...[
    'a',
    '1',
    '++',
    '-',
    '=',
    '=>',
    '<!--',
    '-->',
    'if (a)',
    'typeof ',
    'f(',
    '{{! }}',
    '/"/',
    "'a'",
    '{{#if x}}{{/if}}',
  ],
];

test('any script that compiles is the same for all values, but for its literals', () => {
  const tree = (code) => {
    try {
      return withoutLiterals(code);
    } catch {
      return 'no script';
    }
  };
  fc.assert(
    fc.property(soup(scriptPieces, 7), awkwardText, (code, x) => {
      const render = compiled(`<script>${code}`);
      if (!render) return;
      const [awkward, plain] = [x + 'z', 'z'].map((x) =>
        tree(render({ x }).slice('<script>'.length)),
      );
      expect(awkward).toBe(plain);
    }),
    runs(8000),
  );
});
