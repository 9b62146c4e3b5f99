import { TemplateError } from '../../runtime/errors/template-error.js';
import type { ParseContext } from '../dialect.js';

/** Reads one tag. If it is faulty and the context collects errors, the result is nothing. */
export function recover<Result>(
  context: Pick<ParseContext, 'report'>,
  read: () => Result,
): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    context.report(error);
    return undefined;
  }
}
