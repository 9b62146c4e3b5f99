import { expect, test } from 'vitest';
import { decode } from '../../src/node/decode.js';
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
