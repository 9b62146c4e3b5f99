import type { Span } from '../../runtime/errors/span.js';
import type { Piece } from './scan.js';

/** Takes a template line by line. */
export interface LineReader {
  /** Before the pieces of a line that stays and is not empty. */
  startLine(at: Span): void;
  /** Its text has no newline but at its end. */
  inline(piece: Piece): void;
  /** A tag whose line is removed. `lead` is the whitespace that the line began with. */
  standalone(piece: Piece, lead: string): void;
}

const textOf = ({ span: [{ text }, start, end] }: Piece): string => text.slice(start, end);

const printsNothing = ({ tag }: Piece): boolean =>
  /^(block|negated|close|comment)$/.test(tag!.kind);

/** Gives what takes each piece, and then nothing at the end. */
export function trimming(reader: LineReader): (piece?: Piece) => void {
  let line: Piece[] = [];

  function endLine(): void {
    const [first] = line;
    if (!first) return;
    const tags = line.filter(({ tag }) => tag);
    const isBare = line.every((piece) => piece.tag ?? !/\S/.test(textOf(piece)));
    const isInclude = tags.length === 1 && tags[0]!.tag!.kind === 'include';
    if (isBare && tags.length > 0 && (isInclude || tags.every(printsNothing))) {
      for (const tag of tags) reader.standalone(tag, first.tag ? '' : textOf(first));
    } else {
      if (!/^\r?\n$/.test(textOf(first))) reader.startLine(first.span);
      for (const piece of line) reader.inline(piece);
    }
    line = [];
  }

  return (piece) => {
    if (!piece) return endLine();
    if (piece.tag) return void line.push(piece);
    let start = piece.span[1];
    for (const part of textOf(piece).split(/(?<=\n)/)) {
      line.push({ span: [piece.span[0], start, (start += part.length)] });
      if (part.endsWith('\n')) endLine();
    }
  };
}
