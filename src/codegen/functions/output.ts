import * as b from '../syntax/builders.js';
import { locals } from './frame.js';
import { run } from '../syntax/statements.js';

/** One way that a choice can go. Its `test` and `code` read only constants, so it can wait. */
export interface Branch {
  readonly test?: b.Expression;
  readonly before: string;
  readonly code?: b.Expression;
  readonly after?: string;
}

// Text up to this length is copied into each branch beside it, which saves a concatenation.
export const LONGEST_COPIED_TEXT = 200;

// V8 copies a result of under 13 characters instead of making a rope of it, and most of a
// render's time goes on flattening ropes. So short text is joined to its value first.
const LONGEST_PAIRED_TEXT = 10;

// astring and V8's parser recurse on long `+` chains.
const MOST_PIECES = 32;

/**
 * The statements of one block. Concatenation is nearly all that a render costs, so text is held
 * back until it is known what it can be merged with.
 */
export class Output {
  readonly #statements: b.Statement[] = [];
  #pieces: b.Expression[] = [];
  #held: string | readonly Branch[] = '';
  #appends = false;

  text(text: string): void {
    const held = this.#held;
    if (typeof held === 'string') {
      this.#held = held + text;
    } else if (held.every(({ after = '' }) => after.length + text.length <= LONGEST_COPIED_TEXT)) {
      this.#held = held.map((branch) => surrounded(branch, '', text));
    } else {
      this.#release();
      this.#held = text;
    }
  }

  /** Prints the first branch whose test holds. The last has no test. */
  choice(branches: readonly Branch[]): void {
    const lead = this.takeText();
    this.#release();
    this.#held = branches.map((branch) => surrounded(branch, lead, ''));
  }

  code(code: b.Expression): void {
    const held = this.#held;
    const lead =
      typeof held === 'string' && held.length <= LONGEST_PAIRED_TEXT ? this.takeText() : '';
    this.#release();
    this.#pieces.push(lead === '' ? code : b.binary(b.string(lead), '+', code));
    if (this.#pieces.length >= MOST_PIECES) this.#append();
  }

  /** Takes back the text just added, if it is short, for the caller to print. */
  takeText(): string {
    const held = this.#held;
    if (typeof held !== 'string' || held.length > LONGEST_COPIED_TEXT) return '';
    this.#held = '';
    return held;
  }

  /** Adds a statement that prints nothing. */
  declare(statement: b.Statement): void {
    this.#append();
    this.#statements.push(statement);
  }

  /** Adds a statement that may print. */
  statement(statement: b.Statement): void {
    this.#release();
    this.declare(statement);
    this.#appends = true;
  }

  finish(): b.Statement[] {
    this.#release();
    this.#append();
    return this.#statements;
  }

  /** Ends a function: its statements, whether they use `out`, and the pieces that follow them. */
  finishOpen(): { statements: b.Statement[]; appends: boolean; rest: b.Expression[] } {
    this.#release();
    return { statements: this.#statements, appends: this.#appends, rest: this.#pieces };
  }

  #release(): void {
    const held = this.#held;
    if (held !== '')
      this.#pieces.push(typeof held === 'string' ? b.string(held) : choiceCode(held));
    this.#held = '';
  }

  #append(): void {
    if (this.#pieces.length === 0) return;
    this.#statements.push(run(b.assign(locals.out, b.concat(this.#pieces), '+=')));
    this.#pieces = [];
    this.#appends = true;
  }
}

function surrounded(
  { test, before, code, after = '' }: Branch,
  lead: string,
  tail: string,
): Branch {
  return { test, before: lead + before, code, after: after + tail };
}

function choiceCode(branches: readonly Branch[]): b.Expression {
  return branches
    .slice(0, -1)
    .reduceRight(
      (rest, branch) => b.choose(branch.test!, branchCode(branch), rest),
      branchCode(branches.at(-1)!),
    );
}

function branchCode({ before, code, after = '' }: Branch): b.Expression {
  if (!code) return b.string(before + after);
  const start = before === '' ? code : b.binary(b.string(before), '+', code);
  return after === '' ? start : b.binary(start, '+', b.string(after));
}
