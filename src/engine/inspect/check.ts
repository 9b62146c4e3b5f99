import type { TemplateError } from '../../runtime/errors/template-error.js';
import { sourceOf } from '../link/source.js';
import type { Options } from '../options/options.js';
import { resolveSettings } from '../options/resolve.js';
import { dataDiagnoser } from './data-faults.js';
import { diagnose } from './diagnose.js';

export interface CheckOptions extends Options {
  /** With this, it also finds each name that the data lacks, in a sound template. */
  readonly data?: unknown;
}

/** Every error in a template and its includes, up to 100. `compile` throws only the first. */
export function check(text: string, { data, ...options }: CheckOptions = {}): TemplateError[] {
  const [source, settings] = [sourceOf(text, options), resolveSettings(options)];
  const { errors, ignoredIncludes } = diagnose(source, settings);
  const lacking =
    errors.length === 0 && data !== undefined ? dataDiagnoser(source, settings)(data) : [];
  return [...errors, ...ignoredIncludes, ...lacking];
}
