// Importing this gives a file of tests a browser.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { project } from './project.js';

export let browser;

beforeAll(async () => {
  const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], {
    encoding: 'utf8',
  }).trim();
  browser = await chromium.launch({ executablePath });
});

afterAll(() => browser?.close());

/** Opens what a Vite server serves. `complaints` gathers errors, and what the CSP blocks. */
export async function open(server, viewport?) {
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

export const anyPort = { host: '127.0.0.1', port: 0 };

export async function built(root) {
  const config = {
    root,
    logLevel: 'silent',
    build: { outDir: project().path('out') },
    preview: anyPort,
  };
  await build(config);
  return preview(config);
}

export async function served(root) {
  return (
    await createServer({
      root,
      logLevel: 'silent',
      cacheDir: project().path('cache'),
      server: anyPort,
    })
  ).listen();
}
