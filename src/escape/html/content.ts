// The languages that stand within HTML, in an attribute's value or in an element's raw text.
import type { Script } from './script.js';
import type { Style } from './style.js';
import type { Url } from './url.js';

export type Content =
  | Script
  | Style
  | Url
  | { readonly language: 'plain' }
  /** The events of htmx, which are code from the first `[` on. */
  | { readonly language: 'events' }
  | { readonly language: 'refused'; readonly why: string };

export const PLAIN: Content = { language: 'plain' };

export const EVENTS: Content = { language: 'events' };

export const refused = (why: string): Content => ({ language: 'refused', why });
