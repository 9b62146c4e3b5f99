import { emitNoOpCall } from '../../codegen/functions/no-op-calls.js';
import type { Dialect } from '../../dialects/dialect.js';
import { dialectNames, dialectOfFile, dialects, isDialectName } from '../../dialects/index.js';
import { wholeLibrary } from '../../dialects/shared/whole-library.js';
import { fragmentOf } from '../../ir/fragments.js';
import { limitNames, type Limits } from '../../ir/program.js';
import { resolveIndent } from '../../optimise/indentation.js';
import { optimise } from '../../optimise/index.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { functionsIn, type Settings } from '../link/settings.js';
import { escapeFor, escaperFor, LEFT_UNESCAPED, targetOfNames, type Target } from './escaping.js';
import type { Options } from './options.js';
import { resolveReading } from './reading.js';
import { warnOfUnknown, warnOnceOf } from './unknown-options.js';

// As calls, so that Node loads the passes only once code is generated.
const optimisers: Required<Pick<Settings, 'optimise' | 'resolveIndent' | 'emitShortcut'>> = {
  optimise: (...args) => optimise(...args),
  resolveIndent: (indent) => resolveIndent(indent),
  emitShortcut: (...args) => emitNoOpCall(...args),
};

/**
 * Checks the options, and settles what they leave open. A caller that gives the `known` target
 * reports with `findMisfit` what does not suit it.
 */
export function resolveSettings(options: Options, known?: Target): Settings {
  const { backend, partials, fragment, filename } = options;
  warnOfUnknown(options);
  const reading = resolveReading(options);
  if (backend !== undefined && backend !== 'compiler' && backend !== 'interpreter') {
    throw new TypeError(`the option backend must be 'compiler' or 'interpreter'`);
  }
  if (partials != null && typeof partials !== 'object' && typeof partials !== 'function') {
    throw new TypeError('the option partials must be an object or a function');
  }
  const dialect = resolveDialect(options);
  const isAuto = reading.escape === 'auto';
  if (isAuto && filename === undefined && !known && !dialect.escapesHtml)
    throw new TypeError(
      "escape 'auto' needs a file name that tells the format. Or name it, as in 'auto:html'.",
    );
  const target = known ?? (filename === undefined ? { kind: undefined } : targetOfNames(filename));
  const escape = escapeFor(reading.escape, dialect, target);
  const isLeftUnescaped = isAuto && target.kind === 'other';
  if (isLeftUnescaped && !known) warnOnceOf(`${filename}: ${LEFT_UNESCAPED}`);
  return {
    dialect,
    partials,
    ...functionsIn(options),
    reading: Object.assign(reading, { escape, library: wholeLibrary }),
    selectFragment: fragment === undefined ? undefined : (program) => fragmentOf(program, fragment),
    escapeByPlace: escaperFor(escape),
    optimise: optimisers.optimise,
    resolveIndent: optimisers.resolveIndent,
    emitShortcut: optimisers.emitShortcut,
    fileKind: target.kind,
    isLeftUnescaped,
    backend,
    sequential: options.sequential,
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
    if (!limitNames.some((each) => each === name)) {
      throw new TypeError(`unknown limit "${name}". Use output, iterations, depth or time.`);
    }
    if (!Number.isSafeInteger(cap) || cap < 0) {
      throw new TypeError(`limits.${name} must be a whole number, 0 or more`);
    }
  }
  return caps.length > 0 ? Object.fromEntries(caps) : undefined;
}
