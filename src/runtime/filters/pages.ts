// The filters for pages. Their work is in `places`, which a command loads only when it is called.
import type { Span } from '../errors/span.js';
import { attributesOf } from '../places/attributes.js';
import { readyAddress } from '../places/url.js';

export const address = (value: unknown, at: Span): string => readyAddress(value, at);

export const attributes = (value: unknown, at: Span): object => attributesOf(value, at);
