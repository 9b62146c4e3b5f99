/** A template's text, under the name that errors call it. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** Whether spaces stand in for its text. */
  readonly isBlank?: boolean;
}

/**
 * A stretch of a source. A tuple, because every precompiled module holds one a tag. If it was
 * inlined, `via` is the include tag, and `trace` the helper that only such modules need.
 */
export type Span = readonly [
  source: Source,
  start: number,
  end: number,
  via?: Span,
  trace?: (error: Traceable, include: Span | undefined) => void,
];

/** An error that can list the include tags that led to it. */
export interface Traceable extends Error {
  readonly includes: Position[];
}

/** Lines and columns count from 1; columns in UTF-16 units, as editors and source maps do. */
export interface Position {
  readonly filename: string;
  readonly line: number;
  readonly column: number;
}

export function locate([source, start]: Span): Position {
  const lines = source.text.slice(0, start).split(/\r\n?|\n/);
  return { filename: source.name, line: lines.length, column: lines.pop()!.length + 1 };
}

export function formatPosition(position: Position): string {
  return `${position.filename}:${position.line}:${position.column}`;
}

/** The span's line, cut to what a terminal shows, with carets under the span. */
export function drawFrame([{ text }, start, end]: Span, { line, column }: Position): string {
  const before = text.slice(start - Math.min(column - 1, 80), start);
  const after = text.slice(start, start + 80).split(/\r\n?|\n/)[0]!;
  const blank = (shown: string): string => shown.replace(/[^\t]/gu, ' ');
  const carets = '^'.repeat(Math.min(end - start, after.length) || 1);
  return `  ${line} | ${before + after}\n${blank(`  ${line}`)} | ${blank(before) + carets}`;
}

/** For work that belongs to no template. */
export const NOWHERE: Span = [{ name: '<template>', text: '' }, 0, 0];
