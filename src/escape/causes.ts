// Finds the line of fixed text that a refusal comes from. It may be far from the tag that is refused.
import type { Text } from '../ir/nodes.js';
import { locate, type Span } from '../runtime/errors/span.js';
import { NO_HINDSIGHT, Refusal, type Format } from './format.js';
import { union, type States } from './states.js';

/** Each line of a text, with its place in the source and the states after it. None, once it is refused. */
function* linesOf(
  format: Format,
  { text, span: [source, start] }: Text,
  entry: States,
  indent: string,
): Generator<[Span, States]> {
  let [states, offset] = [entry, start];
  for (const line of text.split(/(?<=\n)/)) {
    // A dialect drops comments and some white space, so a text may be shorter than its source.
    const found = source.text.indexOf(line, offset);
    const at = found < 0 ? offset : found;
    if (found >= 0) offset = found + line.length;
    states = union(...states.map((state) => readUnlessRefused(format, state, line, indent)));
    yield [[source, at, at], states];
  }
}

function readUnlessRefused(format: Format, state: unknown, line: string, indent: string): States {
  try {
    return format.read(state, line, indent, NO_HINDSIGHT);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

export const isDeadEnd = (format: Format, states: States): boolean =>
  states.some((state) => format.isDeadEnd?.(state));

/** The line at which a text last came to a dead end. Nothing, if it was at one all along. */
export function startOfDeadEnd(...reading: Parameters<typeof linesOf>): Span | undefined {
  const [format, , entry] = reading;
  let start: Span | undefined;
  let before = entry;
  for (const [line, after] of linesOf(...reading)) {
    if (!isDeadEnd(format, before) && isDeadEnd(format, after)) start = line;
    before = after;
  }
  return start;
}

export function refusedLine(...reading: Parameters<typeof linesOf>): Span | undefined {
  for (const [line, after] of linesOf(...reading)) if (after.length === 0) return line;
  return undefined;
}

/** A sentence that names the cause's line, unless the error is on that line already. */
export function namingCause(cause: Span | undefined, at: Span): string {
  if (!cause) return '';
  const [{ filename, line }, own] = [locate(cause), locate(at)];
  if (filename !== own.filename) return ` The cause is the text on line ${line} of ${filename}.`;
  return line === own.line ? '' : ` The cause is the text on line ${line}.`;
}
