import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { indexModule, specifierOf } from '../../codegen/modules/index-module.js';
import { dialectOfFile } from '../../dialects/index.js';
import { FileError } from '../../node/file-error.js';
import { toPosix } from '../../node/folder.js';
import { Listings } from '../../node/listings.js';
import { functionNames } from '../../node/module-exports.js';
import { moduleOfTemplate, openTemplate, type ModuleOptions } from '../../node/template-file.js';
import { counted, Problems } from '../problems.js';
import { complain, describe, type Problem } from '../report.js';
import { findSources, providedBy, type SourceFile } from '../sources.js';
import { BANNER, OutputFolder, type Outputs } from './output-folder.js';
import { withProgress } from './progress.js';

export interface BuildOptions extends Omit<ModuleOptions, 'filterNames' | 'helperNames'> {
  readonly sources: readonly string[];
  readonly out: string;
  readonly format: 'esm' | 'cjs';
  readonly partials: string | undefined;
  readonly filters: string | undefined;
  readonly helpers: string | undefined;
  readonly mayBeEmpty: boolean | undefined;
}

interface Built {
  readonly outputs: Outputs;
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** The absolute paths that it depends on, whether or not a file is there. */
  readonly inputs: ReadonlySet<string>;
}

/** One build, which can be run again after changes. */
export class Build {
  readonly #built = new Map<string, Built>();
  readonly #failedInputs = new Set<string>();
  /** The modules of filters and helpers, and those that they export from. */
  functionFiles = new Set<string>();

  constructor(private readonly options: BuildOptions) {}

  /** Forgets what a change outdates, and tells whether to run again. */
  noteChange(path: string, isEdit: boolean): boolean {
    const { dialect, sources } = this.options;
    const isTemplate =
      dialectOfFile(path) !== undefined ||
      (dialect !== undefined && sources.some((source) => extname(source) === extname(path)));
    // A new or deleted template changes what dynamic names can be.
    const outdatesAll = (isTemplate && !isEdit) || this.functionFiles.has(resolve(path));
    const outdated = [...this.#built].filter(
      ([, { inputs }]) => outdatesAll || inputs.has(resolve(path)),
    );
    for (const [key] of outdated) this.#built.delete(key);
    return (
      outdatesAll || isTemplate || outdated.length > 0 || this.#failedInputs.has(resolve(path))
    );
  }

  /** Reports on standard error, and tells whether it succeeded. */
  run(): boolean {
    const errors = new Problems();
    const warnings = new Problems();
    const summary = errors.attempt(() => this.#compileAndWrite(errors, warnings));
    for (const problem of warnings.all) complain(describe(problem, 'warning: '));
    for (const problem of errors.all) complain(describe(problem));
    complain(summary ?? `Build failed with ${counted(errors.all.length, 'error')}.\n`);
    return summary !== undefined;
  }

  #compileAndWrite(errors: Problems, warnings: Problems): string | undefined {
    const { sources, partials, dialect, out, format, mayBeEmpty } = this.options;
    const files = findSources(sources, partials, dialect);
    const folder = new OutputFolder(out);
    if (files.length === 0 && !mayBeEmpty && folder.isNew)
      throw new FileError('no templates are here', sources.join(', '));
    this.functionFiles = new Set();
    const named = { ...this.options, ...functionNames(this.options, this.functionFiles) };
    const options = { ...named, isProvided: providedBy(files, named) };
    const listings = new Listings();

    const outputs = new Map<string, string>();
    const byName = new Map<string, string>();
    withProgress(files, (file) => {
      const built = this.#built.get(file.path) ?? this.#compile(file, options, listings);
      // Any other file could mend an error, by an inline partial.
      if (built.errors.length === 0) this.#built.set(file.path, built);
      else for (const input of built.inputs) this.#failedInputs.add(input);
      errors.add(built.errors);
      warnings.add(built.warnings);
      const rival = byName.get(file.name);
      if (rival)
        errors.add([new FileError(`it would overwrite the module of ${rival}`, file.path)]);
      byName.set(file.name, file.path);
      for (const [name, text] of built.outputs) outputs.set(name, text);
    });
    if (errors.all.length > 0) return undefined;

    const index = indexModule([...byName.keys()].sort(), format);
    outputs.set('index.js', BANNER + index.code).set('index.d.ts', BANNER + index.types);
    const { written, removed } = folder.update(outputs, format);
    return `Built ${counted(files.length, 'template')}: ${counted(written, 'file')} written, ${removed} removed.\n`;
  }

  #compile(
    { path, name, folder, roots }: SourceFile,
    options: ModuleOptions,
    listings: Listings,
  ): Built {
    const { out, filters, helpers, format } = this.options;
    const inputs = new Set([resolve(path)]);
    const errors = new Problems();
    const outputs = new Map<string, string>();
    const template = errors.attempt(() =>
      openTemplate(path, roots, options, {
        listings,
        onLookup: (input) => inputs.add(resolve(input)),
      }),
    );
    errors.add(template?.errors ?? []);

    if (template && errors.all.length === 0) {
      const target = join(out, `${name}.js`);
      const [filtersModule, helpersModule] = [filters, helpers].map(
        (file) => file && specifierOf(toPosix(relative(dirname(target), file)), format),
      );
      const { code, map, types } = moduleOfTemplate(template, options, {
        namesFrom: folder,
        path: target,
        filtersModule,
        helpersModule,
      });
      const mapUrl = encodeURIComponent(`${basename(target)}.map`);
      outputs.set(`${name}.js`, `${BANNER}${code}//# sourceMappingURL=${mapUrl}\n`);
      // The semicolon is the banner's line.
      outputs.set(
        `${name}.js.map`,
        JSON.stringify({ ...map, file: basename(target), mappings: ';' + map.mappings }),
      );
      outputs.set(`${name}.d.ts`, BANNER + types);
    }
    const warnings = template ? [...template.ignoredIncludes, ...template.warnings] : [];
    return { outputs, errors: errors.all, warnings, inputs };
  }
}
