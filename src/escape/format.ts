// What the walk needs to know of an output format. A state is a small value of plain data: all that
// a reader of the format knows at some point in the text.
import type { Expression } from '../ir/expressions.js';
import type { Body } from '../ir/nodes.js';
import type { Value } from './value.js';

/** Thrown by a format for what it cannot prove safe. The message says why, and what to write instead. */
export class Refusal extends Error {}

/**
 * A refusal that counts only if every state leads to it. Conditions that go together, as in
 * `{{#a}}x{{/a}}{{^a}}y{{/a}}`, give states that no render reaches.
 */
export class Doubt extends Refusal {}

/** Thrown where a block or a tag that was taken for part of a unit ends that unit. */
export class LeavesUnit extends Error {}

/**
 * Later text can tell what an earlier value was: in a script, `{{key}}` turns out to be a name at
 * the `=` after it. A format that learns such a fact has the walk made again.
 */
export interface Hindsight {
  /** Names the text or the tag that is being read, so that facts can be learnt about it. */
  readonly here: string;
  knows(subject: string, fact: string): boolean;
  learn(subject: string, fact: string): void;
}

/** For reading ahead, where the text will be read again in earnest. */
export const NO_HINDSIGHT: Hindsight = { here: '', knows: () => false, learn() {} };

/** A value tag, and what is known of its surroundings. */
export interface ValueSite {
  readonly value: Value;
  /** The fixed text that follows it, or nothing if that is not known. */
  readonly next: string | undefined;
  /** What a back end will put after each newline of the value, since its partial is indented whole. */
  readonly indent: string;
  /** The kind of the unit that it is part of. */
  readonly unit: string | undefined;
  readonly hindsight: Hindsight;
  /** Whether it is in a helper's block, and that block in the unit. The helper sees what it prints. */
  readonly isSeenByHelper: boolean;
  /** For a helper's result: the texts that the template itself wrote in its block. */
  readonly written: readonly string[];
}

/** Why escaping for HTML text alone would not protect a place. */
export type Risk =
  | 'a script'
  | 'a handler'
  | 'a style'
  | 'an unquoted attribute'
  | 'a tag'
  | 'the start of a link'
  | 'this place';

export interface Printing<State> {
  /** Gives the text to print. */
  readonly text: Expression;
  /** All states that the reader can be in afterwards. */
  readonly after: readonly State[];
  /** Among the states of one group, the printing of the highest rank is right for all. */
  readonly rank?: readonly [group: string, rank: number];
  /** Whether the printing for any other state is harmless here too. */
  readonly yields?: boolean;
  /** Whether the value's lines are indented with those of the template, as they are without `auto`. */
  readonly takesMargin?: boolean | undefined;
  /** Whether it indents the value's lines itself, to a column that depends on its partial's margin. */
  readonly countsColumns?: boolean | undefined;
  /** Whether the text holds marks that only the end of its unit takes out. */
  readonly isMarked?: boolean;
  readonly risk?: Risk | undefined;
  /** Why this is harmless, but cannot be what was meant. It is refused if all states say so. */
  readonly doubt?: string;
}

/**
 * A stretch that must be judged whole, such as an address or an unquoted cell: `java` and
 * `script:x` are harmless apart.
 */
export interface Unit {
  /** Tells it from another unit that follows at once. */
  readonly kind: string;
  /** How many characters at the end of the last text belong to it, or `EARLIER`. */
  readonly lead: number;
  /** Gives the text to print for the whole. */
  finish(text: Expression, tag: ValueSite, pieces: Body): Expression;
  /** The same where one value is the whole unit, so that its type can count. `outside` prints it as if there were no unit. */
  readonly whole?: (tag: ValueSite, outside: () => Expression) => Expression;
  /** Whether each branch of a condition that fills it can be judged by itself. */
  readonly splitsByBranch?: boolean;
  /** Whether it must be seen to its end, since that is a quote which may change. */
  readonly mustEnd?: boolean;
  /** Whether its values can do without it, where blocks cut it. */
  readonly isOptional?: boolean;
  /** Set where a block that prints nothing would do harm here, values or not: what goes before it. */
  readonly beforeBlock?: string | undefined;
  /** What to say where blocks cut the unit into pieces. */
  readonly advice: string;
}

/** A `lead` for a unit that began before the last text. */
export const EARLIER = -1;

/** The `lead` with which to start reading a new text. */
export const leadAtStart = (lead: number): number => (lead === 0 ? 0 : EARLIER);

/** The `lead` after more characters of the unit. */
export const leadAfter = (lead: number, characters: number): number =>
  lead === EARLIER ? lead : lead + characters;

export interface Units<State> {
  /** The unit that a value would be part of here, or else one in a block that starts here. */
  at(state: State, isBlock?: boolean): Unit | undefined;
  /** How much of a text goes on with the unit. */
  extent(state: State, text: string, kind: string, indent: string): number;
  /** For a unit that must tell its pieces apart: what marks those that the author vouches for. */
  markerOf?(kind: string): ((text: string) => string) | undefined;
  /** The state once the unit is printed. To read or print more of it must then be refused. */
  close(state: State): State;
}

/** Fixed text in a helper's block. */
export interface BlockText {
  readonly text: string;
  /** Whether the block, or a branch within it, ends with this text. */
  readonly isLast: boolean;
  readonly indent: string;
}

export interface Format<State = unknown> {
  readonly start: State;
  /** All states that fixed text can lead to. There are several where the format is ambiguous. */
  read(state: State, text: string, indent: string, hindsight: Hindsight): readonly State[];
  print(state: State, tag: ValueSite): Printing<State>;
  /** The states after text that the author vouches for: a raw tag's, or a helper's. */
  afterRaw(state: State): readonly State[];
  /**
   * What a reader gets for some fixed text, if all of it is content of the scalar, string or word
   * that a value would be in here. A helper gets such a block as plain text.
   */
  plainText?(state: State, text: BlockText): string | undefined;
  /** Fixed text as it must be printed, where a value near it would otherwise be misread. */
  respelt?(state: State, text: string, hindsight: Hindsight): string;
  /** In words, as in "ends in a comment". The branches of a block must agree on it. */
  placeOf(state: State): string;
  /** Whether a whole template could stand here, as it does at the start. */
  isPlain(state: State): boolean;
  /** Whether fixed text has led to where every value is refused. The error then names that text. */
  isDeadEnd?(state: State): boolean;
  readonly units?: Units<State>;
  /** The state in which a loop starts again, if that may forget something of where it ended. */
  repeat?(end: State, entry: State): State;
  /**
   * Whether indenting a partial could change a value that holds a newline. `outdent` is for a
   * format in which the width matters too: it takes back the indentation after the last line.
   */
  readonly indentation?: { outdent?(state: State, width: number): State } | undefined;
}
