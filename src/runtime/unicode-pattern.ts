/**
 * A pattern that is made on first use. Written as a literal, one with a `\p{…}` class costs up to a
 * millisecond whenever its file is loaded.
 */
export function unicodePattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
