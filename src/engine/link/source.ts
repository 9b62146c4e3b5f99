import type { Source } from '../../runtime/errors/span.js';
import type { Options } from '../options/options.js';

export function sourceOf(text: string, { filename }: Pick<Options, 'filename'>): Source {
  if (typeof text !== 'string')
    throw new TypeError(`a template must be a string, not ${typeof text}`);
  return { name: filename ?? '<template>', text };
}
