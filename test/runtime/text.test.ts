import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { inEveryWay } from '../support/ways.js';

const tags = { lina: '{{a}}', luigi: '%{a}', thot: '%%A%%', mustache: '{{a}}' };

for (const [dialect, tag] of Object.entries(tags)) {
  inEveryWay(dialect, (render) => {
    test(`${dialect}: text is copied exactly`, () => {
      const text = '\r\n\0\u2028\ud800\\${a}`"\'</script>';
      expect(render(text + tag + text, { a: tag }, { escape: false })).toBe(text + tag + text);
    });

    test(`${dialect}: values print as String does, and null as nothing`, () => {
      const values = [
        null,
        undefined,
        -0,
        1e21,
        NaN,
        5n,
        [1, 2],
        Symbol('s'),
        { toString: () => 't', valueOf: () => 'v' },
      ];
      expect(values.map((a) => render(tag, { a }))).toEqual([
        '',
        '',
        '0',
        '1e+21',
        'NaN',
        '5',
        '1,2',
        'Symbol(s)',
        't',
      ]);
    });

    test(`${dialect}: escape turns escaping on and off`, () => {
      const data = { a: `a long text with &<>"' in it` };
      const escaped = 'a long text with &amp;&lt;&gt;&quot;&#39; in it';
      expect(render(tag, data)).toBe(dialect === 'mustache' ? escaped : data.a);
      expect(render(tag, data, { escape: 'html' })).toBe(escaped);
      expect(render(tag, { a: ['<'] }, { escape: 'html' })).toBe('&lt;');
      expect(render(tag, data, { escape: false })).toBe(data.a);
    });
  });

  test.each(['compiler', 'interpreter'])(
    `${dialect}: escape may be a function, in the %s`,
    (backend) => {
      expect(compile(tag, { dialect, backend, escape: (text) => `[${text}]` })({ a: 1 })).toBe(
        '[1]',
      );
    },
  );
}

inEveryWay('luigi', (render) => {
  test('HTML that a filter made is not escaped again', () => {
    expect(render('%{a|h} %{a|h|nl2br} %{a|h|uc}', { a: '<\n' }, { escape: 'html' })).toBe(
      '&lt;\n &lt;<br />\n &amp;LT;\n',
    );
  });

  test('a long list prints whole', () => {
    const a = Array.from({ length: 10_000 }, (_, index) => index);
    expect(render('<{{#a:l-s=,}}({{.}}){{/a}}>', { a }, { dialect: 'lina' })).toBe(
      `<(${a.join('),(')})>`,
    );
  });
});
