// `flong/lina`: the API of Lina 1.0.
export {
  InvalidBlock,
  InvalidFormatter,
  InvalidNamedCharacterToken,
  InvalidToken,
  InvalidWhitespaceToken,
  TemplateException,
  type Position,
} from './exceptions.js';
export { Formatter, FormatterType, registerFormatter } from './formatter.js';
export { TemplateRepository } from './repository.js';
export { IncludeHandler, Template } from './template.js';
export { TextStream } from './text-stream.js';
export { Token } from './token.js';
