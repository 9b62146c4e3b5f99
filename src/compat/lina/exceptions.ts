import type { TemplateError } from '../../runtime/errors/template-error.js';
import { OriginalError, translated } from '../original-error.js';

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly filename?: string | null | undefined;
}

export class TemplateException extends OriginalError {
  readonly #position: Position | null;

  constructor(message: string, position: Position | null = null) {
    const place = position
      ? `${position.filename ?? '<template>'}:${position.line}:${position.column}: `
      : '';
    super('template-exception', place + message, new.target.name);
    this.#position = position;
  }

  GetPosition(): Position | null {
    return this.#position;
  }
}

export class InvalidBlock extends TemplateException {}
export class InvalidFormatter extends TemplateException {}
export class InvalidToken extends TemplateException {}
export class InvalidWhitespaceToken extends TemplateException {}
export class InvalidNamedCharacterToken extends InvalidWhitespaceToken {}

const classes: Readonly<Record<string, typeof TemplateException>> = {
  'unclosed-tag': InvalidToken,
  'invalid-tag': InvalidToken,
  'unopened-block': InvalidToken,
  'unclosed-block': InvalidBlock,
  'mismatched-block': InvalidBlock,
  'unknown-filter': InvalidFormatter,
  'misplaced-filter': InvalidFormatter,
  'missing-argument': InvalidFormatter,
  'invalid-argument': InvalidFormatter,
  'unknown-character': InvalidNamedCharacterToken,
};

export function asException(
  error: unknown,
  positionOf: (error: TemplateError) => Position | null,
): unknown {
  return translated(error, (original) => {
    const Exception = classes[original.code] ?? TemplateException;
    return new Exception(
      original.message.slice(original.message.indexOf(original.reason)),
      positionOf(original),
    );
  });
}

/** Runs `work`, whose errors are at a position that the caller knows. */
export function reportingAt<Result>(position: Position | null, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw asException(error, () => position);
  }
}
