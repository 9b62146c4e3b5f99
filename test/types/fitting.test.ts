// A false error would make people turn the checks off. These templates are known to be right.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { runs } from '../support/arbitraries.js';
import { checkout } from '../support/project.js';
import { mappedProject } from '../support/typescript.js';
import { fittingTemplates } from '../support/typed-arbitraries.js';

const headOf = (name, type) =>
  name.endsWith('.lina') ? `{{-- @data ${type} --}}` : `{{! @data ${type} }}`;

test('each example fits the type of its own data', () => {
  const options = { helpers: './order-mail/helpers.js' };
  const { path, read, write, errors } = mappedProject({}, options, {
    module: 'preserve',
    allowJs: true,
    lib: ['es2022', 'dom'],
  });
  cpSync(join(checkout, 'examples'), path(), {
    recursive: true,
    // The site has a tsconfig.json of its own, which the tutorial's test runs.
    filter: (name) => !/(generated|dist|playground|\/site|tsconfig.json)$/.test(name),
  });
  const dataOf = {
    'c-header/opcodes.h.lina': load(read('c-header/opcodes.yaml')),
    'python-models/models.py.lina': load(read('python-models/models.yaml')),
    'config-folder/templates/start.sh.hbs': {
      ...load(read('config-folder/values.yaml')),
      tls: true,
    },
    'order-mail/order.hbs': load(read('order-mail/order.yaml')),
    'express-site/views/books.mustache': { books: [{ title: '', inStock: true }] },
  };
  for (const [name, data] of Object.entries(dataOf)) {
    const type = `typeof import('./${name.split('/').at(-1)}-data').data`;
    write({
      [name]: headOf(name, type) + read(name),
      [`${name}-data.ts`]: `export const data = ${JSON.stringify(data)};`,
    });
  }
  expect(errors()).toEqual([]);
});

test.each(['hbs', 'mustache', 'lina'])(
  'generated .%s templates fit their types, until a name is changed',
  (extension) => {
    const samples = fc.sample(fittingTemplates(extension), runs(80));
    const files = samples.flatMap(({ type, template, misspelt }, place) => {
      const head = headOf(`.${extension}`, `import('./type-${place}').Data`);
      return [
        [`type-${place}.ts`, `export type Data = ${type};`],
        [`right-${place}.${extension}`, `${head}\n${template}`],
        [`wrong-${place}.${extension}`, `${head}\n${misspelt}`],
      ];
    });
    const errors = mappedProject(Object.fromEntries(files)).errors();
    const withSource = (error) =>
      [error, ...Object.values(samples[/\d+/.exec(error)[0]]).slice(0, 2)].join('\n');
    expect(
      errors
        .filter((error) => !error.startsWith('wrong-'))
        .map(withSource)
        .slice(0, 3)
        .join('\n\n'),
    ).toBe('');
    const placeOf = ({ misspelt }, place) =>
      `wrong-${place}.${extension}:2:${misspelt.indexOf('typo') + 1}:`;
    expect(
      samples
        .filter(
          (sample, place) => !errors.some((error) => error.startsWith(placeOf(sample, place))),
        )
        .map((sample) => Object.values(sample).join('\n'))
        .slice(0, 3)
        .join('\n\n'),
    ).toBe('');
  },
);
