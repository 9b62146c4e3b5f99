import type { ModuleOptions } from '../../node/modules/template-file.js';

export interface BuildOptions extends Omit<
  ModuleOptions,
  'filterNames' | 'helperNames' | 'partials'
> {
  readonly sources: readonly string[];
  readonly out: string;
  readonly format: 'esm' | 'cjs';
  readonly partials: string | undefined;
  readonly filters: string | undefined;
  readonly helpers: string | undefined;
  /** As they were given. */
  readonly flags: object;
  readonly mayBeEmpty: boolean | undefined;
}
