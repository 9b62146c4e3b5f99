import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { open } from '../support/browser.js';
import { checkout } from '../support/project.js';

async function site(query) {
  const server = spawn(process.execPath, ['--import', 'tsx', 'examples/site/server.ts'], {
    cwd: checkout,
    env: { PORT: '0' },
  });
  const [address] = await once(server.stdout, 'data');
  const url = `${`${address}`.trim()}/?${new URLSearchParams(query)}`;
  return open({ resolvedUrls: { local: [url] }, close: () => void server.kill() });
}

test('the site lists its books, and adds one in the language of the page', async () => {
  const { page, complaints } = await site({});
  const rows = () => page.locator('li').allTextContents();
  expect(await page.textContent('h1')).toBe('2 books in stock');
  expect(await rows()).toEqual(['Type & Paper: €24.50', "The Printer's Devil: €1,250.00"]);

  await page.click('text=Deutsch');
  await page.waitForURL(/lang=de/);
  expect(await page.textContent('h1')).toBe('2 Bücher auf Lager');
  await page.fill('[name=title]', '<img src=x onerror=fail()>');
  await page.fill('[name=price]', '1000.5');
  await page.click('text=Hinzufügen');
  await page.waitForSelector('li:nth-child(3)');
  expect((await rows())[2]).toBe('<img src=x onerror=fail()>: 1.000,50\u00a0€');
  expect(complaints).toEqual([]);
});

test('its script gets the query as it was typed', async () => {
  const q = `'"</script><script>fail()</script>`;
  const { page, complaints } = await site({ q });
  expect(await page.getAttribute('[name=title]', 'placeholder')).toBe(q);
  expect(complaints).toEqual([]);
});
