import { TemplateError } from 'flong/runtime';
import code from './code.lina.js';
import luigi from './filters.luigi.js';
import thot from './filters.thot.js';
import limitedLina from './limited.lina.js';
import limited from './limited.mustache.cjs';
import page from './page.mustache.js';

const data = {
  title: 'Ada',
  UPPER: 1n,
  flag: true,
  text: ' <Zoë>  "a\'s"\n9',
  list: [
    { id: 10, kind: 'row', kids: [{ kids: [] }] },
    { id: 255, kind: 'row', kids: new Set() },
  ],
  greet: () => 'Hi {{title}}',
  bold: (text) => `<b>${text}</b>`,
};

for (const render of [code, luigi, thot, page, limited, limitedLina]) console.log(render(data));

const failures = [
  () => code({ list: [{ id: 'text' }] }),
  () => code({ broken: true }),
  () => luigi({}),
  () => limited({ list: [{}] }),
  () => limited({ list: [{ id: 123456 }] }),
  () => limitedLina({ list: [1, 2, 3, 4] }),
];

for (const fail of failures) {
  try {
    fail();
  } catch (error) {
    const { code, filename, line, column, includes } = error;
    console.log(error instanceof TemplateError, code, filename, line, column, includes.length);
  }
}
