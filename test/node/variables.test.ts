import { expect, test } from 'vitest';
import { Varfiles } from '../../src/compat/thot/index.js';
import { parseData } from '../../src/node/data/index.js';
import { printed, project } from '../support/project.js';

const read = (name, text, keys?) => parseData({ name, text }, keys);

test.each([
  ['a="one\ntwo"\nb=1', 'one\ntwo'],
  ["a='one\r\n# two\r\nb=3' # note", 'one\n# two\nb=3'],
  ['a=8080 #http', '8080'],
  ['a="8080"\t#http', '8080'],
  ['a= # nothing', ''],
  ['a=x#y', 'x#y'],
  ['a=#fff', '#fff'],
  ['a = #fff #white', '#fff'],
  [String.raw`a="x\ny \"z\" \\n \r\n"`, 'x\ny "z" \\n \r\n'],
  [String.raw`a="C:\repo\temp"`, String.raw`C:\repo\temp`],
  [String.raw`a='x\ny\'`, 'x\\ny\\'],
  [String.raw`a=x\ny`, String.raw`x\ny`],
  ['a="{"b": 1}"', '{"b": 1}'],
  ["a=it's", "it's"],
  ['a=`it\'s "x" # y\nz` # note', 'it\'s "x" # y\nz'],
  ['a=`date`.log', '`date`.log'],
])('in .env, %j gives %j', (text, a) => {
  expect(read('.env', text).a).toBe(a);
});

test.each([
  ['a=8080 #http', '8080 #http'],
  [String.raw`a="C:\new\"`, 'C:\\new\\'],
  ['a="one\ntwo"', 'one\ntwo'],
])('in .ini, %j gives %j', (text, a) => {
  expect(read('a.INI', text).a).toBe(a);
});

test.each([
  ['a=1\nb="open\nc=2', '.env:2:3: this quote is never closed'],
  ["b='open\nc='x'", '.env:1:3: this quote is never closed'],
  ['# note\nname: Ada', '.env:2:1: this file gives no data'],
])('%j is refused', (text, message) => {
  expect(() => read('.env', text)).toThrow(message);
});

test.each(['http_proxy=a\nHTTP_PROXY=b', 'HTTP_PROXY=b\nhttp_proxy=a'])(
  'a key as written wins over a copy in another case: %j',
  (text) => {
    expect(read('.env', text)).toEqual({ http_proxy: 'a', HTTP_PROXY: 'b' });
    const { flong, thot, path } = project({ 'a.env': text, 't.thot': '%%HTTP_PROXY%%\n' });
    expect(flong('render t.thot --data a.env')).toEqual(printed('b\n'));
    expect(thot('-f a.env t.thot')).toEqual(printed('b\n'));
    expect(new Varfiles({ varfile: path('a.env'), dotfiles: [] }).data).toEqual({
      http_proxy: 'a',
    });
  },
);

test('sections are there by name, and the environment wins at the top', () => {
  const text =
    'Host=top\n[db]\nhost=h1\n[db.copy]\nhost=h2\n[development]\nHOST=dev\n[db]\nmax size=1';
  expect(read('a.ini', text)).toMatchObject({
    Host: 'dev',
    host: 'dev',
    db: { host: 'h1', copy: { host: 'h2' }, 'max size': '1' },
    development: { host: 'dev' },
  });
  expect(read('a.ini', text, 'flat')).toMatchObject({ 'db.host': 'h1', db: { host: 'h1' } });
});
