import { expect, test } from 'vitest';
import { readRows, TextStream } from '../../src/node/records/index.js';
import { project } from '../support/project.js';

async function recordsOf(name, content, encoding?) {
  const stream = new TextStream(project({ [name]: content }).path(name), encoding);
  const records = [];
  for await (const { record } of await readRows(stream)) records.push(record);
  return records;
}

const two = [
  { id: '007', name: 'Zoë' },
  { id: '8', name: 'Bo' },
];

test.each([
  ['commas', 'id,name\n007,Zoë\n8,Bo'],
  ['semicolons and CRLF', 'id;name\r\n007;Zoë\r\n8;Bo\r\n'],
  ['tabs and CR', 'id\tname\r007\tZoë\r8\tBo\r'],
  ['a byte-order mark and quotes', '\ufeff"id","name"\n"007","Zoë"\n8,Bo\n'],
  ['a space after each comma', 'id, name\n007, Zoë\n8, Bo'],
  ['a sep= line', 'sep=|\nid|name\n007|Zoë\n8|Bo\n'],
  ['UTF-16', Buffer.from('\ufeffid\tname\r\n007\tZoë\r\n8\tBo\r\n', 'utf16le')],
  ['empty rows', '\nid,name\n,\n007,Zoë\n\n8,Bo\n,\n'],
  ['an empty last column', 'id,name,\n007,Zoë,\n8,Bo,\n'],
  ['a title', 'Members\nid,name\n007,Zoë\n8,Bo\n'],
  ['a padded title and a gap', 'Members, 2026;\n;\nid;name\n007;Zoë\n8;Bo\n'],
])('a table with %s', async (_, content) => {
  expect(await recordsOf('r.csv', content)).toEqual(two);
});

test.each([
  ['a,b\n"x\r\n""y""",5" disk', [{ a: 'x\n"y"', b: '5" disk' }]],
  ['a;b\n1,5;2,5\n', [{ a: '1,5', b: '2,5' }]],
  ['a,b\n1\n', [{ a: '1', b: '' }]],
  ['name\nAda\nBo\n', [{ name: 'Ada' }, { name: 'Bo' }]],
  ['a,b\n', []],
])('%j', async (content, expected) => expect(await recordsOf('r.csv', content)).toEqual(expected));

test.each([
  ['r.jsonl', two.map((each) => JSON.stringify(each)).join('\r\n\r\n')],
  ['r.json', `// members\n${JSON.stringify(two, null, 2)}\n`],
  ['r.yaml', '- {id: "007", name: Zoë}\n- {id: "8", name: Bo}'],
])('%s', async (name, content) => expect(await recordsOf(name, content)).toEqual(two));

test('a chunk may end anywhere in a record', async () => {
  const many = Array.from({ length: 9000 }, (_, id) => ({
    id: `${id}`,
    name: 'é\n"],{\\'.repeat(id % 7),
  }));
  const csv = many.map(({ id, name }) => `${id},"${name.replaceAll('"', '""')}"`).join('\r\n');
  expect(await recordsOf('r.json', JSON.stringify(many))).toEqual(many);
  expect(await recordsOf('r.csv', `id,name\r\n${csv}`)).toEqual(many);
});

test.each([
  ['r.csv', 'a,b\n"1\n1",2\n3,4,5\n6,7', 4, 'this row has 3 cells'],
  ['r.csv', 'a,b\n1,2\n"3,4\n5,6\n', 3, 'never closed'],
  ['r.csv', 'a,a\n1,2', 1, 'two columns'],
  ['r.csv', Buffer.from('a,b\n1,\xe9', 'latin1'), 2, '--encoding'],
  ['r.jsonl', '{"a":1}\n{"a":}\n', 2, 'invalid JSON'],
  ['r.json', '[{"a":1},\n2]', 2, 'keys with values'],
  ['r.json', '[{"a":1},\n', 1, 'never closed'],
])('%s holding %j is an error at its line', async (name, content, line, reason) => {
  await expect(recordsOf(name, content)).rejects.toMatchObject({
    line,
    reason: expect.stringContaining(reason),
  });
});
