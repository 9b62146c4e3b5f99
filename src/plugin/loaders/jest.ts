// `flong/jest`: a transformer. It takes the options of the plugins.
import { createHash } from 'node:crypto';
import { checked, type PluginOptions } from '../../node/modules/plugin-options.js';
import { loadTemplate } from './load.js';

interface Context {
  readonly config: { readonly rootDir: string };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
}

interface Transformer {
  getCacheKey(text: string, path: string, context: Context): string;
  process(text: string, path: string, context: Context): { code: string; map: object };
}

function createTransformer(given?: PluginOptions): Transformer {
  const options = checked(given);
  let keyed: [path: string, output: ReturnType<Transformer['process']>] | undefined;
  const compile = (
    path: string,
    { config, supportsStaticESM }: Context,
  ): ReturnType<Transformer['process']> =>
    loadTemplate(path, { ...options, format: supportsStaticESM ? 'esm' : 'cjs' }, config.rootDir);
  return {
    // A module depends on its partials too, and only compiling it tells which those are.
    getCacheKey(_text, path, context) {
      keyed = [path, compile(path, context)];
      return createHash('sha256')
        .update(JSON.stringify([keyed, context.configString, context.instrument]))
        .digest('hex');
    },
    process: (_text, path, context) => (keyed?.[0] === path ? keyed[1] : compile(path, context)),
  };
}

export default { createTransformer };
