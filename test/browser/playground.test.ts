import { join } from 'node:path';
import { expect, test } from 'vitest';
import { built, open, served } from '../support/browser.js';
import { checkout } from '../support/project.js';

const root = join(checkout, 'examples/playground');

async function playground(server, viewport?) {
  const { page, complaints } = await open(await server(root), viewport);
  const editor = (name) => page.getByRole('textbox', { name, exact: true });
  return {
    page,
    complaints,
    choose: (name) => page.getByRole('tab', { name: new RegExp(`^${name}\\b`) }).click(),
    textOf: async (name) => (await editor(name).locator('.cm-line').allTextContents()).join('\n'),
    async type(name, text) {
      await editor(name).press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
    underlined: async () => (await page.locator('.cm-lintRange-error').allTextContents()).join(''),
    preview: () => page.frameLocator('iframe').locator('body').textContent(),
  };
}

test('each dialect has a sample that renders, with coloured tags, a module and types', async () => {
  const { page, complaints, choose, textOf, preview } = await playground(served);
  expect(await preview()).toContain('1 × Ink <black>');
  expect(await page.frameLocator('iframe').locator('a').getAttribute('href')).toBe('about:invalid');
  const outputs = {
    handlebars: '€66.50',
    mustache: 'sold out',
    lina: '0xFF',
    luigi: 'Grace, Alan, and Edsger',
    thot: 'book_shop.log',
  };
  for (const [dialect, output] of Object.entries(outputs)) {
    await choose(dialect);
    await choose('Output');
    expect(await textOf('Result')).toContain(output);
    expect(await page.locator('#template .name').count()).toBeGreaterThan(0);
  }
  await choose('Module');
  expect(await textOf('Result')).toContain('function render(data');
  await choose('Types');
  expect(await textOf('Result')).toContain('host?');
  expect(complaints).toEqual([]);
});

test('errors are underlined in the template, the partial or the data, and it fits a phone', async () => {
  const { page, choose, type, underlined } = await playground(built, { width: 360, height: 700 });
  const alert = () => page.getByRole('alert').textContent();
  await type('Template', 'fine\n {{/if}} fine');
  expect([await underlined(), await alert()]).toEqual([
    '{{/if}}',
    expect.stringMatching(/^main.hbs:2:2: /),
  ]);
  await type('Template', '{{> line}}');
  await choose('line');
  await type('Template', 'a {{#each b}}');
  expect([await underlined(), await alert()]).toEqual([
    '{{#each b}}',
    expect.stringContaining('included from main.hbs:1:1'),
  ]);
  await choose('main');
  expect([await underlined(), await page.locator('.faulty').textContent()]).toEqual(['', 'line']);
  await type('Template', 'fine');
  await type('Data', 'a: 1\na: 2');
  expect([await underlined(), await alert()]).toEqual(['a', expect.stringMatching(/^data:2:1: /)]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

test('every error is marked, and so is each name that the data lacks, beside the output', async () => {
  const { page, choose, type, underlined, preview } = await playground(built);
  for (const dialect of ['mustache', 'lina', 'luigi', 'thot', 'handlebars']) {
    await choose(dialect);
    expect(await page.getByRole('alert').allTextContents()).toEqual([]);
  }
  await type('Template', '{{/if}} fine {{> none}}');
  expect(await underlined()).toBe('{{/if}}{{> none}}');
  await type('Data', 'name: Ada');
  await type('Template', '{{nmae}}{{name}}{{#if maybe}}{{/if}}{{other}}');
  expect([await underlined(), await preview()]).toEqual(['{{nmae}}{{other}}', 'Ada']);
  expect(await page.getByRole('alert').textContent()).toMatch(/nmae.*"name"\?\n.*other/);
});

test('a reload loses nothing, and Back undoes a reset', async () => {
  const { page, choose, type, textOf } = await playground(built);
  await choose('luigi');
  await type('Template', 'edited %{name}');
  await choose('mustache');
  await type('Template', '{{> é/a&b}} 100% #+');
  await type('Data', '{ "a": "😀" }');
  await page.getByLabel('new partial').fill('é/a&b');
  await page.keyboard.press('Enter');
  await type('Template', '[{{a}}]');
  await choose('Output');
  await page.reload();
  const texts = () => Promise.all(['Template', 'Data', 'Result'].map(textOf));
  const expected = ['[{{a}}]', '{ "a": "😀" }', '[😀] 100% #+'];
  await expect.poll(texts).toEqual(expected);
  await page.getByRole('button', { name: 'Reset' }).click();
  expect(await textOf('Result')).toContain('Our books');
  await page.goBack();
  await expect.poll(texts).toEqual(expected);
  await choose('luigi');
  expect(await textOf('Template')).toBe('edited %{name}');
});

test('nothing in a link runs, fetches or freezes the page', async () => {
  const { page, complaints, preview } = await playground(built);
  const visit = (fields) => page.goto(`${page.url().split('#')[0]}#${new URLSearchParams(fields)}`);
  const answers = [];
  page.on('response', (response) => answers.push(response.url()));
  const html = `<p id="a">inert</p><script>a.textContent = 'ran'</script><img src="/seen" onerror="a.textContent = 'ran'">`;
  await visit({
    'handlebars/main': '{{{a}}}',
    [`handlebars/${html}`]: '',
    'handlebars.data': JSON.stringify({ a: html }),
  });
  await expect.poll(preview).toMatch(/^inert/);
  expect([await page.locator('img').count(), answers]).toEqual([0, []]);

  await visit({
    'handlebars/main': '{{#each @root}}'.repeat(40) + '{{/each}}'.repeat(40),
    'handlebars.data': '[1, 2]',
  });
  expect(await page.getByRole('alert').textContent()).toContain('iterations');
  await visit({ dialect: '__proto__', view: 'constructor', file: 'none', '%': '%' });
  await expect.poll(preview).toContain('Thank you, Ada');
  expect(complaints).not.toContain('eval');
});
