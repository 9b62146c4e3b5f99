// Hands out the pieces of a text in order, and waits at each hole.
import { tooMuchOutput } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { explain, indenting } from '../parts.js';
import { flatten, ITEMS_PER_CHUNK } from '../text.js';
import { ITEMS_AHEAD, never, type Render } from './render.js';
import { Feed, Hole, Pieces, withIncludes, type Text } from './text.js';

type Emit = (text: string) => void;

export interface Reader {
  readonly emit: Emit;
  /** Nothing, if the reader wants more now. */
  demand(): Promise<void> | undefined;
}

export async function drive(text: Text, render: Render, reader: Reader): Promise<void> {
  // A function among them is what to emit with again, once an indented text has ended.
  const rest: (Text | Emit)[] = [text];
  let { emit } = reader;
  for (let piece; (piece = rest.pop()) !== undefined;) {
    if (typeof piece === 'string') {
      if (piece !== '') emit(piece);
    } else if (typeof piece === 'function') {
      emit = piece;
    } else if (piece instanceof Pieces) {
      rest.push(piece.tail);
      for (let index = piece.list.length - 1; index >= 0; index--) rest.push(piece.list[index]!);
    } else if (piece instanceof Hole) {
      const settling = piece.settling();
      if (settling) await settling;
      rest.push(piece.take());
    } else if (piece instanceof Feed) {
      for (;;) {
        const pause = render.pause();
        if (pause) await pause;
        const wanted = reader.demand();
        if (wanted) await wanted;
        try {
          for (let fetched; !render.isOver && (fetched = piece.fetch());)
            piece.receive(fetched, await fetched);
        } catch (error) {
          throw withIncludes(error, piece.context);
        }
        if (render.isOver) return never();
        render.itemsAhead = ITEMS_AHEAD;
        const item = piece.next();
        if (typeof item !== 'string') {
          if (item !== undefined) rest.push(piece, item);
          break;
        }
        if (item !== '') emit(item);
      }
    } else {
      rest.push(emit, piece.text);
      const { margin, at, outer, context } = piece;
      emit = indenting(
        emit,
        margin,
        at,
        context.isCaptured ? undefined : context.render.budget,
        outer,
      );
    }
  }
}

/** `at` is to blame for a text that is too long. */
export async function wholeText(
  text: Text,
  render: Render,
  at: Span,
  most = Infinity,
): Promise<string> {
  let [done, last, pieces] = ['', '', 0];
  const emit = (piece: string): void => {
    last += piece;
    if (++pieces % ITEMS_PER_CHUNK === 0) [done, last] = [done + flatten(last), ''];
    if (done.length + last.length > most) throw tooMuchOutput(at);
  };
  try {
    await drive(text, render, { emit, demand: () => undefined });
    return done + last;
  } catch (error) {
    throw explain(error, at);
  }
}
