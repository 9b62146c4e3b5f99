import type { PluginOptions } from './options.js';
import { plugin } from './plugin.js';

export default function flong(options?: PluginOptions): { name: string } {
  return plugin().vite(options);
}
