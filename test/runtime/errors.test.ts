import { expect, test } from 'vitest';
import { errorOf, inEveryWay, thrownBy } from '../support/ways.js';

inEveryWay('lina', (render) => {
  test('an error has its place, a frame and a suggestion', () => {
    const error = errorOf(() =>
      render(
        '\n\nDear Mx %{name | ucc},',
        {},
        { dialect: undefined, filename: 'views/order.luigi' },
      ),
    );
    expect(error.message).toBe('views/order.luigi:3:9: unknown filter "ucc". Did you mean "uc"?');
    expect(error.frame).toBe('  3 | Dear Mx %{name | ucc},\n    |         ^^^^^^^^^^^^^');
    expect(error).toMatchObject({
      name: 'TemplateError',
      filename: 'views/order.luigi',
      line: 3,
      column: 9,
    });
  });

  test('a frame keeps tabs, and cuts a long line', () => {
    expect(errorOf(() => render('\t{{}}')).frame).toBe('  1 | \t{{}}\n    | \t^^^^');
    expect(
      errorOf(() => render(`${'x'.repeat(1e4)}{{}}${'y'.repeat(1e4)}`)).frame.length,
    ).toBeLessThan(300);
  });

  test.each([
    ['compiling', '{{:}}'],
    ['rendering', '{{a:hex}}'],
  ])('an error in %s names the chain of includes', (_, tag) => {
    const partials = { outer: '\n {{>inner}}', inner: `..${tag}` };
    const error = errorOf(() =>
      render('{{>outer}}', { a: 'secret' }, { filename: 'main', partials }),
    );
    expect(error).toMatchObject({ filename: 'inner', line: 1, column: 3 });
    expect(error.includes).toEqual([
      { filename: 'outer', line: 2, column: 2 },
      { filename: 'main', line: 1, column: 1 },
    ]);
    expect(error.message).toMatch(/\n {2}included from outer:2:2\n {2}included from main:1:1$/);
    expect(error.message + error.frame).not.toContain('secret');
  });

  test('a syntax error is found in a block that never runs', () => {
    expect(errorOf(() => render('{{#no}}{{a:nope}}{{/no}}')).code).toBe('unknown-filter');
  });

  test('a value that cannot become text fails at its tag', () => {
    expect(errorOf(() => render('x{{a}}', { a: Object.create(null) }))).toMatchObject({
      code: 'unprintable',
      column: 2,
    });
  });

  test("what a filter throws is the error's cause", () => {
    const cause = new Error('no');
    const filters = {
      fail() {
        throw cause;
      },
    };
    expect(errorOf(() => render('{{a:fail}}', { a: 1 }, { filters }))).toMatchObject({
      code: 'filter-failed',
      cause,
    });
  });

  test('what a getter throws passes unchanged', () => {
    const thrown = new RangeError('Invalid time value');
    const data = {
      get a() {
        throw thrown;
      },
    };
    expect(thrownBy(() => render('{{a}}', data))).toBe(thrown);
  });
});
