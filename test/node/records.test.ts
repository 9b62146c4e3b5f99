import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRows, TextStream } from '../../src/node/records/index.js';
import { CellSplitter } from '../../src/node/records/cells.js';
import { project } from '../support/project.js';

async function recordsOf(name, content, encoding?) {
  const stream = new TextStream(project({ [name]: content }).path(name), encoding);
  const records = [];
  for await (const { record } of (await readRows(stream)).rows) records.push(record);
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
  ['a,b\n"Big" Al,"x" \n', [{ a: '"Big" Al', b: 'x' }]],
  ['name, city\nAda, "Oslo, NO"', [{ name: 'Ada', city: 'Oslo, NO' }]],
  ['"name", "city"\n"Ada", " Oslo"', [{ name: 'Ada', city: ' Oslo' }]],
  ['name;city\nAda;  "Oslo; NO"', [{ name: 'Ada', city: 'Oslo; NO' }]],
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
  ['r.csv', 'a,b\n"Al,1\nBo,2\n"Cy",3', 2, 'never closed'],
  ['r.csv', 'a,b\n"1\n2","Al\n3,"Cy"', 3, 'never closed'],
  ['r.csv', 'a,b,c\n"Al,1,"Cy"', 2, 'never closed'],
  ['r.csv', 'name,\nAda,1\nBo,2', 1, 'a title or the header'],
  ['r.csv', '\nname,\nAda,x\nBo,y', 2, 'a title or the header'],
  ['r.csv', '"name"\n"a","Ada"\n"b","Bo"', 1, 'a title or the header'],
  ['r.csv', ',Report\nid,name\n1,Ada', 1, 'a title or the header'],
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

test.each([
  ',name\n0,Ada\n1,Bo',
  '"","name"\n"a","Ada"\n"b","Bo"',
  ',name\r\r\n0,Ada\r\r\n1,Bo\r\r\n',
  '\t\tname\nx\t0\tAda\nx\t1\tBo',
])('a header may leave columns unnamed: %j', async (content) => {
  expect(await recordsOf('r.csv', content)).toEqual([{ name: 'Ada' }, { name: 'Bo' }]);
});

test.each([
  ['Report,\nname,city\nAda,Oslo', { name: 'Ada', city: 'Oslo' }],
  ['Members in 2026,\nName,City\nAda,Oslo', { Name: 'Ada', City: 'Oslo' }],
  ['Sales,,\nregion,2025,2026\nNorth,1,2', { region: 'North', 2025: '1', 2026: '2' }],
])('a title is told from a header: %j', async (content, record) => {
  expect(await recordsOf('r.csv', content)).toEqual([record]);
});

test.each([
  ['pipe', '# people\n- id: "007"\n  name: Zoë\n- {id: "8", name: Bo}'],
  ['pipe', '---\n- {id: "007", name: Zoë}\n- {id: "8", name: Bo}'],
  ['pipe', 'Members: all\nid,name\n007,Zoë\n8,Bo'],
  ['r.mjs', `export default ${JSON.stringify(two)};`],
])('%s holding %j is read in its own format', async (name, content) => {
  expect(await recordsOf(name, content)).toEqual(two);
});

test.each([
  ['pipe', 'people:\n  - id: 1'],
  ['r.toml', '[[people]]\nid = 1'],
])('%s holding %j is not taken for a table', async (name, content) => {
  await expect(recordsOf(name, content)).rejects.toThrow('a list of records');
});

test('a row of millions of cells is an error that names the file', async () => {
  await expect(recordsOf('r.csv', 'a,b\n' + ','.repeat(5e6))).rejects.toThrow(
    /r.csv:2:1: this row has more than/,
  );
});

test('a record may be huge', async () => {
  const record = { a: '"\n'.repeat(5e6) };
  const read = async (name, content) => (await recordsOf(name, content))[0].a === record.a;
  expect(await read('r.jsonl', ' '.repeat(1e7) + JSON.stringify(record))).toBe(true);
  expect(await read('r.csv', `a\n"${record.a.replaceAll('"', '""')}"`)).toBe(true);
});

test('valid CSV, cut anywhere, is split as csv-parse splits it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,"\n;'), maxLength: 5 });
  const cell = fc.oneof(
    text.map((each) => `"${each.replaceAll('"', '""')}"`),
    text.map((each) => each.replace(/[,"\n]/g, '')),
  );
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(table, fc.nat(), (rows, cut) => {
      const csv = rows.join('\n');
      const splitter = new CellSplitter(',', '');
      const chunks = [csv.slice(0, cut % csv.length), csv.slice(cut % csv.length), undefined];
      expect(
        chunks.flatMap((chunk) => [...splitter.rows(chunk)].map(({ cells }) => cells)),
      ).toEqual(parse(csv, { relax_column_count: true }));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
