import { Configs, type Configured } from '../config/index.js';
import { functionNames } from './module-exports.js';
import type { ModuleOptions } from './template-file.js';

type Given = Omit<ModuleOptions, 'filterNames' | 'helperNames' | 'partials' | 'configFile'> & {
  readonly partials?: string | readonly string[] | undefined;
};

/** As `Configs`, with the names that the files of filters and helpers export. */
export class ModuleConfigs {
  /** The configs that have been found, the files of functions, and those that they export from. */
  readonly files = new Set<string>();
  readonly #configs: Configs<Given>;
  readonly #named = new Map<Configured<Given>, ModuleOptions>();

  /** With `isOnlyChecked`, no module is made, so a helper that the application registers counts as present. */
  constructor(
    given: Given,
    private readonly isOnlyChecked = false,
  ) {
    this.#configs = new Configs(given);
  }

  get tried(): ReadonlySet<string> {
    return this.#configs.tried;
  }

  readonly of = (path: string): ModuleOptions => {
    const options = this.#configs.of(path);
    if (!this.#named.has(options)) {
      if (options.configFile) this.files.add(options.configFile);
      const { filterNames, helperNames } = functionNames(options, this.files);
      const registered =
        (this.isOnlyChecked &&
          options.knownHelpers?.filter((name) => !helperNames.includes(name))) ||
        [];
      this.#named.set(options, {
        ...options,
        filterNames,
        helperNames: [...helperNames, ...registered],
        knownHelpers: registered,
      });
    }
    return this.#named.get(options)!;
  };
}
