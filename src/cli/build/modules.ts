import { basename, dirname, join, relative, resolve } from 'node:path';
import { specifierOf } from '../../codegen/modules/index-module.js';
import { dialectOfFile } from '../../dialects/index.js';
import { toPosix } from '../../node/folder.js';
import type { Listings } from '../../node/includes/listings.js';
import {
  moduleOfTemplate,
  openPartial,
  openTemplate,
  type ModuleOptions,
} from '../../node/modules/template-file.js';
import { Problems } from '../reporting/problems.js';
import type { Problem } from '../reporting/report.js';
import type { SourceFile } from '../sources.js';
import type { BuildOptions } from './options.js';
import { BANNER, digestOf, type Outputs } from './output-folder.js';

/** A file to make a module of. `name` is the module's, from the output folder and less `.js`. */
export interface ModuleFile extends SourceFile {
  readonly dialect: ModuleOptions['dialect'];
  readonly role: 'template' | 'part' | 'both';
}

export interface Built {
  readonly outputs: Outputs;
  /** The modules that it imports. */
  readonly partials: readonly ModuleFile[];
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** The absolute paths that it depends on, whether or not a file is there. */
  readonly inputs: ReadonlySet<string>;
}

/** Makes the modules of one run of a build. */
export class Modules {
  readonly templates: readonly ModuleFile[];
  readonly #byPath: ReadonlyMap<string, ModuleFile>;

  constructor(
    files: readonly SourceFile[],
    private readonly options: BuildOptions,
    private readonly optionsOf: (path: string) => ModuleOptions,
    private readonly listings: Listings,
  ) {
    this.templates = files.map((file) => ({
      ...file,
      dialect: options.dialect ?? dialectOfFile(file.path),
      role: 'template',
    }));
    this.#byPath = new Map(this.templates.map((file) => [resolve(file.path), file]));
  }

  build(file: ModuleFile): Built {
    const { path, name, folder, roots, dialect, role } = file;
    const { out, format } = this.options;
    const options = { ...this.optionsOf(path), dialect };
    const { filters, helpers, configFile } = options;
    const inputs = new Set([resolve(path)]);
    const errors = new Problems();
    const outputs = new Map<string, string>();
    const partials: ModuleFile[] = [];
    const template = errors.attempt(() =>
      (role === 'template' ? openTemplate : openPartial)(path, roots, options, {
        listings: this.listings,
        onLookup: (input) => inputs.add(resolve(input)),
      }),
    );
    errors.add(template?.errors ?? []);

    if (template && errors.all.length === 0) {
      const target = join(out, `${name}.js`);
      const from = (other: string): string =>
        specifierOf(toPosix(relative(dirname(target), other)), format);
      const { code, map, types } = moduleOfTemplate(template, options, {
        namesFrom: folder,
        path: target,
        filtersModule: filters && from(filters),
        helpersModule: helpers && from(helpers),
        role,
        specifierOf: (included) => {
          // A module of its own would be compiled with the partial's config, and not with its includer's.
          if (this.optionsOf(included).configFile !== configFile) return undefined;
          const partial = this.#partialAt(included, file);
          partials.push(partial);
          return from(join(out, `${partial.name}.js`));
        },
      });
      const mapUrl = encodeURIComponent(`${basename(target)}.map`);
      outputs.set(`${name}.js`, `${BANNER}${code}//# sourceMappingURL=${mapUrl}\n`);
      // The semicolon is the banner's line.
      outputs.set(
        `${name}.js.map`,
        JSON.stringify({ ...map, file: basename(target), mappings: ';' + map.mappings }),
      );
      if (role === 'template') outputs.set(`${name}.d.ts`, BANNER + types);
    }
    const warnings = template ? [...template.ignoredIncludes, ...template.warnings] : [];
    return { outputs, partials, errors: errors.all, warnings, inputs };
  }

  /** A partial is read in its includer's dialect, and from its roots. As a rule those are its own. */
  #partialAt(path: string, includer: ModuleFile): ModuleFile {
    const { folder, dialect } = includer;
    const own = this.#byPath.get(resolve(path));
    if (own?.folder === folder && own.dialect === dialect) return { ...own, role: 'both' };
    const places = [path, folder].map((each) => toPosix(relative(this.options.out, each)));
    const digest = digestOf(JSON.stringify([...places, dialect])).slice(0, 8);
    return { ...includer, path, name: `_partials/${basename(path)}.${digest}`, role: 'part' };
  }
}
