import type { TemplateError } from '../../runtime/errors/template-error.js';
import { OriginalError, translated } from '../original-error.js';

export class LuigiError extends OriginalError {
  constructor(message: string) {
    super('luigi-error', message, 'LuigiError');
  }
}

/** As in the original, `name` is the unknown name, not that of the class. */
export class UnknownTypeError extends LuigiError {
  constructor(
    readonly type: string,
    name: string,
  ) {
    super(`unknown ${type}: ${name}`);
    this.name = name;
  }
}

export class UnknownKeyError extends UnknownTypeError {
  constructor(name: string) {
    super('key', name);
  }
}

export class UnknownFilterError extends UnknownTypeError {
  constructor(name: string) {
    super('filter', name);
  }
}

export class UnknownTemplateError extends UnknownTypeError {
  constructor(name: string) {
    super('template', name);
  }
}

export class MissingFilterParameterError extends LuigiError {
  constructor(readonly filterName: string) {
    super(`missing required filter parameter for filter ${filterName}`);
    this.name = 'MissingFilterParameterError';
  }
}

export class InvalidTemplateError extends LuigiError {
  constructor(
    readonly template: unknown,
    why = 'it must be a string',
  ) {
    super(`invalid template: ${why}`);
    this.name = 'InvalidTemplateError';
  }
}

export function asLuigiError(error: unknown, template: string): unknown {
  return translated(error, (original) => luigiErrorFor(original, template));
}

function luigiErrorFor({ code, reason }: TemplateError, template: string): LuigiError {
  // No name of this dialect has a space in it.
  const name = reason
    .replace(/\. Did you mean \S*$/, '')
    .split(' ')
    .pop()!;
  switch (code) {
    case 'unknown-key':
      return new UnknownKeyError(name);
    case 'unknown-filter':
      return new UnknownFilterError(name.slice(1, -1));
    case 'missing-argument':
      return new MissingFilterParameterError(name);
    case 'too-large':
      return new InvalidTemplateError(template, reason);
    default:
      return new LuigiError(reason);
  }
}
