// Pages with a value in every kind of place, and awkward values for them.
import fc from 'fast-check';
import { constants, helpers, tags, wrapping, wraps } from './wrapping.js';

const attacks = [
  ...[
    '"',
    "'",
    '`',
    '\\',
    '<',
    '>',
    '&',
    '&amp;',
    '&#39;',
    '=',
    ' ',
    '\n',
    '\r',
    '\t',
    '\f',
    '/',
    '//',
  ],
  ...[
    '</script>',
    '</style>',
    '</title>',
    '</textarea>',
    '<!--',
    '-->',
    '--!>',
    '-',
    '<script>',
    ']]>',
  ],
  ...[
    '${',
    '}',
    '{',
    '(',
    ')',
    ';',
    ':',
    '*/',
    '/*',
    '\u2028',
    '?',
    '#',
    '%',
    '%20',
    '+',
    ',',
    'é',
    '😀',
  ],
  ...['javascript:', 'java', 'script:', 'JaVa\tScript:', 'vbscript:', 'data:text/html,', '\x01'],
  ...[
    'ran()',
    '";ran();"',
    "');ran();('",
    '`+ran()+`',
    '${ran()}',
    ' onclick=ran() ',
    '" onclick="ran()',
  ],
  ...['<img src=x onerror=ran()>', 'javascript:ran()', 'url(', 'a', 'b1'],
];

export const awkwardText = fc
  .array(fc.constantFrom(...attacks), { maxLength: 5 })
  .map((list) => list.join(''));

export const awkwardValue = fc.oneof(
  awkwardText,
  fc.integer(),
  fc.boolean(),
  fc.array(awkwardText, { maxLength: 2 }),
  fc.dictionary(awkwardText, awkwardText, { maxKeys: 2, noNullPrototype: true }),
);

/**
 * Each place is an element with `@` for its value, and how to read that back. `reads` says what a
 * reader does with the element's text, or with its `attribute`.
 */
export const places = [
  { html: '<p id=#>@</p>', reads: 'text' },
  { html: '<pre id=#>@</pre>', reads: 'text', isBare: true },
  { html: '<textarea id=#>@</textarea>', reads: 'text', isBare: true },
  { html: '<title id=#>@</title>', reads: 'text' },
  { html: '<svg><title id=#>@</title></svg>', reads: 'text' },
  { html: '<p id=#><!-- @ --><!--[if mso]><b title="@"><![endif]--></p>' },
  ...['"@"', "'@'", '@'].map((value) => ({
    html: `<p id=# title=${value} lang=a></p>`,
    attribute: 'title',
    reads: 'text',
  })),
  ...['"@"', '@'].map((value) => ({
    html: `<a id=# href=${value}>a</a>`,
    attribute: 'href',
    reads: 'url',
  })),
  ...['@@', 'java@', '@:@', ' @/a', '/@', '/@/@'].map((value) => ({
    html: `<a id=# href="${value}">a</a>`,
    attribute: 'href',
    reads: value[0] === '/' ? 'sameHost' : 'scheme',
  })),
  {
    html: '<form><button id=# formaction="@">a</button></form>',
    attribute: 'formaction',
    reads: 'url',
  },
  { html: '<iframe id=# src="@@"></iframe>', attribute: 'src', reads: 'scheme', loads: true },
  { html: '<a id=# href="/a/@">a</a>', attribute: 'href', reads: 'path' },
  { html: '<a id=# href="/a?b=@&amp;c=1#d">a</a>', attribute: 'href', reads: 'query' },
  ...[
    'f(@)',
    'f(1 ? @ : 0)',
    'if (1) /["]/.test(f(@))',
    '`${f(@)}`',
    'f((() => @)())',
    "// it's\nf(@)",
    '/* @ */ f(@) // @',
  ].flatMap((code) => [
    { html: `<script id=#>${code}</script>`, reads: 'code', isTyped: !code.includes('/* @') },
    {
      html: `<b id=# onclick="${code.replaceAll('"', '&quot;')}">a</b>`,
      attribute: 'onclick',
      reads: 'code',
      isTyped: !code.includes('/* @'),
    },
  ]),
  ...['"@"', "'@'", '`@`', '"</@>".slice(2, -1)'].flatMap((string) => [
    { html: `<script id=#>f(${string})</script>`, reads: 'code' },
    {
      html: `<b id=# onclick='f(${string.replaceAll("'", '&#39;')})'>a</b>`,
      attribute: 'onclick',
      reads: 'code',
    },
  ]),
  { html: '<svg><script id=#>f("@")</script></svg>', reads: 'code' },
  { html: '<script id=# type="application/json">[@]</script>', reads: 'json', isTyped: true },
  { html: '<script id=# type="application/ld+json">["@"]</script>', reads: 'json' },
  { html: '<style id=#>a { color: @; b: url(@) "@" } /* @ */</style>', reads: 'css' },
  { html: `<p id=# style="color: @; b: url('@') '@'"></p>`, attribute: 'style', reads: 'css' },
  { html: '<input id=# @ lang=a><h@></h@>' },
];

/** A page of places. The value of the one with `id=vN` is `vN`. */
export const pages = (dialect, among = places) =>
  fc
    .array(
      fc.record({
        place: fc.constantFrom(...among),
        outer: wraps,
        inner: wraps,
        text: awkwardText,
        value: awkwardValue,
      }),
      { minLength: 1, maxLength: 5 },
    )
    .map((chosen) => {
      const { partials, wrap } = wrapping(dialect);
      const items = chosen.map(({ place, outer, inner, text, value }, index) => {
        const id = `v${index}`;
        const isBare = place.isBare || place.html.includes('<h@');
        const html = place.html
          .replace('id=#', `id=${id}`)
          .replace(/@/g, () => wrap(tags[dialect](id), isBare ? [] : inner));
        return {
          id,
          place,
          source: wrap(html, outer),
          value: place.isTyped && dialect !== 'thot' ? value : text,
        };
      });
      const dataOf = (valueOf) => ({
        ...constants,
        ...Object.fromEntries(items.map((item) => [item.id, valueOf(item)])),
      });
      return {
        source: '<!doctype html><body>' + items.map(({ source }) => source).join(''),
        options: { dialect, escape: 'auto:html', partials, helpers },
        items,
        data: dataOf(({ value }) => value),
        plainData: dataOf(() => 'x'),
      };
    });
