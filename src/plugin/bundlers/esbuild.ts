import { esbuildPlugin } from './esbuild-hooks.js';
import { checked, type PluginOptions } from '../../node/modules/plugin-options.js';

export default function flong(options?: PluginOptions): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return esbuildPlugin(checked(options));
}
