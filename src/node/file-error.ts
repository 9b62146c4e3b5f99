import {
  drawFrame,
  formatPosition,
  locate,
  type Position,
  type Span,
} from '../runtime/errors/span.js';

/** A file that cannot be read, decoded, parsed as data, or written. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly code = 'file';
  readonly filename: string;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly frame: string | undefined;
  readonly offset: number | undefined;

  constructor(
    readonly reason: string,
    where: string | Span | Position,
    options?: ErrorOptions,
  ) {
    const span = Array.isArray(where) ? (where as Span) : undefined;
    const position = span
      ? locate(span)
      : typeof where === 'string'
        ? undefined
        : (where as Position);
    super(`${position ? formatPosition(position) : (where as string)}: ${reason}`, options);
    this.filename = position?.filename ?? (where as string);
    this.offset = span?.[1];
    this.line = position?.line;
    this.column = position?.column;
    this.frame = span && drawFrame(span, position!);
  }
}

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | null)?.code;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** A failed system call in plain words: "no such file or directory". */
export function systemError(action: 'read' | 'write', path: string, cause: unknown): FileError {
  const message = messageOf(cause);
  const words =
    codeOf(cause) === 'EISDIR'
      ? 'it is a folder'
      : (/^E\w+: ([^,]+)/.exec(message)?.[1] ?? message);
  return new FileError(`cannot ${action} it: ${words}`, path, { cause });
}
