import { suggest } from '../../runtime/errors/suggest.js';

// One object often serves several functions, so each takes the options of the others in silence.
const optionNames: ReadonlySet<string> = new Set(
  'dialect filename partials filters helpers escape strict trim preventIndent sequential fragment delimiters locale timeZone backend limits format filtersModule helpersModule lambdas async optimize sourceText encoding aliases knownHelpers layout pageFirst root cache'.split(
    ' ',
  ),
);

const MOST_WARNINGS = 100;

const warned = new Set<string>();

/** A server may compile the same template on every request. */
export function warnOnceOf(message: string): void {
  if (warned.has(message) || warned.size === MOST_WARNINGS) return;
  warned.add(message);
  console.warn(`flong: warning: ${message}`);
}

/** Warns, once for each name, of options that will have no effect. */
export function warnOfUnknown(options: object, known = optionNames): void {
  for (const name in options) {
    if (known.has(name) || warned.has(name) || warned.size === MOST_WARNINGS) continue;
    warned.add(name);
    const hint = suggest(name, known) || `. The options are ${[...known].join(', ')}.`;
    console.warn(`flong: warning: unknown option "${name}"${hint}`);
  }
}
