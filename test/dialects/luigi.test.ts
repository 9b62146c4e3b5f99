import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { errorOf, inEveryWay } from '../support/ways.js';

inEveryWay('luigi', (render) => {
  test.each(['%', '%{}', '%{a b}', '%{a|}', '%{a', '100% {a}'])('%s is plain text', (text) => {
    expect(render(text)).toBe(text);
  });

  test('a key is flat, and whitespace may stand between the parts', () => {
    expect(render('%{\n a.b \n|\tuc }', { 'a.b': 'x', a: { b: 'y' } })).toBe('X');
  });

  test.each([
    ['h', `&<>"'`, '&amp;&lt;&gt;&quot;&apos;'],
    ['u', 'a b~*é\ud800-_.', 'a+b%7E%2A%C3%A9%EF%BF%BD-_.'],
    ['json', { a: ['</script>\u2028', 1n, undefined] }, '{"a":["\\u003c/script>\\u2028",1,null]}'],
    ['json', new Date(0), '"1970-01-01T00:00:00.000Z"'],
    ['hash CRC32B', '123456789', 'cbf43926'],
    ['base64', 'é', 'w6k='],
    ['nl2br', 'a\r\nb\n\rc\n\n', 'a<br />\r\nb<br />\n\rc<br />\n<br />\n'],
    ['uc', 'straße', 'STRASSE'],
    ['lc', 'É', 'é'],
    ['uc', null, ''],
    ['trim', '\0 a\u00a0\n', 'a\u00a0'],
    ['ltrim', ' a ', 'a '],
    ['rtrim', ' a ', ' a'],
    ['s', 1, ''],
    ['s', '1', ''],
    ['s', 0, 's'],
    ['strlen', 'é😀', '6'],
    ['length', 'é😀', '3'],
    ['length', [1, 2], '2'],
    ['count', { a: 1, b: 2 }, '2'],
    ['key tags | count | s', { tags: new Set(['x']) }, ''],
    ['key 1', ['a', 'b'], 'b'],
  ])('the filter %s (case %#)', (filters, a, expected) => {
    expect(render(`%{a | ${filters}}`, { a })).toBe(expected);
  });

  test.each([
    'md5',
    'sha1',
    'sha224',
    'sha256',
    'sha384',
    'sha512',
    'sha3-256',
    'sha3-512',
    'ripemd160',
  ])('hash %s agrees with OpenSSL', (name) => {
    expect(render(`%{a|hash ${name}}`, { a: 'é' })).toBe(
      createHash(name).update('é').digest('hex'),
    );
  });

  test("a user's filter wins over a built-in one, and passes values on", () => {
    const filters = { uc: (value, args) => [value, ...args], 'a-b': (list) => list.join('+') };
    expect(render('%{a | uc x y | a-b}', { a: 1 }, { filters })).toBe('1+x+y');
  });

  const cycle = [];
  cycle.push(cycle);

  test.each([
    ['%{nmae}', 'unknown key: nmae. Did you mean "name"?'],
    ['%{name | key b}', 'unknown key: b'],
    ['%{name | key constructor}', 'unknown key: constructor'],
    ['%{name | ucc}', 'unknown filter "ucc". Did you mean "uc"?'],
    ['%{name | toString}', 'unknown filter "toString"'],
    ['%{name | hash}', 'missing required filter parameter for filter hash'],
    ['%{name | key a b}', 'missing required filter parameter for filter key'],
    ['%{name | hash md6}', 'filter "hash" needs a known algorithm, not "md6". Did you mean "md5"?'],
    ['%{name | count}', 'filter "count" works only on lists and objects'],
    ['%{cycle | json}', 'filter "json" works only on data without cycles'],
  ])('%s fails: %s', (source, reason) => {
    expect(errorOf(() => render(source, { name: 'x', cycle })).reason).toBe(reason);
  });
});
