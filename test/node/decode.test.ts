import { expect, test } from 'vitest';
import { decode } from '../../src/node/text/decode.js';
import { printed, project } from '../support/project.js';

const text = 'name = Zoë €\r\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 without a mark', utf16(text)],
])('%s is read as such', (_, bytes) => {
  expect(decode(bytes, 'file')).toBe(text);
});

test('a legacy code page is refused at its line, until it is named', () => {
  const bytes = Buffer.from('ok\nZo\xeb \x80', 'latin1');
  expect(() => decode(bytes, 'file')).toThrow(/^file:2:3: this is not valid UTF-8.*--encoding/);
  expect(decode(bytes, 'file', 'windows-1252')).toBe('ok\nZoë €');
});

test('both commands decode templates, partials and variables', () => {
  const marked = (content) => utf16(`\ufeff${content}`);
  const { flong, thot } = project({
    't.lina': marked('{{>p}}\r\n'),
    'p.lina': '\ufeff[{{name}}]',
    'v.ENV': marked(text),
    'old.env': Buffer.from('name=\xe9', 'latin1'),
  });
  expect(flong('render t.lina --data v.ENV')).toEqual(printed('[Zoë €]\r\n'));
  expect(flong('render t.lina --data old.env --encoding latin1')).toEqual(printed('[é]\r\n'));
  expect(thot('-f v.ENV', { input: marked('[%%NAME%%]') })).toEqual(printed('[Zoë €]\n'));
});

test.each([
  'Здравствуйте,уважаемыйпокупатель{{a}}',
  'Привет мир',
  'Привет',
  'Καλημέρα {{a}}',
  'नमस्ते दुनिया',
  'こんにちは、せかい\n',
  '尊敬的客户您好欢迎光临本店请多关照{{a}}',
  '안녕하세요 고객님',
])('%j is read from UTF-16 without a mark', (content) => {
  expect(decode(utf16(content), 'file')).toBe(content);
  expect(decode(utf16(content).swap16(), 'file')).toBe(content);
});

test('UTF-16 that is cut short, or shows no sign, and UTF-32, are named', () => {
  expect(() => decode(utf16('Привет').subarray(0, -1), 'file')).toThrow('not valid UTF-16LE');
  expect(() => decode(utf16('请多关照'), 'file')).toThrow('UTF-16');
  expect(() => decode(Buffer.from('a\0\0\0b\0\0\0'), 'file')).toThrow('UTF-32');
});

test.each(['{{a}}\0', '{{#a}}{{.}}\0{{/a}}\0', '\x1b[1m{{a}}\x1b[0m\x07\n', 'é\0{{a}}\x01'])(
  '%j stays UTF-8',
  (content) => expect(decode(Buffer.from(content), 'file')).toBe(content),
);

test.each([
  ['windows-949', '8c63', '똠'],
  ['cp949', '8c63', '똠'],
  ['euc-kr', '8c63', '똠'],
  ['cp932', '8740', '①'],
  ['MS932', '82a0', 'あ'],
  ['cp936', 'c4e3', '你'],
  ['windows-950', 'a741', '你'],
  ['cp1251', 'df', 'Я'],
  ['cp437', '82', 'é'],
  ['cp65001', 'c3a9', 'é'],
  ['iso-2022-jp', '1b244224221b2842', 'あ'],
])('%s reads %s as %s', (label, hex, content) => {
  expect(decode(Buffer.from(hex, 'hex'), 'file', label)).toBe(content);
});

test('bytes that a code page lacks are refused at their line', () => {
  expect(() => decode(Buffer.from('a\nb\x82', 'latin1'), 'file', 'cp932')).toThrow(/^file:2:2: /);
});
