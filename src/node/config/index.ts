// A template takes its options from the nearest flong.config.json above it, unless it is given them.
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isFile } from '../folder.js';
import type { PluginOptions } from '../modules/plugin-options.js';
import { readConfig } from './read.js';

export const CONFIG_NAME = 'flong.config.json';

export type Configured<Given> = Omit<PluginOptions, keyof Given | 'partials'> &
  Omit<Given, 'partials'> & {
    readonly partials: readonly string[] | undefined;
    /** Absolute. Absent if the template has none. */
    readonly configFile: string | undefined;
  };

/** The options of the templates of one run. Each file is read once. */
export class Configs<Given extends { readonly partials?: PluginOptions['partials'] }> {
  /** The absolute paths that have been looked at, whether or not a file is there. */
  readonly tried = new Set<string>();
  readonly #byFolder = new Map<string, Configured<Given>>();

  constructor(private readonly given: Given) {}

  /** Templates that share a config get the same object. */
  of(path: string): Configured<Given> {
    return this.#inFolder(resolve(dirname(path)), isAbsolute(path));
  }

  #inFolder(folder: string, isAbsolutePath: boolean): Configured<Given> {
    let options = this.#byFolder.get(folder);
    if (!options) {
      const file = join(folder, CONFIG_NAME);
      this.tried.add(file);
      if (isFile(file))
        options = this.#over(readConfig(isAbsolutePath ? file : relative('', file)), file);
      else
        options =
          dirname(folder) === folder
            ? this.#over({}, undefined)
            : this.#inFolder(dirname(folder), isAbsolutePath);
      this.#byFolder.set(folder, options);
    }
    return options;
  }

  #over(config: PluginOptions, configFile: string | undefined): Configured<Given> {
    const own = Object.entries(this.given).filter(([, value]) => value !== undefined);
    const options: PluginOptions = { ...config, ...Object.fromEntries(own) };
    const { partials } = options;
    return {
      ...options,
      partials: typeof partials === 'string' ? [partials] : partials,
      configFile,
    } as Configured<Given>;
  }
}
