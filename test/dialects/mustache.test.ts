import { expect, test } from 'vitest';
import { errorOf, inEveryWay, ways } from '../support/ways.js';

inEveryWay('mustache', (render) => {
  test.each([0, '', NaN, false, null, [], new Set()])('%o is falsy', (a) => {
    expect(render('{{#a}}yes{{/a}}{{^a}}no{{/a}}', { a })).toBe('no');
  });

  test('a function is called with the current item as this', () => {
    const data = {
      people: [{ name: 'a' }, { name: '<' }],
      loud() {
        return this.name.toUpperCase();
      },
    };
    expect(render('{{#people}}{{loud}}{{/people}}', data)).toBe('A&lt;');
  });

  test("a function's result opens a section, or an inverted one", () => {
    expect(render('{{#a}}{{.}}{{/a}}{{^b}}none{{/b}}', { a: () => [1, 2], b: () => [] })).toBe(
      '12none',
    );
  });

  test("a lambda's result is rendered, with the section's delimiters", () => {
    const data = { name: 'Ada', bold: (text) => `<b>${text}</b>`, greeting: () => 'Hi {{name}}' };
    expect(render('{{=| |=}}|#bold||name||/bold| |greeting|', data)).toBe('<b>Ada</b> Hi Ada');
  });

  test('a lambda may be written for mustache.js', () => {
    const loud = () => (text, inner) => inner(text).toUpperCase();
    expect(render('{{#loud}}hi {{name}}{{/loud}}', { loud, name: 'Ada' })).toBe('HI ADA');
  });

  test('a lambda that returns itself meets the depth limit', () => {
    expect(['depth-limit', 'exhausted']).toContain(
      errorOf(() => render('{{a}}', { a: () => '{{a}}' })).code,
    );
  });

  test('a dynamic name picks a partial for each item', () => {
    const partials = { a: 'A{{n}}', b: 'B{{n}}' };
    const items = [{ kind: 'b', n: 1 }, { kind: 'constructor' }, { kind: 'a', n: 2 }];
    expect(render('{{#items}}{{>*kind}}{{/items}}', { items }, { partials })).toBe('B1A2');
  });

  test('standalone lines and partials keep CRLF', () => {
    const source = '{{#a}}\r\n  {{>p}}\r\n{{/a}}\r\n';
    expect(render(source, { a: true }, { partials: { p: 'x\r\ny\r\n' } })).toBe('  x\r\n  y\r\n');
  });

  test.each([
    ['{{a', 'unclosed-tag'],
    ['{{{a}}', 'unclosed-tag'],
    ['{{=<%=}}', 'invalid-delimiters'],
    ['{{#a}}', 'unclosed-block'],
    ['{{/a}}', 'unopened-block'],
  ])('%s fails with %s', (source, code) => {
    expect(errorOf(() => render(source)).code).toBe(code);
  });
});

test('a module without a parser runs plain lambdas, and names the option for the others', () => {
  const render = ways.precompiled('{{a}}', { dialect: 'mustache', lambdas: false });
  expect(render({ a: () => 'plain' })).toBe('plain');
  expect(errorOf(() => render({ a: () => '{{b}}' })).message).toContain('lambdas: true');
});

inEveryWay('mustache', (render) => {
  test('-first, -last, -index and this tell the place in the innermost list', () => {
    const source =
      '{{#a}}{{#-first}}[{{/-first}}{{-index}}{{this}}{{#on}}{{^-last}},{{/-last}}{{/on}}{{/a}}';
    expect(render(source, { a: ['x', 'y'], on: true })).toBe('[1x,2y');
  });

  test('they reach into partials, and this starts a path', () => {
    const partials = { p: '{{this.n}}{{^-last}},{{/-last}}' };
    expect(render('{{#a}}{{>p}}{{/a}}', { a: [{ n: 1 }, { n: 2 }] }, { partials })).toBe('1,2');
  });

  test('a key of the same name wins', () => {
    const data = { a: [{ '-index': 'i' }], this: 't' };
    expect(render('{{#a}}{{-index}}{{this}}{{/a}}', data)).toBe('it');
  });

  test('delimiters hold for the template and its partials', () => {
    const options = { delimiters: '<% %>', partials: { p: '<%a%>' } };
    expect(render('{{a}}<%a%><%>p%>', { a: 1 }, options)).toBe('{{a}}11');
  });
});
