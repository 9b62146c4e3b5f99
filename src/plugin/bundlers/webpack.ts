import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import type { Compiler } from 'webpack';
import { scriptFile, templateFile } from '../compiler.js';
import { checked, type PluginOptions } from '../../node/modules/plugin-options.js';
import { partialQuery } from '../partial-ids.js';

export default function flong(given?: PluginOptions): { apply(compiler: object): void } {
  const options = checked(given);
  const loader = fileURLToPath(new URL('webpack-loader.cjs', import.meta.url));
  // The disk cache knows options only by this name.
  const ident = `flong-${createHash('sha256').update(JSON.stringify(options)).digest('hex').slice(0, 8)}`;
  const use = [{ loader, options, ident }];
  return {
    apply(compiler) {
      // A query asks for something other than the render function.
      (compiler as Compiler).options.module.rules.unshift(
        { test: templateFile, resourceQuery: [/^$/, partialQuery], use },
        { test: scriptFile, use },
      );
    },
  };
}
