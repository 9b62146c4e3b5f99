import { expect, test } from 'vitest';
import { errorOf, inEveryWay } from '../support/ways.js';

inEveryWay('lina', (render) => {
  test.each([
    ['{{ a }}|{{b}}|{{c}}', { a: true, b: false, c: 10n }, 'True|False|10'],
    ['{{a.[1]}}{{a.[-1]}}{{missing.b}}', { a: [1, 2, 3] }, '23'],
    ['{{.}}{{#a}}{{.[0]}}{{.:uc}}{{/a}}', { a: [['x']] }, 'xX'],
    ['{{#a}}[{{.}}]{{/a}}', { a: false }, '[False]'],
    ['{{#a}}[{{.}}]{{/a}}', { a: 'text' }, '[text]'],
    ['{{#a}}[{{.}}]{{/a}}', { a: new Set([1, 2]) }, '[1][2]'],
    ['{{#a.b}}{{.}}{{/a.b}}', { a: { b: [1, 2] } }, '12'],
    ['{{!a}}a{{/a}}{{!b}}b{{/b}}{{!c}}c{{/c}}{{!d}}d{{/d}}', { a: null, b: false, c: [] }, 'ad'],
    ['{{#a}}{{!b}}{{.}}{{/b}}{{!a#Last}},{{/a#Last}}{{/a}}', { a: [1, 2] }, '1,2'],
    [
      '{{#a}}{{#b}}{{#a#First}}*{{/a#First}}{{.}}{{/b}}{{/a}}',
      { a: [{}, {}], b: [1, 2] },
      '*1*212',
    ],
    ['{{_LEFT_BRACE}}{{_SPACE}}{{_RIGHT_BRACE}}{{_NEWLINE}}', {}, '{ }\n'],
  ])('%s reads names and blocks', (source, data, expected) => {
    expect(render(source, data)).toBe(expected);
  });

  test.each([
    ['w=3', '😀', '😀  '],
    ['width=-3', 7, '  7'],
    ['w=1', 'long', 'long'],
    ['w=100', '', ' '.repeat(100)],
    ['prefix=a=b:suffix=', 'x', 'a=bx'],
    ['prefix=<:default=none:uc', null, 'NONE'],
    ['uc:w=4', undefined, ''],
    ['escape-newlines', 'a\n"', 'a\\n"'],
    ['escape-string:wrap-string', '\\"\t\r\n', '"\\\\\\"\\t\\r\\n"'],
    ['wrap-string', 1, '1'],
    ['cbool', false, 'false'],
    ['cbool', 0, '0'],
    ['hex', 0, '0x0'],
    ['hex', 0x10005, '0x10005'],
    ['hex', -31, '-0x1F'],
    ['hex', 2 ** 40, '0x10000000000'],
    ['hex', 2n ** 64n - 1n, '0xFFFFFFFFFFFFFFFF'],
  ])('the formatter %s formats %s', (formatters, a, expected) => {
    expect(render(`{{a:${formatters}}}`, { a })).toBe(expected);
  });

  test('indent reaches into values, nested blocks and includes', () => {
    const partials = { body: '{\n{{#lines:indent=1:l-s=NEWLINE}}{{.}}{{/lines}}\n}' };
    const data = { blocks: [{ lines: ['a\nb', 'c'] }, { lines: ['d'] }] };
    expect(
      render('{{#blocks:indent=1:separator=,SPACE}}{{>body}}{{/blocks}}', data, { partials }),
    ).toBe('\t{\n\t\ta\n\t\tb\n\t\tc\n\t}, \t{\n\t\td\n\t}');
  });

  test('a template includes itself, and sees the marks of open blocks', () => {
    const partials = {
      node: '{{name}}{{#kids#Separator}}+{{/kids#Separator}}({{#kids}}{{>node}}{{/kids}})',
    };
    const leaf = (name) => ({ name, kids: [] });
    expect(render('{{>node}}', { name: 'a', kids: [leaf('b'), leaf('c')] }, { partials })).toBe(
      'a(b+()c())',
    );
  });

  test("a user's formatter gets the value, its argument and the data", () => {
    const filters = { show: (value, args, data) => `${value}/${args}/${data.b}` };
    expect(render('{{#a}}{{.:show=x=y}}{{/a}}', { a: [1], b: 2 }, { filters })).toBe('1/x=y/2');
  });

  test.each([
    ['{{a}', 'unclosed-tag'],
    ['{{a', 'unclosed-tag'],
    ['{{ }}', 'invalid-tag'],
    ['{{/a}}', 'unopened-block'],
    ['{{#a}}', 'unclosed-block'],
    ['{{_TAB}}', 'unknown-character'],
    ['{{a:ucc}}', 'unknown-filter'],
    ['{{a:indent=1}}', 'misplaced-filter'],
    ['{{#a:uc}}{{/a}}', 'misplaced-filter'],
    ['{{!a:indent=1}}{{/a}}', 'misplaced-filter'],
    ['{{a:w}}', 'missing-argument'],
    ['{{a:w=x}}', 'invalid-argument'],
    ['{{a:hex}}', 'invalid-value'],
    ['{{a.b}}', 'unknown-key'],
    ['{{>nothing}}', 'missing-partial'],
  ])('%s fails with %s at its tag', (tag, code) => {
    expect(errorOf(() => render(`\r\n  ${tag}`, { a: 1.5 }))).toMatchObject({
      code,
      line: 2,
      column: 3,
    });
  });
});

inEveryWay('lina', (render) => {
  test('entries runs for each key and value', () => {
    const source = '{{#m:entries:l-s=,}}{{m#Index}}{{key}}={{value}}{{/m}}';
    expect(render(source, { m: { b: 1, a: 2 } })).toBe('0b=1,1a=2');
    expect(render(source, { m: new Map([[2, 'x']]) })).toBe('02=x');
    expect(render(source, {})).toBe('');
    expect(errorOf(() => render(source, { m: 'text' })).code).toBe('invalid-value');
  });

  test('if runs once for a value with something in it, and keeps the item', () => {
    const source = '{{#a}}{{#v:if}}{{.}}{{/v}}{{!v:if}}no{{/v}}{{/a}}';
    for (const v of [undefined, null, false, 0, '', [], {}, new Map(), new Set()])
      expect(render(source, { a: ['item'], v })).toBe('no');
    for (const v of [true, 1, '0', [1, 2], { a: null }])
      expect(render(source, { a: ['item'], v })).toBe('item');
  });

  test('Index counts the items of any open block, from includes too', () => {
    const partials = { p: '{{a#Index}}{{b#Index:w=-2}};' };
    expect(render('{{#a}}{{#b}}{{>p}}{{/b}}{{/a}}', { a: [1, 1], b: [1, 1] }, { partials })).toBe(
      '0 0;0 1;1 0;1 1;',
    );
  });

  test('indent-spaces indents with spaces', () => {
    expect(render('{{#a:indent-spaces=2}}x\ny{{/a}}', { a: 1 })).toBe('  x\n  y');
  });

  test('a comment prints nothing, and may hold tags', () => {
    expect(render('a{{-- {{b}} }}\n--}}c')).toBe('ac');
  });

  test.each([
    ['a\n  {{#l}}\n  {{.}}\n  {{/l}}\nb', {}],
    ['{{#l}}\r\n{{.}}\r\n{{/l}}', {}],
    ['{{#l}}{{.}}{{/l}}\n', {}],
    ['a\n  {{>p}}\nb', { p: 'x\n{{#l}}\n {{>q}}\n{{/l}}\n', q: '{{.}}\n{{t}}\n' }],
    ['a {{>p}}\nb', { p: 'x\n' }],
  ])('with trim, %j prints as in Mustache', (source, partials) => {
    const data = { l: [1, 2], t: 'u\nv' };
    expect(render(source, data, { partials, trim: true })).toBe(
      render(source, data, { partials, dialect: 'mustache' }),
    );
  });

  test('trim drops a line of several block tags or a comment', () => {
    const source = ' {{-- c --}}\n{{#a}} {{#a#First}}\nx\n{{/a#First}}{{/a}}\n';
    expect(render(source, { a: [1, 2] }, { trim: true })).toBe('x\n');
  });
});
