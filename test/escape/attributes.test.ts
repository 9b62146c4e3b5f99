import { parseFragment } from 'parse5';
import { describe, expect, it } from 'vitest';
import { render as renderOnce } from '../../src/index.js';
import { withWarnings } from '../support/warnings.js';
import { errorOf, inEveryWay } from '../support/ways.js';

const read = (html) =>
  Object.fromEntries(
    parseFragment(html).childNodes[0].attrs.map(({ name, value }) => [name, value]),
  );

inEveryWay('handlebars', (render) => {
  describe.each(['auto', 'html'])('with the escape %s', (escape) => {
    const tag = (x, name = 'a') => render(`<${name} {{attributes x}}>`, { x }, { escape });

    it('prints each value for its name, and true as the name alone', () => {
      const x = { rel: 'a', type: '"><', href: '/a?b&c', download: true, tabindex: 0, alt: '' };
      expect(tag({ ...x, hidden: false, id: null })).toBe(
        '<a rel="a" type="&quot;&gt;&lt;" href="/a?b&amp;c" download tabindex="0" alt="">',
      );
      const more = { class: ['a', 'b'], 'data-o': { a: 1 }, style: 'font: "A"', srcset: 'a b 2x' };
      expect(read(tag(new Map(Object.entries(more))))).toEqual({
        class: 'a b',
        'data-o': '{"a":1}',
        style: 'font: "A"',
        srcset: 'a%20b 2x',
      });
      expect(tag(undefined)).toBe('<a >');
    });

    it.each([
      'onclick',
      'ONFOCUS',
      'x-data',
      '@click',
      'hx-on:click',
      'data-bind',
      'srcdoc',
      'a b',
      'a="',
      '>',
      '',
    ])('leaves out %j', (name) => {
      expect(tag({ [name]: 'f()', id: 'a' })).toBe('<a id="a">');
    });

    it.each([
      ['a', 'HREF', ' javascript:f()', 'about:invalid'],
      ['button', 'formaction', 'javascript:f()', 'about:invalid'],
      ['iframe', 'src', 'data:image/svg+xml,a', 'about:invalid'],
      ['object', 'data', 'data:text/html,a', 'about:invalid'],
      ['meta', 'content', '0;url=javascript:f()', 'about:invalid'],
      ['set', 'to', 'javascript:f()', 'about:invalid'],
      ['a', 'style', 'a: expression(f())', 'invalid'],
    ])('replaces the %s of %s', (element, name, value, expected) => {
      expect(Object.values(read(tag({ [name]: value }, element)))).toEqual([expected]);
    });
  });

  const page = (source, x, more = {}) => render(source, { x }, { escape: 'auto', ...more });

  it('knows its element under auto, and parts itself from its name', () => {
    expect(page('<img{{attributes x}}>', { src: 'data:image/png,' })).toBe(
      '<img src="data:image/png,">',
    );
  });

  it('warns of a handler, or fails under strict', () => {
    const source = '<b {{attributes x}}>';
    expect(withWarnings(() => page(source + ' ', { onclick: 'a' })).warnings).toHaveLength(1);
    expect(errorOf(() => page(source, { onclick: 'a' }, { strict: true })).code).toBe(
      'unsafe-value',
    );
  });

  it('is only text anywhere else', () => {
    expect(read(page('<a title="{{attributes x}}">', { id: 'a' }))).toEqual({ title: 'id="a"' });
  });

  it.each(['a', [1], 5])('refuses %j', (x) => {
    expect(errorOf(() => page('<a {{attributes x}}>', x)).code).toBe('invalid-value');
  });
});

it.each([
  ['luigi', '<a %{x | attributes}>'],
  ['lina', '<a {{x:attributes}}>'],
  ['thot', '<a %%X.attributes%%>'],
])('%s has the filter too', (dialect, source) => {
  for (const escape of ['auto:html', 'html', false])
    expect(renderOnce(source, { x: { rel: '"', hidden: true } }, { dialect, escape })).toBe(
      '<a rel="&quot;" hidden>',
    );
});
