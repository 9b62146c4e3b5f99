// Fixed limits, far above real templates, that keep memory and the call stack bounded.
// docs/trust.md states them.

export const MOST_SOURCE_CHARACTERS = 20_000_000;
export const MOST_COMPILED_TAGS = 500_000;
export const MOST_PRECOMPILED_TAGS = 150_000;
export const MOST_PARTIALS = 10_000;
export const MOST_NESTED_BLOCKS = 256;
export const MOST_CHAINED_BLOCKS = 500;
export const MOST_WORDS_IN_A_TAG = 5_000;
export const MOST_STEPS_IN_A_PATH = 256;
export const MOST_FILTERS_IN_A_TAG = 100;
export const MOST_WIDTH = 10_000;
export { MOST_INDENT } from '../runtime/filters/layout.js';
