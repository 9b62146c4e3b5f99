import { describe, expect, it } from 'vitest';
import { compile, render as renderOnce } from '../../src/index.js';
import { errorOf, inEveryWay } from '../support/ways.js';

const data = { x: "'<", js: 'javascript:f()' };
const [inText, inAttribute, inString, inCode] = [
  "'&lt;",
  '&#39;&lt;',
  '\\u0027\\u003c',
  '"\\u0027\\u003c"',
];
const everywhere = (tag) => `${tag}<a title="${tag}"><script>f('${tag}', ${tag})</script>`;
const escapedEverywhere = `${inText}<a title="${inAttribute}"><script>f('${inString}', ${inCode})</script>`;

inEveryWay('handlebars', (render) => {
  const page = (source, partials, more = {}, helpers = {}) =>
    render(source, { ...data, ...more }, { escape: 'auto', partials, helpers });

  it('escapes a partial for each place that includes it', () => {
    expect(page(everywhere('{{> p}}'), { p: '{{x}}' })).toBe(escapedEverywhere);
  });

  it('follows a partial that opens what its includer closes', () => {
    expect(page('{{> open}}{{js}}">', { open: '<a href="' })).toBe('<a href="about:invalid">');
  });

  it('judges an address across partials', () => {
    expect(page('<a href="{{a}}{{> p}}">', { p: '{{b}}' }, { a: 'java', b: 'script:f()' })).toBe(
      '<a href="about:invalid">',
    );
  });

  it('follows recursion, in a script and in an address', () => {
    const tree = { x: 'a b', kids: [{ x: 'c', kids: [] }] };
    expect(page('<script>t = {{> t}}', { t: '[{{x}}{{#each kids}},{{> t}}{{/each}}]' }, tree)).toBe(
      '<script>t = ["a b",["c"]]',
    );
    expect(page('<a href="/t{{> t}}">', { t: '/{{x}}{{#each kids}}{{> t}}{{/each}}' }, tree)).toBe(
      '<a href="/t/a%20b/c">',
    );
  });

  it('escapes an inline partial for each place that runs it', () => {
    const partials = { layout: everywhere('{{> part}}') };
    expect(page('{{#> layout}}{{#*inline "part"}}{{x}}{{/inline}}{{/layout}}', partials)).toBe(
      escapedEverywhere,
    );
  });

  it('escapes a partial block for the place where the partial prints it', () => {
    const link = '<a href="{{> @partial-block}}">';
    expect(page('{{#> link}}{{js}}{{/link}}', { link })).toBe('<a href="about:invalid">');
    expect(page(`{{#*inline "link"}}${link}{{/inline}}{{#> link}}{{js}}{{/link}}`, {})).toBe(
      '<a href="about:invalid">',
    );
    const outer = '{{#> link}}{{> @partial-block}}{{/link}}';
    expect(page('{{#> outer}}{{js}}{{/outer}}', { link, outer })).toBe('<a href="about:invalid">');
  });

  it('escapes the block of a helper for the place of its tag', () => {
    const helpers = {
      same(options) {
        return options.fn(this);
      },
    };
    const source = `{{#same}}{{x}}{{/same}}<a {{#same}}title="{{x}}"{{/same}} href="{{#same}}{{js}}{{/same}}" onclick="f('{{#same}}{{x}}{{/same}}')">`;
    expect(page(source, {}, {}, helpers)).toBe(
      `${inText}<a title="${inAttribute}" href="about:invalid" onclick="f('${inString}')">`,
    );
  });

  it('lets both branches of a helper open a tag', () => {
    const helpers = { either: (options) => options.inverse({}) };
    const source = '{{#either}}<a {{else}}<b {{/either}}title="{{x}}">';
    expect(page(source, {}, {}, helpers)).toBe(`<b title="${inAttribute}">`);
  });

  it('escapes a partial that is chosen while rendering', () => {
    expect(page('{{> (name)}}', { p: everywhere('{{x}}') }, {}, { name: () => 'p' })).toBe(
      escapedEverywhere,
    );
  });

  it('refuses such a partial if it ends within a tag', () => {
    const error = errorOf(() => page('{{> (name)}}', { p: '<a title="' }, {}, { name: () => 'p' }));
    expect(error.code).toBe('unsafe-place');
  });

  it('keeps the newlines of an attribute in an indented partial', () => {
    expect(page('  {{> p}}\n', { p: '<a title="{{x}}">\n' }, { x: 'a\nb' })).toBe(
      '  <a title="a&#10;b">\n',
    );
  });

  it('names the partial, and its includer, where it refuses', () => {
    const error = errorOf(() => page('\n<iframe srcdoc="{{> p}}">', { p: 'a{{x}}' }));
    expect(error).toMatchObject({ filename: 'p', column: 2 });
    expect(error.message).toContain('<template>:2:17');
  });
});

inEveryWay('mustache', (render) => {
  const page = (source, partials, more = {}) =>
    render(source, { ...data, ...more }, { escape: 'auto', partials });

  it('escapes a block for each place where its parent prints it', () => {
    const partials = { layout: everywhere('{{$b}}{{/b}}') };
    expect(page('{{<layout}}{{$b}}{{x}}{{/b}}{{/layout}}', partials)).toBe(escapedEverywhere);
  });

  it('takes sections for conditions, though they may repeat', () => {
    const source =
      '<td {{#x}}width={{x}}{{/x}} {{#x}}hidden{{/x}}><script>a = {{#no}}0{{/no}}{{^no}}{{x}}{{/no}}';
    expect(page(source)).toBe(`<td width="${inAttribute}" hidden><script>a =  ${inCode} `);
  });

  it("escapes the tags in a lambda's result", () => {
    expect(page('{{#f}}{{/f}}', {}, { f: () => everywhere('{{x}}') })).toBe(escapedEverywhere);
  });

  it("refuses a lambda's text outside plain text", () => {
    const error = errorOf(() => page('<a title="{{#f}}{{x}}{{/f}}">', {}, { f: (text) => text }));
    expect(error.code).toBe('unsafe-place');
  });
});

describe.each([
  ['lina', '{{x}}', '{{x:json}}'],
  ['luigi', '%{x}', '%{x | json}'],
  ['thot', '%%X%%', '%%X.json%%'],
])('%s', (dialect, tag, json) => {
  inEveryWay(dialect, (render) => {
    it('escapes by place', () => {
      expect(render(everywhere(tag), data, { escape: 'auto:html' })).toBe(escapedEverywhere);
      expect(render(`<script>a = ${json}`, data, { escape: 'auto:html' })).toBe(
        `<script>a = ${inCode}`,
      );
    });
  });

  it('takes the format from the file name, and needs one', () => {
    const named = (filename) => renderOnce(tag, data, { dialect, filename, escape: 'auto' });
    expect([`a.html.${dialect}`, `a.txt.${dialect}`, `a.${dialect}`].map(named)).toEqual([
      inText,
      data.x,
      data.x,
    ]);
    expect(() => named(undefined)).toThrow(/auto:html/);
  });
});

it('takes Handlebars for HTML unless its name says otherwise', () => {
  const named = (filename) => renderOnce('{{x}}', data, { filename, escape: 'auto' });
  expect(['user.profile.hbs', 'mail.txt.hbs'].map(named)).toEqual([inText, data.x]);
});

inEveryWay('luigi', (render) => {
  it('trusts the filter h as markup only, and does not encode after u', () => {
    const source = '%{x|h|nl2br}<a title="%{x|h|nl2br}" href="%{js|h}"><a href="/a/%{x|h}?%{x|u}">';
    expect(render(source, { ...data, x: '&\n' }, { escape: 'auto:html' })).toBe(
      '&amp;<br />\n<a title="&amp;&lt;br /&gt;&#10;" href="about:invalid"><a href="/a/%26%0A?%26%0A">',
    );
  });
});

it('analyses deep and long templates without multiplying its work', () => {
  const deep =
    '<a {{#each a}}' +
    '{{#each a}}hidden '.repeat(40) +
    'title="{{x}}" ' +
    '{{/each}}'.repeat(41) +
    '>';
  const long =
    '<a href="{{u}}/{{#if a}}{{b}}{{/if}}" {{#if a}}checked{{/if}}{{#if b}}hidden{{/if}}>'.repeat(
      5000,
    );
  for (const source of [deep, long])
    expect(compile(source, { dialect: 'handlebars', escape: 'auto' })({})).toMatch(/^<a /);
});
