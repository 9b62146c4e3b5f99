import { flatten, ITEMS_PER_CHUNK } from '../../runtime/text.js';
import type { Frame, Medium } from '../functions/frame.js';
import { locals } from '../functions/locals.js';
import type { ModuleScope } from '../functions/module-scope.js';
import * as b from '../syntax/builders.js';
import { declare, give, run, when } from '../syntax/statements.js';
import type { Branch, Output, Printable } from './output.js';

// Text up to this length is copied into each branch beside it, which saves a concatenation.
const LONGEST_COPIED_TEXT = 200;

// V8 copies a result of under 13 characters instead of making a rope of it, and most of a
// render's time goes on flattening ropes. So short text is joined to its value first.
const LONGEST_PAIRED_TEXT = 10;

// astring and V8's parser recurse on long `+` chains.
const MOST_PIECES = 32;

/**
 * Joins strings. Concatenation is nearly all that a render costs, so text is held
 * back until it is known what it can be merged with.
 */
class StringOutput implements Output {
  readonly #statements: b.Statement[] = [];
  #pieces: b.Expression[] = [];
  #held: string | readonly Branch[] = '';
  #appends = false;

  constructor(private readonly frame: Frame) {}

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

  value(value: Printable, mark: (code: b.Expression) => b.Expression): void {
    this.code(mark(stringCode(value, this.frame.module)));
  }

  call(call: b.Expression): void {
    this.code(call);
  }

  /** Keeps the garbage collector's work linear in the length of the output. */
  afterItem(): b.Statement {
    const { frame } = this;
    const itemCount = frame.use('itemCount');
    return when(b.binary(b.increment(itemCount), '===', b.number(ITEMS_PER_CHUNK)), [
      run(b.assign(frame.use('done'), frame.module.callHelper(flatten, locals.out), '+=')),
      run(b.assign(locals.out, b.string(''))),
      run(b.assign(itemCount, b.number(0))),
    ]);
  }

  takeText(): string {
    const held = this.#held;
    if (typeof held !== 'string' || held.length > LONGEST_COPIED_TEXT) return '';
    this.#held = '';
    return held;
  }

  declare(statement: b.Statement): void {
    this.#append();
    this.#statements.push(statement);
  }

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

  /** Only a piece is flattened: recursion would copy a part's text again at each level. */
  finishFunction(isPiece: boolean): b.Statement[] {
    this.#release();
    const { out, done, itemCount } = locals;
    const hasChunks = this.frame.uses('done');
    const text = b.concat([
      ...(hasChunks ? [done] : []),
      ...(this.#appends ? [out] : []),
      ...this.#pieces,
    ]);
    return [
      ...(hasChunks
        ? [declare('let', done, b.string('')), declare('let', itemCount, b.number(0))]
        : []),
      ...(this.#appends ? [declare('let', out, b.string(''))] : []),
      ...this.#statements,
      give(isPiece ? this.frame.module.callHelper(flatten, text) : text),
    ];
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

/** A number needs no escaping. */
export function stringCode(
  { first, again, isNumber, other, escape }: Printable,
  module: ModuleScope,
): b.Expression {
  const escaped = (text: b.Expression): b.Expression =>
    escape ? module.callHelper(escape, text) : text;
  if (!other) return escaped(first);
  const rest = b.choose(isNumber, b.binary(b.string(''), '+', again), other);
  return b.choose(b.hasType(first, 'string'), escaped(again), rest);
}

export const strings: Medium = { suffix: '', output: (frame) => new StringOutput(frame) };
