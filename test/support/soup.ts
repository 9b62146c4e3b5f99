// Templates of random pieces of a format, to find where a lexer and a real parser part ways.
import fc from 'fast-check';
import { compile } from '../../src/index.js';

export const soup = (pieces, maxLength) =>
  fc
    .array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...pieces) }, fc.constant('{{x}}')), {
      maxLength,
      size: 'max',
    })
    .map((list) => list.join(''));

/** Nothing, for a source that is refused. */
export function compiled(source, escape = 'auto') {
  try {
    return compile(source, { dialect: 'handlebars', escape, backend: 'interpreter' });
  } catch (error) {
    if (error.name === 'TemplateError') return undefined;
    throw error;
  }
}
