import { decodeCodePage } from './code-pages.js';
import { FileError } from '../file-error.js';
import { markedEncoding, unmarkedEncoding } from './unicode-forms.js';

/** A byte-order mark decides; else UTF-16 if it plainly is; else `encoding`. */
export function encodingOf(bytes: Uint8Array, filename: string, encoding = 'utf-8'): string {
  const label =
    markedEncoding(bytes) ??
    (/^utf-?16[bl]e$/i.test(encoding) ? encoding : (unmarkedEncoding(bytes) ?? encoding));
  if (label === 'utf-32')
    throw new FileError('this is UTF-32: save it as UTF-8 or UTF-16', filename);
  return label;
}

export const notValidIn = (label: string): string =>
  `this is not valid ${label.toUpperCase()}. Save it as UTF-8, or name its encoding with --encoding, such as windows-1252 or UTF-16LE.`;

export function decode(bytes: Uint8Array, filename: string, encoding?: string): string {
  const label = encodingOf(bytes, filename, encoding);
  const { text, isWhole } = decodeCodePage(bytes, label);
  if (isWhole) return text;
  throw new FileError(notValidIn(label), [{ name: filename, text }, text.length, text.length]);
}
