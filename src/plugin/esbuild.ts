import type { PluginOptions } from './options.js';
import { plugin } from './plugin.js';

export default function flong(options?: PluginOptions): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  return plugin().esbuild(options);
}
