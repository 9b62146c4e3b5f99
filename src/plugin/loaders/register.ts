// `flong/register`: lets Node import and require template files.
import * as Module from 'node:module';
import { extensions } from '../../dialects/index.js';
import { codeOf, load, resolve } from './register-hooks.js';

const { registerHooks } = Module as { registerHooks?: (hooks: object) => unknown };

if (registerHooks) registerHooks({ resolve, load });
else Module.register('./register-hooks.mjs', import.meta.url);

const ownRequire = Module.createRequire(import.meta.url);

function requireTemplate(
  module: NodeJS.Module & { _compile(code: string, path: string): void },
  path: string,
): void {
  module.require = ownRequire;
  module._compile(codeOf(path, 'cjs'), path);
}

// Not enumerable, or `require('./a')` would try each of them.
for (const extension of extensions.flatMap((each) => [each, each.toUpperCase()])) {
  const handler = { value: requireTemplate, writable: true, configurable: true };
  Object.defineProperty(ownRequire.extensions, `.${extension}`, handler);
}
