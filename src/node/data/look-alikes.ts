// Characters that web pages, word processors and old Macs put where a format wants a plain one.
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';

export const oddSpace = /[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]/;

const lookAlikes = new RegExp(`${oddSpace.source}|\r(?!\n)|[“”]`, 'g');

const plainFor = (found: string): string =>
  found === '\r' ? '\n' : oddSpace.test(found) ? ' ' : '"';

export const withPlainCharacters = (text: string): string => text.replace(lookAlikes, plainFor);

export function lookAlikeError(source: Source, offset: number): FileError {
  return new FileError(adviceFor(source.text[offset]!), [source, offset, offset + 1]);
}

function adviceFor(found: string): string {
  if (found === '\r')
    return 'this line ends in a lone CR (carriage return). Save it with LF or CRLF.';
  if (!oddSpace.test(found)) return 'this is a curly quote. Type a straight one.';
  const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  const name = '\u00a0\u202f\u2007'.includes(found) ? 'a no-break space' : 'an unusual space';
  return `this is ${name} (U+${code}). Type a plain space.`;
}

/** Parses. If a look-alike is what the parser stumbled on, the error names that instead. */
export function namingLookAlikes(source: Source, parse: (source: Source) => unknown): unknown {
  try {
    return parse(source);
  } catch (error) {
    if (!(error instanceof FileError) || error.offset === undefined) throw error;
    const { name, text } = source;
    const fault = error.offset;
    const suspects = Array.from(text.matchAll(lookAlikes), ({ index }) => index).sort(
      (a, b) => Math.abs(a - fault) - Math.abs(b - fault),
    );
    const culprit = suspects.slice(0, MOST_SUSPECTS).find((offset) => {
      const mended = text.slice(0, offset) + plainFor(text[offset]!) + text.slice(offset + 1);
      return faultIn({ name, text: mended }, parse) > fault;
    });
    // Several may stand together, so that mending one alone gets no further.
    const isMendable = (): boolean =>
      faultIn({ name, text: withPlainCharacters(text) }, parse) === Infinity;
    const blamed = culprit ?? (suspects.length > 0 && isMendable() ? suspects[0] : undefined);
    throw blamed === undefined ? error : lookAlikeError(source, blamed);
  }
}

// Each costs a parse.
const MOST_SUSPECTS = 4;

function faultIn(source: Source, parse: (source: Source) => unknown): number {
  try {
    parse(source);
    return Infinity;
  } catch (error) {
    return error instanceof FileError ? (error.offset ?? -1) : -1;
  }
}
