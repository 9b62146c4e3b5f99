import {
  drawFrame,
  formatPosition,
  locate,
  type Position,
  type Span,
  type Traceable,
} from './span.js';

/** A fault in a template, or in data as a template met it. Never quotes a data value. */
export class TemplateError extends Error {
  /** Stable across releases: see docs/errors.md. */
  declare readonly code: string;
  /** The message without its position. */
  declare readonly reason: string;
  declare readonly filename: string;
  declare readonly line: number;
  declare readonly column: number;
  /** The source line, with carets under the tag. Empty if a module was built without its source. */
  declare readonly frame: string;
  /** The include tags that led here, innermost first. */
  declare readonly includes: Position[];

  /** Not public API: only Flong makes these. */
  constructor(code: string, reason: string, at: Span, options?: { cause?: unknown }) {
    const position = locate(at);
    super(`${formatPosition(position)}: ${reason}`, options);
    const frame = at[0].isBlank ? '' : drawFrame(at, position);
    Object.assign(this, { name: 'TemplateError', code, reason, frame, includes: [] }, position);
    // Loggers print the stack.
    if (frame) addToStack(this, `\n${frame}`);
    at[4]?.(this, at[3]);
  }

  /** Node would list `frame` once more, as a quoted string. */
  [Symbol.for('nodejs.util.inspect.custom')](_: number, options: object, inspect: Inspect): string {
    const more = { code: this.code, ...('cause' in this && { cause: this.cause }) };
    return `${this.stack} ${inspect(more, options)}`;
  }
}

type Inspect = (value: unknown, options: object) => string;

function addToStack(error: Error, text: string): void {
  error.stack &&= error.stack.replace(error.message, (message) => message + text);
}

/** Records that the error came through this include tag, and those it was inlined through. */
export function addIncludes(error: Traceable, include: Span | undefined): void {
  for (; include; include = include[3]) {
    const position = locate(include);
    // Endless recursion would otherwise bury the message.
    if (error.includes.push(position) < 9) {
      const line = `\n  included from ${formatPosition(position)}`;
      addToStack(error, line);
      error.message += line;
    }
  }
}
