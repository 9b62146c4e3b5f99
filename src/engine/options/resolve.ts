import type { Dialect } from '../../dialects/dialect.js';
import { dialectNames, dialectOfFile, dialects, isDialectName } from '../../dialects/index.js';
import { fragmentOf } from '../../ir/fragments.js';
import type { Limits } from '../../ir/program.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { functionsIn, type Settings } from '../link/settings.js';
import { autoEscapeFor, escaperFor } from './escaping.js';
import type { Options } from './options.js';
import { resolveReading } from './reading.js';
import { warnOfUnknown } from './unknown-options.js';

/** Checks the options, and settles what they leave open. */
export function resolveSettings(options: Options): Settings {
  const { backend, partials, fragment } = options;
  warnOfUnknown(options);
  const reading = resolveReading(options);
  if (backend !== undefined && backend !== 'compiler' && backend !== 'interpreter') {
    throw new TypeError(`the option backend must be 'compiler' or 'interpreter'`);
  }
  if (partials != null && typeof partials !== 'object' && typeof partials !== 'function') {
    throw new TypeError('the option partials must be an object or a function');
  }
  const dialect = resolveDialect(options);
  const escape =
    reading.escape === 'auto' ? autoEscapeFor(dialect, options.filename) : reading.escape;
  return {
    dialect,
    partials,
    ...functionsIn(options),
    reading: escape === reading.escape ? reading : { ...reading, escape },
    selectFragment: fragment === undefined ? undefined : (program) => fragmentOf(program, fragment),
    escapeByPlace: escaperFor(escape),
    backend,
    limits: options.limits && resolveLimits(options.limits),
  };
}

function resolveDialect({ dialect, filename }: Options): Dialect {
  const name: string | undefined = dialect ?? dialectOfFile(filename ?? '');
  if (name !== undefined && isDialectName(name)) return dialects[name];
  const choices = dialectNames.join(', ');
  throw new TypeError(
    name === undefined
      ? `set the option dialect, or a filename that ends in one: ${choices}`
      : `unknown dialect "${name}"${suggest(`${name}`, dialectNames) || `. Use ${choices}.`}`,
  );
}

function resolveLimits(limits: Limits): Limits | undefined {
  // A misspelt limit would silently protect nothing.
  const caps = Object.entries(limits).filter(([, cap]) => cap !== undefined && cap !== Infinity);
  for (const [name, cap] of caps) {
    if (!['output', 'iterations', 'depth'].includes(name)) {
      throw new TypeError(`unknown limit "${name}". Use output, iterations or depth.`);
    }
    if (!Number.isSafeInteger(cap) || cap < 0) {
      throw new TypeError(`limits.${name} must be a whole number, 0 or more`);
    }
  }
  return caps.length > 0 ? Object.fromEntries(caps) : undefined;
}
