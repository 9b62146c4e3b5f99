import { OriginalError } from '../original-error.js';

/** `list_token` and the template's tokens differ. */
export class InvalidTokenList extends OriginalError {
  constructor(message: string) {
    super('invalid-token-list', message, 'InvalidTokenList');
  }
}

/** A token that is not listed was read or set. */
export class NotAToken extends OriginalError {
  constructor(message: string) {
    super('not-a-token', message, 'NotAToken');
  }
}

/** There is no template, or its file cannot be read. */
export class NoTemplateFile extends OriginalError {
  constructor(message: string, options?: ErrorOptions) {
    super('no-template-file', message, 'NoTemplateFile', options);
  }
}

/** A token's value is no string. */
export class ArgumentError extends OriginalError {
  constructor(message: string) {
    super('argument-error', message, 'ArgumentError');
  }
}
