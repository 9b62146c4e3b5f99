import type { PluginOptions } from './options.js';
import { plugin } from './plugin.js';

export default function flong(options?: PluginOptions): { apply(compiler: object): void } {
  return plugin().webpack(options);
}
