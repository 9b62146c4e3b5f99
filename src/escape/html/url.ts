// Follows an address, in an attribute or in CSS's `url()`.
import { mediaTypes } from '../../runtime/places/url.js';

export interface Url {
  readonly language: 'url';
  readonly part:
    /** The fixed text may still become a blocked scheme, and then so may that of a value. */
    | 'start'
    | 'open'
    /** A harmless scheme or a first folder, and the `:` and `:/` after that. */
    | 'scheme'
    | 'colon'
    /** One slash, which a second would make the start of a host. */
    | 'root'
    | 'host'
    | 'path'
    /** In a query or a fragment: where a parameter begins, and after its `=`. */
    | 'query'
    | 'component'
    /** In `srcset`, after an address. */
    | 'descriptor'
    /** After a blocked scheme. */
    | 'code';
  /** The fixed text so far of the part, where that matters. In a host, a NUL stands for a value. */
  readonly written: string;
  /**
   * What parts it from other addresses: in `sources` a descriptor and a comma, and in `list` a space
   * or a semicolon. `values` may be addresses, but are most likely not.
   */
  readonly among: 'nothing' | 'sources' | 'list' | 'values';
  readonly allowsMedia: boolean;
  /** Whether its scheme is one that needs no host, as `file:` is. */
  readonly mayLackHost: boolean;
}

export const startOfUrl = (among: Url['among'], allowsMedia: boolean): Url => ({
  language: 'url',
  part: 'start',
  written: '',
  among,
  allowsMedia,
  mayLackHost: false,
});

const LONGEST_HOST = 100;

const at = (url: Url, part: Url['part'], written = ''): Url => ({
  ...url,
  part,
  written,
  mayLackHost: (part === 'colon' || part === 'host') && url.mayLackHost,
});

function stepAtStart(url: Url, character: string): Url {
  const { written, allowsMedia } = url;
  if (written === '' && character <= ' ') return url;
  if (written === '' && /[/\\]/.test(character)) return at(url, 'root', '/');
  const longer = written + character.toLowerCase();
  const media = allowsMedia ? mediaTypes.map((type) => 'data:' + type) : [];
  const blocked = ['javascript:', 'vbscript:', ...(allowsMedia ? [] : ['data:'])];
  if (media.includes(longer)) return at(url, 'path');
  if (blocked.includes(longer)) return at(url, 'code');
  if ([...blocked, ...media].some((each) => each.startsWith(longer)))
    return at(url, 'start', longer);
  return written.startsWith('data:')
    ? at(url, 'code')
    : stepInAddress(at(url, 'scheme', written && '-'), character);
}

function stepInAddress(url: Url, character: string): Url {
  const { part, written } = url;
  const isSlash = character === '/' || character === '\\';
  if (character === '?' || character === '#') return at(url, 'query');
  if (part === 'query' || part === 'component')
    return character === '&' ? at(url, 'query') : character === '=' ? at(url, 'component') : url;
  if (part === 'path' || /[\t\n\r]/.test(character)) return url;
  switch (part) {
    case 'start':
      return stepAtStart(url, character);
    case 'open':
      if (/[\0- a-z]/i.test(character)) return url;
      if (isSlash) return at(url, 'root', '/');
      return at(url, character === '&' ? 'query' : character === ':' ? 'colon' : 'path');
    case 'scheme':
      if (character === ':') return { ...at(url, 'colon'), mayLackHost: !/^https?$/.test(written) };
      if (!/[\w+.-]/.test(character)) return at(url, 'path');
      return at(url, part, 'https'.startsWith(written + character) ? written + character : '-');
    case 'host':
      return isSlash ? at(url, 'path') : at(url, part, (written + character).slice(-LONGEST_HOST));
    default:
      if (!isSlash) return at(url, 'path');
      if (written === '/') return at(url, 'host');
      return part === 'colon' ? at(url, part, '/') : at(url, 'path');
  }
}

/** Only a blocked scheme counts. A `#` there most likely starts a colour. */
function stepInValues(url: Url, character: string): Url {
  const next = url.part === 'start' ? stepAtStart(url, character) : url;
  return next.part === 'start' || next.part === 'code' ? next : at(url, 'open');
}

function stepInSources(url: Url, character: string): Url {
  const { part, written } = url;
  const isSpace = /\s/.test(character);
  if (part === 'descriptor') return character === ',' ? at(url, 'start') : url;
  if (part === 'start' && written === '' && (isSpace || character === ',')) return url;
  if (isSpace) return at(url, written === ',' ? 'start' : 'descriptor');
  const next = stepInAddress(url, character);
  // An address that ends in a comma has no descriptor.
  const isPastHost = /^(path|query|component)$/.test(next.part);
  return isPastHost ? at(next, next.part, character === ',' ? ',' : '') : next;
}

function step(url: Url, character: string): Url {
  const { part, among } = url;
  if (part === 'code') return url;
  if (among === 'values')
    return character === ';' ? at(url, 'start') : stepInValues(url, character);
  if (among === 'sources') return stepInSources(url, character);
  // What a refresh's earlier text leaves to a value is a whole address again, as in `0;url=`.
  const separator =
    part === 'start' ? /[\s,;'"]/ : part === 'query' || part === 'component' ? /\s/ : /[\s;=]/;
  return among === 'list' && separator.test(character)
    ? at(url, 'start')
    : stepInAddress(url, character);
}

/** Two slashes name a host only if they are written together. */
export const readUrl = (url: Url, text: string): Url =>
  [...text].reduce(step, url.part === 'root' && text !== '' ? at(url, 'root') : url);

/** Whether a value here could still give the address its scheme or its host. */
export const isUnsettled = ({ part, among }: Url): boolean =>
  among !== 'nothing' || part === 'start' || part === 'open' || part === 'root' || part === 'host';

export function afterValueInUrl(url: Url): Url {
  const { part, written } = url;
  if (part === 'host') return at(url, part, written.replace(/\0$/, '') + '\0');
  return at(url, part === 'start' ? 'open' : part);
}
