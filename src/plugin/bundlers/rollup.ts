import { checked, type PluginOptions } from '../../node/modules/plugin-options.js';
import { rollupHost, rollupPlugin } from './rollup-hooks.js';

// The result's type is only what Rollup asks of a plugin, so it fits any version of Rollup.
export default function flong(options?: PluginOptions): { name: string } {
  return rollupPlugin(checked(options), rollupHost);
}
