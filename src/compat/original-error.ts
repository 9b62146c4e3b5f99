import { NOWHERE } from '../runtime/errors/span.js';
import { TemplateError } from '../runtime/errors/template-error.js';

/** The base of the original libraries' error classes, which have their own messages. */
export class OriginalError extends TemplateError {
  constructor(code: string, message: string, name: string, options?: ErrorOptions) {
    super(code, message, NOWHERE, options);
    const noPlace = { filename: undefined, line: undefined, column: undefined, frame: undefined };
    Object.assign(this, { name, message }, noPlace);
    // The stack begins with the name and the message, which have just changed.
    Error.captureStackTrace?.(this, new.target);
  }
}

/** Gives `error` the code and the place of the engine's error that it stands for. */
function standingFor<Own extends OriginalError>(error: Own, original: TemplateError): Own {
  const { code, reason, filename, line, column, frame, includes, cause } = original;
  return Object.assign(
    error,
    { code, reason, filename, line, column, frame, includes },
    cause === undefined ? {} : { cause },
  );
}

/** What reaches the caller: a user's own error unchanged, and the engine's in the library's class. */
export function translated(
  error: unknown,
  translate: (error: TemplateError) => OriginalError,
): unknown {
  if (!(error instanceof TemplateError) || error instanceof OriginalError) return error;
  return error.code === 'filter-failed' ? error.cause : standingFor(translate(error), error);
}
