import { readdirSync } from 'node:fs';
import { TemplateError } from 'flong/runtime';
import size from './size/index.js';
import speed from './speed/index.js';

const data = {
  title: 'Ada',
  name: 'HTTPCode',
  text: '<Zoë> "a\'s" 😀',
  user: { name: 'Grace' },
  day: '2027-01-31',
  words: ['a', 'b'],
  which: 'part',
  flag: true,
  zero: 0,
  log: true,
  list: [
    { id: 10, kids: [{ id: 11 }] },
    { id: 255, kids: new Set() },
  ],
  greet: () => 'Hi',
  field: (value) => value + 1,
  bold: (text) => `<b>${text}</b>`,
};

function show(name, render) {
  try {
    console.log(`${name}: ${render()}`);
  } catch (error) {
    const { code, filename, line, column, includes } = error;
    console.log(name, error instanceof TemplateError, code, filename, line, column, includes.length);
  }
}

function written(template, values) {
  const chunks = [];
  template.write(values, (chunk) => chunks.push(chunk));
  return Buffer.concat(chunks);
}

const faulty = { ...data, name: Promise.resolve(), list: [{ id: Promise.resolve() }] };

for (const name of Object.keys(size).filter((each) => each !== 'frame.hbs')) {
  show(name, () => size[name](data));
  const quiet = { ...data, log: false };
  // The later renders go through the buffer.
  const texts = Array.from({ length: 40 }, () => speed[name](quiet));
  const all = [...texts, speed[name].bytes(quiet), written(speed[name], quiet), size[name](quiet)];
  show('ways that differ', () => new Set(all.map(String)).size - 1);
  for (const folder of [size, speed]) show('with promises', () => folder[name](faulty).length);
}

for (const name of readdirSync('options').sort()) {
  const { default: template } = await import(`./options/${name}`);
  show(name, () => template(data));
  show('with more rows', () => template({ list: Array(9).fill({ id: 1 }) }).length);
}
