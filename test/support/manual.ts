// Runs the examples of a page of the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as acorn from 'acorn';
import { expect } from 'vitest';
import { checkout, printed } from './project.js';

export const textOf = (page) => readFileSync(join(checkout, page), 'utf8');

/** Turns each statement before `// => value` or `// throws message` into an assertion. */
function withAssertions(code) {
  const statements = acorn
    .parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
    .body.map(({ start, end }) => {
      const statement = code.slice(start, end);
      const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(end)) ?? [];
      if (kind === '=>') return `assert.deepEqual(${statement.slice(0, -1)}, ${expected});`;
      if (kind !== 'throws') return statement;
      return `assert.throws(() => { ${statement} }, ({ message }) => message.endsWith(${JSON.stringify(expected)}));`;
    });
  return [`import assert from 'node:assert/strict';`, ...statements].join('\n');
}

const SET_UP_TUTORIAL = `npm init -y && npm pkg set type=module
npm install path/to/flong-0.1.0.tgz hono @hono/node-server htmx.org intl-messageformat
npm install --save-dev typescript@7.1 tsx @types/node`;

const runners = {
  js: (code, { script }) => expect(script(withAssertions(code))).toEqual(printed('')),
  ts(code, { write, typeErrors }) {
    write({ 'example.ts': code });
    expect(typeErrors(['example.ts'])).toEqual([]);
  },
  console(transcript, { run }) {
    for (const step of transcript.split(/^\$ /m).slice(1)) {
      const [command, ...output] = step.split('\n');
      const env = { npm_config_update_notifier: 'false', npm_config_offline: 'true' };
      expect(run('sh', ['-c', `exec 2>&1; ${command}`], { env }), command).toEqual(
        printed(output.join('\n')),
      );
    }
  },
  // These cannot run here. CI runs the first, and other tests run the others.
  sh: (lines) =>
    expect([
      'npm ci && npm test',
      'npm ci && npm start',
      'node examples/express-site/server.js',
      'npx tsx examples/site/server.ts',
      'npx tsx server.ts',
      'npm ci && npm run vsix\ncode --install-extension flong.vsix',
      SET_UP_TUTORIAL,
    ]).toContain(lines.trim()),
  text: () => {},
};

export const blocksOf = (page) => [
  ...textOf(page).matchAll(/^(?:`(\S+)`:\n\n)?```(\w+)\n([^]*?)^```/gm),
];

/** A block after a file's name is written to that file in the folder. Others are run there. */
export function runExamples(page, folder) {
  for (const [, file, language, code] of blocksOf(page)) {
    if (file) folder.write({ [file]: code });
    else runners[language](code, folder);
  }
}
