import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkout, project } from '../support/project.js';

let browser;

beforeAll(async () => {
  const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], {
    encoding: 'utf8',
  }).trim();
  browser = await chromium.launch({ executablePath });
});

afterAll(() => browser?.close());

/** Opens what a Vite server serves. `complaints` gathers errors, and what the CSP blocks. */
async function open(server, viewport?) {
  onTestFinished(() => server.close());
  const page = await browser.newPage({ viewport });
  onTestFinished(() => page.close());
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.exposeFunction('complain', (text) => complaints.push(text));
  await page.addInitScript(
    `addEventListener('securitypolicyviolation', (event) => complain(event.blockedURI))`,
  );
  await page.goto(server.resolvedUrls.local[0]);
  return { page, complaints };
}

const anyPort = { host: '127.0.0.1', port: 0 };

async function built(root) {
  const config = {
    root,
    logLevel: 'silent',
    build: { outDir: project().path('out') },
    preview: anyPort,
  };
  await build(config);
  return preview(config);
}

async function served(root) {
  return (
    await createServer({
      root,
      logLevel: 'silent',
      cacheDir: project().path('cache'),
      server: anyPort,
    })
  ).listen();
}

test("the Vite example renders under script-src 'self'", async () => {
  const { page, complaints } = await open(await built(join(checkout, 'examples/vite-app')));
  expect(await page.locator('li').allTextContents()).toEqual(['Set the <type> ✓', 'Ink the forme']);
  expect([await page.title(), complaints]).toEqual(['2 tasks', []]);
});

test("Vite's dev server follows a change to an include", async () => {
  const { path, write } = project();
  cpSync(join(checkout, 'examples/vite-app'), path(), { recursive: true });
  write({ 'src/list.mustache': '{{>part}}', 'src/part.mustache': 'first' });
  const { page } = await open(await served(path()));
  await page.getByText('first').waitFor();
  write({ 'src/part.mustache': 'second' });
  await expect.poll(() => page.locator('main').textContent(), { timeout: 20_000 }).toBe('second');
});

test('the run-time entries work in a browser that forbids eval, and ask once', async () => {
  const { path } = project({
    'index.html': `<meta http-equiv="Content-Security-Policy" content="script-src 'self'"><script type="module" src="main.js"></script>`,
    'main.js': `import { compile } from 'flong';
      import { run } from 'flong/luigi';
      import Mustache from 'flong/mustache';
      const compiled = ['lina', 'mustache'].map((dialect) => compile('{{a}}', { dialect })({ a: 1 }));
      document.body.textContent = [...compiled, run('%{a|hash md5}', { a: '' }), Mustache.render('{{a}}', { a: '/' })];`,
  });
  const { page, complaints } = await open(await built(path()));
  expect(await page.locator('body').textContent()).toBe(
    '1,1,d41d8cd98f00b204e9800998ecf8427e,&#x2F;',
  );
  await expect.poll(() => complaints).toEqual(['eval']);
});

describe('the playground', () => {
  const root = join(checkout, 'examples/playground');

  test('shows output, code and types as text, as you type', async () => {
    const { page, complaints } = await open(await served(root));
    const text = (id) => page.locator(id).textContent();
    for (const [dialect, output] of Object.entries({
      lina: '0xFF',
      luigi: 'ADA',
      thot: 'listen 80',
      mustache: '&amp;',
    })) {
      await page.getByLabel('Dialect').selectOption(dialect);
      expect(await text('#output')).toContain(output);
    }
    await page.getByLabel('Template').fill('<img src=x>{{{who}}}');
    await page.getByLabel('Data').fill('{ "who": "<b>" }');
    expect(await text('#output')).toBe('<img src=x><b>');
    expect(await text('#code')).toContain('fields.who');
    expect(await text('#types')).toContain('who?');
    expect([await page.locator('img, b').count(), complaints]).toEqual([0, []]);
  });

  test('marks errors at their line, and fits a phone', async () => {
    const { page } = await open(await built(root), { width: 375, height: 700 });
    await page.getByLabel('Template').fill('fine\n{{name:ucc}}\nfine');
    expect(await page.locator('mark').textContent()).toBe('{{name:ucc}}');
    expect(await page.getByRole('alert').textContent()).toContain(
      'template.lina:2:1: unknown filter',
    );
    await page.getByLabel('Template').fill('fine');
    await page.getByLabel('Data').fill('{\n  oops\n}');
    expect(await page.locator('mark').textContent()).toBe('  oops');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
  });
});
