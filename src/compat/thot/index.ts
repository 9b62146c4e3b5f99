// `flong/thot`: the API of Thot 1.2.
export { ArgumentError, InvalidTokenList, NotAToken, NoTemplateFile } from './errors.js';
export { Template, type TemplateOptions } from './template.js';
export { Varfiles, type VarfilesOptions } from './varfiles.js';

/** The version of Thot whose API this is. */
export const VERSION = '1.2.2';
