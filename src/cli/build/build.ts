import { basename, extname, resolve } from 'node:path';
import { indexModule } from '../../codegen/modules/index-module.js';
import { dialectOfFile } from '../../dialects/index.js';
import { CONFIG_NAME } from '../../node/config/index.js';
import { FileError } from '../../node/file-error.js';
import { Listings } from '../../node/includes/listings.js';
import { ModuleConfigs } from '../../node/modules/module-configs.js';
import { warnOfUnusedFlags } from '../arguments/unused-flags.js';
import { counted, Problems } from '../reporting/problems.js';
import { complain, describe, warn } from '../reporting/report.js';
import { findSources, providedBy } from '../sources.js';
import { Modules, type Built, type ModuleFile } from './modules.js';
import type { BuildOptions } from './options.js';
import { BANNER, OutputFolder } from './output-folder.js';
import { withProgress } from '../reporting/progress.js';

/** One build, which can be run again after changes. */
export class Build {
  readonly #built = new Map<string, Built>();
  readonly #failedInputs = new Set<string>();
  /** The configs, the modules of filters and helpers, and those that they export from. */
  sharedFiles = new Set<string>();
  partialFolders = new Set<string>();

  constructor(private readonly options: BuildOptions) {}

  /** Forgets what a change outdates, and tells whether to run again. */
  noteChange(path: string, isEdit: boolean): boolean {
    const { dialect, sources } = this.options;
    const isTemplate =
      dialectOfFile(path) !== undefined ||
      (dialect !== undefined && sources.some((source) => extname(source) === extname(path)));
    // A new or deleted template changes what dynamic names can be.
    const outdatesAll =
      (isTemplate && !isEdit) ||
      this.sharedFiles.has(resolve(path)) ||
      basename(path) === CONFIG_NAME;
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
    for (const problem of warnings.all) warn(problem);
    for (const problem of errors.all) complain(describe(problem));
    complain(summary ?? `Build failed with ${counted(errors.all.length, 'error')}.\n`);
    return summary !== undefined;
  }

  #compileAndWrite(errors: Problems, warnings: Problems): string | undefined {
    const { sources, dialect, out, format, mayBeEmpty } = this.options;
    const files = findSources(sources, dialect);
    const folder = new OutputFolder(out);
    if (files.length === 0 && !mayBeEmpty && folder.isNew)
      throw new FileError('no templates are here', sources.join(', '));
    warnOfUnusedFlags(
      this.options.flags,
      files.map(({ path }) => dialect ?? dialectOfFile(path)),
    );
    const configs = new ModuleConfigs(this.options);
    this.sharedFiles = configs.files;
    const isProvided = providedBy(files, configs.of);
    const modules = new Modules(
      files,
      this.options,
      (path) => ({ ...configs.of(path), isProvided }),
      new Listings(),
    );
    this.partialFolders = new Set(files.flatMap(({ path }) => configs.of(path).partials ?? []));

    const outputs = new Map<string, string>();
    const partialFiles = new Map<string, ModuleFile>();
    const add = (file: ModuleFile): void => {
      const key = `${file.role} ${file.name} ${file.path}`;
      const built = this.#built.get(key) ?? modules.build(file);
      // Any other file could mend an error, by an inline partial.
      if (built.errors.length === 0) this.#built.set(key, built);
      else for (const input of built.inputs) this.#failedInputs.add(input);
      errors.add(built.errors);
      warnings.add(built.warnings);
      for (const [name, text] of built.outputs) outputs.set(name, text);
      for (const partial of built.partials) partialFiles.set(partial.name, partial);
    };

    const byName = new Map<string, string>();
    for (const file of withProgress('Compiling', modules.templates)) {
      add(file);
      const rival = byName.get(file.name);
      if (rival)
        errors.add([new FileError(`it would overwrite the module of ${rival}`, file.path)]);
      byName.set(file.name, file.path);
    }
    // A template that another includes is made again, to serve both. Each may add more.
    if (errors.all.length === 0) for (const file of partialFiles.values()) add(file);
    if (errors.all.length > 0) return undefined;

    const index = indexModule([...byName.keys()].sort(), format);
    outputs.set('index.js', BANNER + index.code).set('index.d.ts', BANNER + index.types);
    const { written, removed } = folder.update(outputs, format);
    return `Built ${counted(files.length, 'template')}: ${counted(written, 'file')} written, ${removed} removed.\n`;
  }
}
