// The languages that stand within HTML, in an attribute's value or in an element's raw text.
import type { Script } from './script.js';
import type { Style } from './style.js';
import type { Url } from './url.js';

export type Content =
  | Script
  | Style
  | Url
  /** In a `data-` attribute, an object is JSON. */
  | { readonly language: 'plain'; readonly isData?: true }
  /** A script that is only a block of text. */
  | { readonly language: 'block' }
  /** The events of htmx, which are code from the first `[` on. */
  | { readonly language: 'events' }
  | { readonly language: 'refused'; readonly why: string };

/** What stands around a value's language. */
export interface Surroundings {
  readonly isAttribute: boolean;
  /** Whether even letters could end the element, as in `"</{{name}}>"`. */
  readonly isNearMarkup: boolean;
  /** Whether a raw text may be parsed as markup, as it is in SVG. */
  readonly isMarkup: boolean;
}

export const PLAIN: Content = { language: 'plain' };

export const DATA: Content = { language: 'plain', isData: true };

export const BLOCK: Content = { language: 'block' };

export const EVENTS: Content = { language: 'events' };

export const refused = (why: string): Content => ({ language: 'refused', why });
