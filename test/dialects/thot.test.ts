import { expect, test } from 'vitest';
import { errorOf, inEveryWay } from '../support/ways.js';

inEveryWay('thot', (render) => {
  test.each([
    '100%% sure',
    '%%name%%',
    '${{ github.sha }}',
    '{{ .Values.x }}',
    '%%12%%',
    '%%A-%%',
    '%%A}}',
    '%%A(x\n)%%',
  ])('%j is plain text', (text) => expect(render(text, { a: 'x', name: 'x' })).toBe(text));

  test.each([
    ['%%A%% {{B-2}}', { a: 'lower', A: 'upper', 'B-2': 'as written' }, 'lower as written'],
    ['%%A.upcase(f(1.5)%)%%', { a: null }, 'f(1.5)%'],
    ['[%%A(default)%%]', { a: '' }, '[]'],
    ['%%A%% %%B%%', { a: '%%B%% $& \\0' }, '%%B%% $& \\0 '],
    ['%%A.reverse.capitalize%%', { a: 120 }, '021'],
  ])('%s fills its tokens', (source, data, expected) => {
    expect(render(source, data)).toBe(expected);
  });

  // What Ruby 3.1 gives.
  test.each([
    ['capitalize', 'éCOLE x', 'École x'],
    ['capitalize', 'ǆa', 'ǅa'],
    ['capitalize', 'ßa', 'Ssa'],
    ['upcase', 'ß', 'SS'],
    ['downcase', 'ΑΣ', 'ασ'],
    ['swapcase', 'aÉ1', 'Aé1'],
    ['reverse', 'a😀', '😀a'],
    ['strip', '\t a \0', 'a'],
    ['lstrip', ' a ', 'a '],
    ['rstrip', ' a ', ' a'],
    ['chomp', 'a\n\r\n', 'a\n'],
    ['chop', 'a😀', 'a'],
    ['chop', 'a\r\n', 'a'],
    ['chr', '😀a', '😀'],
    ['squeeze', 'aab  😀😀', 'ab 😀'],
    ['succ', 'Az', 'Ba'],
    ['succ', 'zz99', 'aaa00'],
    ['succ', '1.9.9', '2.0.0'],
    ['next', '***', '**+'],
    ['dump', 'é\n#{"', '"\\u00E9\\n\\#{\\""'],
    ['inspect', 'é\x1b\x7f', '"é\\e\\u007F"'],
    ['unicode_normalize', 'e\u0301', 'é'],
    ['to_s', 'a', 'a'],
  ])('%s of %j is %j', (filter, a, expected) => {
    expect(render(`%%A.${filter}%%`, { a })).toBe(expected);
  });

  test("a user's filter runs on values, and not on a default", () => {
    const filters = { 'twice!': (text) => text + text };
    expect(render('%%A.twice!%% %%B.twice!(b)%%', { a: 'a' }, { filters })).toBe('aa b');
  });

  test('an unknown filter is an error, with a suggestion', () => {
    expect(errorOf(() => render('%%A.upcas%%')).reason).toBe(
      'unknown filter "upcas". Did you mean "upcase"?',
    );
  });

  test('strict wants each token that has no default', () => {
    expect(errorOf(() => render('%%A(a)%%%%B%%', {}, { strict: true }))).toMatchObject({
      reason: 'unknown key: B',
      column: 9,
    });
  });
});
