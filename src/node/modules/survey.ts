import { resolve } from 'node:path';
import { providedNames } from '../../ir/walk.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { FileError } from '../file-error.js';
import { Listings } from '../includes/listings.js';
import { openTemplate, type ModuleOptions } from './template-file.js';

interface Surveyed {
  readonly path: string;
  readonly roots: readonly string[];
}

interface Found {
  readonly provided: Set<string>;
  readonly inputs: Set<string>;
  /** For each partial, the roots of the templates that include it. */
  readonly roots: Map<string, Set<string>>;
}

/** What the templates of a project do for each other. They are read once, if a question comes. */
export class Survey {
  #found: Found | undefined;

  constructor(
    private readonly files: readonly Surveyed[],
    private readonly optionsOf: (path: string) => ModuleOptions,
  ) {}

  /** Whether any has an inline partial of this name. */
  provides(name: string): boolean {
    return this.#read().provided.has(name);
  }

  /** The roots of those that include this file. */
  rootsAbove(path: string): string[] {
    return [...(this.#read().roots.get(resolve(path)) ?? [])];
  }

  /** The paths that decide what another template means, whether or not a file is there. */
  inputs(): string[] {
    return [...this.#read().inputs].sort();
  }

  #read(): Found {
    if (this.#found) return this.#found;
    const found: Found = { provided: new Set(), inputs: new Set(), roots: new Map() };
    const listings = new Listings();
    for (const { path, roots } of this.files) {
      try {
        const onLookup = (input: string): void => void found.inputs.add(resolve(input));
        const { program } = openTemplate(
          path,
          roots,
          { ...this.optionsOf(path), isProvided: () => true },
          { onLookup, listings },
        );
        for (const name of program ? providedNames(program) : []) {
          found.provided.add(name);
          found.inputs.add(resolve(path));
        }
        for (const { name } of program?.partials.keys() ?? [])
          found.roots.set(
            resolve(name),
            new Set([...(found.roots.get(resolve(name)) ?? []), ...roots]),
          );
      } catch (error) {
        // Whoever opens the file for its own sake reports this.
        if (!(error instanceof FileError || error instanceof TemplateError)) throw error;
      }
    }
    return (this.#found = found);
  }
}
