import { dirname, resolve } from 'node:path';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import { isInside } from '../../node/folder.js';
import { nearestExisting } from '../../node/paths.js';
import { templateFile, type Compiled } from '../compiler.js';
import { esbuildPlugin } from './esbuild-hooks.js';
import { checked, type PluginOptions } from '../../node/modules/plugin-options.js';
import { pathOfId, rollupHost, rollupPlugin } from './rollup-hooks.js';

export default function flong(given?: PluginOptions): { name: string } {
  const options = checked(given);
  let root = process.cwd();
  let follow: ReturnType<typeof followInputs> | undefined;
  const base = (): string => root;

  const plugin = {
    ...rollupPlugin(options, {
      base,
      watch: (context, id, compiled) =>
        follow ? follow(id, compiled) : rollupHost.watch(context, id, compiled),
    }),
    // The optimiser of dependencies runs no plugins but its own.
    config(this: { meta?: { rolldownVersion?: string } } | undefined): object {
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [rollupPlugin(options, { ...rollupHost, base })] } }
        : { esbuildOptions: { plugins: [esbuildPlugin(options, base)] } };
      return { optimizeDeps, ssr: { optimizeDeps } };
    },
    configResolved(config: ResolvedConfig): void {
      root = config.root;
    },
    configureServer(server: ViteDevServer): void {
      follow = followInputs(server);
    },
  };
  return plugin;
}

/**
 * Tells the server that a template changed when one of its inputs does. `addWatchFile` would not
 * do: the server takes such a path for an import, which must exist, and forgets it on an error.
 */
function followInputs({ watcher, config }: ViteDevServer): (id: string, inputs: Compiled) => void {
  const templates = new Map<string, Pick<Compiled, 'files' | 'folders'>>();
  watcher.on('all', (event, changed) => {
    const path = resolve(changed);
    const changesNames = event !== 'change' && templateFile.test(path);
    for (const [id, { files, folders }] of templates) {
      if (
        files.has(path) ||
        (changesNames && [...folders].some((folder) => isInside(folder, path)))
      )
        watcher.emit('change', pathOfId(id));
    }
  });
  return (id, { files, folders }) => {
    templates.set(id, { files, folders });
    // A file that is not there yet is seen through its folder.
    const outside = [
      ...folders,
      ...Array.from(files, (file) => nearestExisting(dirname(file))),
    ].filter((folder) => !isInside(config.root, folder));
    watcher.add([...new Set(outside)]);
  };
}
