import { writeStandardError } from '../../node/output/descriptors.js';
import { compileTemplate, type Compiled, type HostDefaults } from '../compiler.js';

type Options = Parameters<typeof compileTemplate>[2];

/** A template's whole module, for a host that takes one error and has no place for warnings. */
export function loadTemplate(
  path: string,
  options: Options,
  base = '',
  defaults?: HostDefaults,
): NonNullable<Compiled['output']> {
  const { output, errors, warnings } = compileTemplate(path, undefined, options, base, defaults);
  for (const { message } of warnings) writeStandardError(`flong: warning: ${message}\n`);
  if (!output) throw errors[0]!;
  return output;
}
