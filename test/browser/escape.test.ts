import { createServer } from 'node:http';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { open } from '../support/browser.js';
import { places } from '../support/pages.js';

const attacks = [
  'javascript:ran()',
  ' JaVa\tScript:ran()',
  'script:ran()',
  'ran()',
  '");ran();("',
  "');ran();('",
  '${ran()}',
  '*/ran()/*',
  '\nran()//',
  '\\',
  'a onclick=ran()',
  '" onclick="ran()',
  'autofocus onfocus=ran()',
  '--></script></style></title></textarea><img src=x onerror=ran()>',
];

// No link may leave the page, but one to code must still run.
const head = `<!doctype html><script>
  top.runs ??= 0; ran = () => void top.runs++; f = () => {};
  navigation.addEventListener('navigate', (event) => event.preventDefault());
</script><body>`;

/** How often a value ran, once the page has loaded and everything on it has been clicked. */
async function runsIn(escape, values) {
  const source = places
    .map(({ html, loads }) => (loads ? '' : html.replaceAll('@', '{{.}}')))
    .join('\n');
  const render = compile(head + source, { dialect: 'mustache', escape });
  const server = createServer((request, response) => {
    const value = values[request.url.slice(1)];
    response.setHeader('content-security-policy', "default-src 'self' 'unsafe-inline'");
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(value === undefined ? '' : render(value));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const home = `http://127.0.0.1:${server.address().port}/`;
  const { page } = await open({ close: () => server.close(), resolvedUrls: { local: [home] } });
  const counts = [];
  for (const index of values.keys()) {
    await page.goto(home + index);
    counts.push(
      await page.evaluate(async () => {
        for (const element of document.querySelectorAll('body *')) {
          element.click?.();
          if (element.href) await new Promise((done) => setTimeout(done, 5));
        }
        return window.runs;
      }),
    );
  }
  return counts;
}

test('no value runs in Chromium, whatever is clicked', async () => {
  const pairs = fc.sample(fc.tuple(fc.constantFrom(...attacks), fc.constantFrom(...attacks)), {
    seed: 1,
    numRuns: 10,
  });
  const values = [...attacks, ...pairs.map((pair) => pair.join(''))];
  expect(await runsIn('auto', values)).toEqual(values.map(() => 0));
});

test('the same page does run values when it is only escaped for HTML', async () => {
  const counts = await runsIn('html', ['javascript:ran()', 'ran()', '${ran()}', 'a onclick=ran()']);
  expect(counts.every((count) => count > 0)).toBe(true);
});
