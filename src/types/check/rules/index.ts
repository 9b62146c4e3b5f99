// The rules of rendering, as types. The generated checks call these, and nothing runs them.
export * from './blocks.js';
export * from './functions.js';
export * from './includes.js';
export * from './names.js';
export * from './narrowing.js';
export * from './printing.js';
export * from './vocabulary.js';
