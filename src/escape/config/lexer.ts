// Makes a format of a lexer that takes one character at a time, and keeps count of its units.
import { literal, SPAN, type Call, type Expression } from '../../ir/expressions.js';
import { commentLine, unindented, unlessWritten } from '../../runtime/places/lines.js';
import {
  Doubt,
  EARLIER,
  leadAfter,
  leadAtStart,
  NO_HINDSIGHT,
  Refusal,
  type Format,
  type Hindsight,
  type Printing,
  type ValueSite,
  type Unit,
} from '../format.js';
import { escaped } from '../value.js';

export interface Lexer<At> extends Pick<
  Format<At>,
  'start' | 'placeOf' | 'isPlain' | 'isDeadEnd' | 'plainText' | 'respelt' | 'indentation'
> {
  step(at: At, character: string, hindsight: Hindsight): At;
  print(at: At, tag: ValueSite): Printing<At>;
  afterRaw(at: At): At;
  /** As `Format.repeat`. */
  repeat?(end: At, entry: At): At;
  /** The kind of unit that the character at an index is part of, if any. */
  kindOf?(at: At, text: string, index: number): string | undefined;
  /** As `Units.at`. One that `isOptional` is left out if it began too early. */
  unitAt?(at: At, isBlock?: boolean): Omit<Unit, 'lead'> | undefined;
}

interface Position<At> {
  readonly at: At;
  readonly kind: string | undefined;
  readonly lead: number;
  /** Whether the unit here has been printed whole, perhaps in quotes, so that nothing may join it. */
  readonly isSealed: boolean;
  /** Whether that is so only if a block has run again, which most never do without a separator. */
  readonly isRepeat?: boolean;
}

export function formatOf<At>(lexer: Lexer<At>): Format<Position<At>> {
  /** A back end indents a partial's lines, so the reader sees characters that the text lacks. */
  const stepOver = (at: At, character: string, indent: string, hindsight = NO_HINDSIGHT): At =>
    [character, ...(character === '\n' ? indent : '')].reduce(
      (each, next) => lexer.step(each, next, hindsight),
      at,
    );

  function afterTag(at: At): Position<At> {
    const kind = lexer.unitAt?.(at)?.kind;
    return { at, kind, lead: kind === undefined ? 0 : EARLIER, isSealed: false };
  }

  return {
    start: { at: lexer.start, kind: undefined, lead: 0, isSealed: false },
    read(position, text, indent, hindsight) {
      let { at, kind, isSealed } = position;
      let lead = leadAtStart(position.lead);
      for (let index = 0; index < text.length; index++) {
        const character = text[index]!;
        const own = lexer.kindOf?.(at, text, index);
        // Spaces, and a colon that ends the text, are part of the unit only if it goes on.
        const keepsSeal =
          isSealed &&
          own === kind &&
          (/[ \t]/.test(character) || lexer.kindOf!(at, text + '\n', index) !== kind);
        if (isSealed && own === kind && !keepsSeal) throw new Doubt(lexer.unitAt!(at)!.advice);
        lead = own === undefined || keepsSeal ? 0 : own === kind ? leadAfter(lead, 1) : 1;
        [at, kind, isSealed] = [stepOver(at, character, indent, hindsight), own, keepsSeal];
      }
      return [
        { at, kind, lead, isSealed, ...(isSealed && position.isRepeat && { isRepeat: true }) },
      ];
    },
    print({ at, isSealed, isRepeat }, tag) {
      if (isSealed && !isRepeat) throw new Refusal(lexer.unitAt!(at)!.advice);
      const printing = lexer.print(at, tag);
      return {
        ...printing,
        after: printing.after.map(afterTag),
        ...(isSealed && { doubt: lexer.unitAt!(at)!.advice }),
      };
    },
    afterRaw: ({ at }) => [afterTag(lexer.afterRaw(at))],
    repeat: (end, entry) => ({
      ...end,
      at: lexer.repeat?.(end.at, entry.at) ?? end.at,
      ...(end.isSealed && { isRepeat: true }),
    }),
    placeOf: ({ at }) => lexer.placeOf(at),
    isPlain: ({ at }) => lexer.isPlain(at),
    isDeadEnd: ({ at }) => lexer.isDeadEnd?.(at) ?? false,
    plainText: ({ at }, text) => lexer.plainText?.(at, text),
    ...(lexer.respelt && { respelt: ({ at }, ...rest) => lexer.respelt!(at, ...rest) }),
    units: {
      at({ at, kind, lead }, isBlock) {
        const unit = lexer.unitAt?.(at, isBlock);
        const own = unit?.kind === kind ? lead : 0;
        return unit && !(unit.isOptional && own <= 0) ? { ...unit, lead: own } : undefined;
      },
      extent({ at: start }, text, kind, indent) {
        let index = 0;
        for (
          let at = start;
          index < text.length && lexer.kindOf!(at, text, index) === kind;
          index++
        )
          at = stepOver(at, text[index]!, indent);
        return index;
      },
      close({ at, kind }) {
        const unit = lexer.unitAt!(at);
        const isSealed = unit !== undefined && unit.kind === kind && !unit.isOptional;
        return { at, kind: isSealed ? kind : undefined, lead: 0, isSealed };
      },
    },
    indentation: lexer.indentation?.outdent
      ? {
          outdent: (position, width) => ({
            ...position,
            at: lexer.indentation!.outdent!(position.at, width),
          }),
        }
      : lexer.indentation && {},
  };
}

/** Whether a sticky pattern matches at an index. */
export function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** A value's text, for a place where its newlines are printed as they are. */
export const textWithLines = ({ value, indent }: ValueSite): Expression =>
  indent === '' ? value.ownText : escaped(unindented, value.ownText, SPAN);

/** A value in a comment that ends with its line. */
export const inLineComment = <At>(at: At, { value }: ValueSite): Printing<At> => ({
  text: escaped(commentLine, value.text),
  after: [at],
});

/** The call of an escaper, which spares what a helper gives back of the template's own text. */
export function sparingWritten({ written }: ValueSite, escaping: Call): Call {
  const [text, ...rest] = escaping.args;
  return written.length === 0
    ? escaping
    : escaped(unlessWritten, text!, literal(written), literal(escaping.callee), ...rest);
}

/** For `plainText`: the text, if it holds nothing that a pattern finds. */
export const unless = (syntax: RegExp, text: string): string | undefined =>
  syntax.test(text) ? undefined : text;

export const AFTER_BACKSLASH =
  'the backslash before this tag would escape the start of its value. Double it, or leave it out.';
