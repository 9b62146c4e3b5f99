import type { SyntaxFault } from '../../dialects/handlebars/syntax/tree.js';
import { locationOf, type Location } from '../../runtime/calls/options.js';
import { drawFrame, locate, type Source, type Span } from '../../runtime/errors/span.js';
import { TemplateError } from '../../runtime/errors/template-error.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- as the original's types have it */
export class Exception extends Error {
  declare lineNumber?: any;
  declare endLineNumber?: any;
  declare endColumn?: any;
  /** With `line` and `frame`, it is the tag's and counts from 1. Otherwise it is the node's, from 0. */
  declare column?: any;
  declare description?: any;
  declare fileName?: any;
  declare number?: any;
  declare line?: number;
  declare frame?: string;

  constructor(message: string, node?: { readonly loc?: Location | undefined }) {
    const loc = node?.loc;
    super(loc ? `${message} - ${loc.start.line}:${loc.start.column}` : message);
    if (!loc) return;
    const { start, end } = loc;
    Object.assign(this, {
      lineNumber: start.line,
      endLineNumber: end.line,
      column: start.column,
      endColumn: end.column,
    });
  }
}

/** An error in the original's words, with Flong's place. Its message names the place of `node`. */
export function exceptionAt(
  at: Span,
  message: string,
  node?: { readonly start: number; readonly end: number },
): Exception {
  const position = locate(at);
  const exception = new Exception(
    message,
    node && { loc: locationOf(at[0], node.start, node.end) },
  );
  return Object.assign(exception, position, { frame: drawFrame(at, position) });
}

export const notOffered = (what: string): Exception =>
  new Exception(`flong/handlebars does not offer ${what}. Its manual lists what to use instead.`);

/** A syntax error, in the words that programs look for. */
export function translated(error: unknown, source: Source): unknown {
  if (!(error instanceof TemplateError)) return error;
  const { code, reason, filename, line, column, frame, fault } = error as TemplateError & {
    fault?: SyntaxFault;
  };
  const wordings = {
    path: 'Invalid path: ',
    contexts: 'Unsupported number of partial arguments: ',
    mismatch: '',
  };
  const exception = fault
    ? new Exception(wordings[fault.kind] + fault.subjects.join(" doesn't match "), {
        loc: locationOf(source, fault.start, fault.end),
      })
    : new Exception(`Parse error on line ${line}:\n${frame}\n${reason}`);
  return Object.assign(exception, { code, reason, filename, line, column, frame });
}
