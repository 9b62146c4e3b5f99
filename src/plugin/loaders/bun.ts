// `flong/bun`: a plugin for Bun's runtime and its bundler. Loading it is enough for the runtime.
import { checked, type PluginOptions } from '../../node/modules/plugin-options.js';
import { defaultsFor, templateFile, withInlineMap } from '../compiler.js';
import { loadTemplate } from './load.js';

interface Builder {
  /** Only the bundler has it. */
  readonly config?: { readonly root?: string | undefined; readonly target?: string | undefined };
  onLoad(files: { filter: RegExp }, load: (file: { path: string }) => object): unknown;
}

interface BunPlugin {
  name: string;
  setup(builder: object): void;
}

// In the runtime the first plugin for a file wins, so a later one can only change the options.
let runtimeOptions: PluginOptions | undefined;

function setUp(builder: Builder, options: PluginOptions): void {
  const isSetUp = !builder.config && runtimeOptions !== undefined;
  if (!builder.config) runtimeOptions = options;
  if (isSetUp) return;
  builder.onLoad({ filter: templateFile }, ({ path }) => {
    const output = loadTemplate(
      path,
      builder.config ? options : runtimeOptions!,
      builder.config?.root,
      defaultsFor(!builder.config || /^(bun|node)$/.test(builder.config.target ?? '')),
    );
    return { contents: withInlineMap(output), loader: 'js' };
  });
}

export default function flong(given?: PluginOptions): BunPlugin {
  const options = checked(given);
  return { name: 'flong', setup: (builder) => setUp(builder as Builder, options) };
}

(globalThis as { Bun?: { plugin(plugin: BunPlugin): unknown } }).Bun?.plugin(flong());
