import { readdirSync } from 'node:fs';
import { TemplateError } from 'flong/runtime';
import waiting from './async/index.js';
import size from './size/index.js';
import speed from './speed/index.js';

const data = {
  name: 'Ada',
  text: '</script> "a\'s" & $b é',
  lines: ' one\ntwo',
  site: 'javascript:go()',
  path: 'a b/c',
  state: 'checked',
  colour: '#fff',
  level: 2,
  price: 1250.56,
  day: '2027-01-31',
  which: 'row',
  flag: true,
  user: { name: 'Grace' },
  words: ['a', 'b'],
  list: [{ id: 10 }, { id: 255 }],
  greet: () => 'Hi',
  bold: () => '<b>bold</b>',
};

async function* cursor() {
  yield* data.list;
}

const later = () => ({
  ...Object.fromEntries(Object.entries(data).map(([key, value]) => [key, Promise.resolve(value)])),
  list: cursor(),
});

async function show(name, render) {
  try {
    console.log(`${name}: ${await render()}`);
  } catch (error) {
    const { code, filename, line, column } = error;
    console.log(name, error instanceof TemplateError, code, filename, line, column);
  }
}

const differing = (texts) => new Set(texts.map(String)).size - 1;

for (const name of Object.keys(size)) {
  await show(name, () => size[name](data));
  // The later renders go through the buffer.
  const texts = Array.from({ length: 40 }, () => speed[name](data));
  await show('ways that differ', () => differing([...texts, speed[name].bytes(data), size[name](data)]));
  await show('with a NUL', () => JSON.stringify(size[name]({ ...data, text: '\0', level: 'a' })).length);
}

await show('in German', () => size['intl.txt.hbs'](data, { locale: 'de' }));

for (const [name, template] of Object.entries(waiting)) {
  await show(name, () => template.async(later()));
  const texts = [template(data), await new Response(template.stream(later())).text()];
  for (let turn = 0; turn < 40; turn++) texts.push(await template.async(data), await template.async(later()));
  await show('ways that differ', () => differing(texts));
  const failing = { then: (_, reject) => reject(new Error('no')) };
  await show('rejected', () => template.async({ ...data, name: failing, list: failing }));
}

const tagged = { ...data, bold: (text) => `<b>${text}</b>` };

for (const name of readdirSync('options').sort()) {
  const { default: template } = await import(`./options/${name}`);
  const render = template.async ?? template;
  await show(name, () => render(name.startsWith('placed-') ? data : tagged));
  await show('with more rows', () => render({ list: Array(9).fill({ id: 1 }) }));
}
