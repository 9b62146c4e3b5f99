// `flong/handlebars`: the API of Handlebars 4.7.
import { create } from './instance.js';

const handlebars = create();

export default handlebars;

export const {
  AST,
  Compiler,
  JavaScriptCompiler,
  Utils,
  VERSION,
  VM,
  compile,
  createFrame,
  decorators,
  escapeExpression,
  helpers,
  log,
  logger,
  noConflict,
  parse,
  parseWithoutProcessing,
  partials,
  precompile,
  registerDecorator,
  registerHelper,
  registerPartial,
  resetLoggedPropertyAccesses,
  template,
  templates,
  unregisterDecorator,
  unregisterHelper,
  unregisterPartial,
} = handlebars;

export { create };
export { Exception } from './exception.js';
export type * from './types.js';
export { SafeString } from './utils.js';
export { Visitor } from './visitor.js';
