import type { Helper } from '../../ir/expressions.js';
import { drain, FULL, view } from '../../runtime/buffer/chunk.js';
import { streamed } from '../../runtime/buffer/writer.js';
import * as put from '../../runtime/buffer/put.js';
import { locals } from '../functions/locals.js';
import type { ModuleScope } from '../functions/module-scope.js';
import * as b from '../syntax/builders.js';
import { give, run, when } from '../syntax/statements.js';
import type { Medium } from '../functions/frame.js';
import type { Branch, Output, Printable } from './output.js';
import { strings } from './strings.js';

// Up to this many bytes, stores of eight at a time beat a call that copies.
const LONGEST_STORED = 96;

/** The runtime's functions that write each kind of thing. */
export interface Writers extends Record<'text' | 'escaped' | 'number' | 'result', Helper> {
  readonly isWide: boolean;
}

export const wideWriters: Writers = {
  isWide: true,
  text: put.put16,
  escaped: put.putEscaped16,
  number: put.putNumber16,
  result: put.putResult16,
};

const narrowWriters: Writers = {
  isWide: false,
  text: put.put8,
  escaped: put.putEscaped8,
  number: put.putNumber8,
  result: put.putResult8,
};

export const utf16: Medium = {
  suffix: 'ToUnits',
  joined: strings,
  output: ({ module }) => new BufferOutput(module, wideWriters),
};

export const utf8: Medium = {
  suffix: 'ToBytes',
  joined: strings,
  streamed,
  output: ({ module }) => new BufferOutput(module, narrowWriters),
};

/** A choice as a chain of `if`, for an output that merges no text across it. */
export function statementsOfChoice(
  branches: readonly Branch[],
  newOutput: () => Output,
): b.Statement[] {
  const statementsOf = ({ before, code, after = '' }: Branch): b.Statement[] => {
    const out = newOutput();
    out.text(before);
    if (code) out.code(code);
    out.text(after);
    return out.finish();
  };
  return branches.reduceRight<b.Statement[]>(
    (rest, branch) =>
      branch.test ? [when(branch.test, statementsOf(branch), rest)] : statementsOf(branch),
    [],
  );
}

/** Writes into the runtime's buffer, at the position in a local variable. */
export class BufferOutput implements Output {
  readonly #statements: b.Statement[] = [];
  #held = '';

  constructor(
    private readonly module: ModuleScope,
    private readonly writers: Writers,
  ) {}

  text(text: string): void {
    this.#held += text;
  }

  choice(branches: readonly Branch[]): void {
    const newOutput = (): Output => new BufferOutput(this.module, this.writers);
    for (const each of statementsOfChoice(branches, newOutput)) this.statement(each);
  }

  code(code: b.Expression): void {
    this.#advance(this.#put('text', code));
  }

  value(
    { first, again, isNumber, other, escape }: Printable,
    mark: (code: b.Expression) => b.Expression,
  ): void {
    const { module } = this;
    const putString = (text: b.Expression): b.Expression =>
      escape
        ? this.#put(
            'escaped',
            text,
            module.constant('escaping', escape, () =>
              module.callHelper(put.escaping, module.linkage.helper(escape)),
            ),
          )
        : this.#put('text', text);
    if (!other) return this.#advance(mark(putString(first)));
    const rest = b.choose(isNumber, this.#put('number', again), this.#put('text', other));
    this.#advance(mark(b.choose(b.hasType(first, 'string'), putString(again), rest)));
  }

  call(call: b.Expression, isKnown: boolean): void {
    this.#advance(isKnown ? call : this.#put('result', call));
  }

  takeText(): string {
    return '';
  }

  declare(statement: b.Statement): void {
    this.#statements.push(statement);
  }

  statement(statement: b.Statement): void {
    this.#release();
    this.#statements.push(statement);
  }

  afterItem(): b.Statement {
    const { position } = locals;
    return when(b.binary(position, '>', b.number(FULL)), [
      run(b.assign(position, this.module.callHelper(drain, position))),
    ]);
  }

  finish(): b.Statement[] {
    this.#release();
    return this.#statements;
  }

  /** With a check at both ends, no more fixed text than one function's comes between two checks. */
  finishFunction(): b.Statement[] {
    return [this.afterItem(), ...this.finish(), this.afterItem(), give(locals.position)];
  }

  #put(
    what: Exclude<keyof Writers, 'isWide'>,
    value: b.Expression,
    ...more: b.Expression[]
  ): b.Expression {
    return this.module.callHelper(this.writers[what], value, locals.position, ...more);
  }

  #advance(position: b.Expression): void {
    this.statement(run(b.assign(locals.position, position)));
  }

  #release(): void {
    const text = this.#held;
    this.#held = '';
    if (text === '') return;
    // Half of a surrogate pair may meet its other half while rendering.
    if (text.length > FULL / 4 || /\p{Surrogate}/u.test(text)) return this.code(b.string(text));
    const { module } = this;
    const { isWide } = this.writers;
    const bytes = put.encoded(text, isWide);
    if (bytes.length <= LONGEST_STORED) return this.#store(bytes);
    const constant = module.constant('text', bytes, () =>
      module.callHelper(put.encoded, b.string(text), b.boolean(isWide)),
    );
    this.#advance(module.callHelper(put.putEncoded, constant, locals.position));
  }

  /** The last store may run past the text. What follows writes over that. */
  #store(bytes: Uint8Array): void {
    const { position } = locals;
    const padded = new DataView(
      Uint8Array.from({ length: bytes.length + 8 }, (_, index) => bytes[index] ?? 0).buffer,
    );
    for (let offset = 0; offset < bytes.length;) {
      const wide = padded.getFloat64(offset, true);
      // An engine may change the bits of a NaN.
      const isWide = bytes.length - offset > 4 && Number.isFinite(wide);
      const method = b.member(this.module.linkage.helper(view), isWide ? 'setFloat64' : 'setInt32');
      const place = offset === 0 ? position : b.binary(position, '+', b.number(offset));
      this.#statements.push(
        run(
          b.call(
            method,
            place,
            b.float(isWide ? wide : padded.getInt32(offset, true)),
            b.boolean(true),
          ),
        ),
      );
      offset += isWide ? 8 : 4;
    }
    this.#statements.push(run(b.assign(position, b.number(bytes.length), '+=')));
  }
}
