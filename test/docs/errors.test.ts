import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as catalogue from '../../src/runtime/errors/catalogue.js';

test('the page of errors is made from the catalogue', async () => {
  const source = readFileSync(
    new URL('../../src/runtime/errors/catalogue.ts', import.meta.url),
    'utf8',
  );
  const entries = [
    ...source.matchAll(/\/\*\* (.*) \*\/\nexport const [^]*?new TemplateError\(\s*'([\w-]+)'/g),
  ];
  expect(entries).toHaveLength(Object.keys(catalogue).length);
  await expect(`<!-- Made from src/runtime/errors/catalogue.ts by test/docs/errors.test.ts. -->

# Errors

A [\`TemplateError\`](api.md#errors) has one of these codes. Codes are stable; the wording of messages is not. The errors of the original libraries' APIs that have no place in a template have codes of their own.

| Code | Meaning |
| --- | --- |
${entries.map(([, meaning, code]) => `| \`${code}\` | ${meaning} |`).join('\n')}
`).toMatchFileSnapshot('../../docs/errors.md');
});
