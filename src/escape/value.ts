import {
  call,
  guard,
  literal,
  SPAN,
  type AsText,
  type Call,
  type Expression,
  type Helper,
  type Quoting,
} from '../ir/expressions.js';
import { givesText } from '../ir/operands.js';
import { toText, type ToText } from '../runtime/text.js';

/** A call of an escaper. An argument that is no expression is a constant. */
export function escaped(
  escaper: Helper,
  ...args: (Expression | string | number | boolean)[]
): Call {
  const operands = args.map((arg) => (typeof arg === 'object' ? arg : literal(arg)));
  return { ...call(escaper, ...operands), givesText: true, isMetered: true };
}

/** Text through an escaper that treats each character by itself. */
export const escapedText = (text: Expression, escape: (text: string) => string): AsText => ({
  type: 'asText',
  value: text,
  toText,
  strict: false,
  escape,
});

/** The value of one tag, in the forms that a format can print. */
export class Value {
  /** As the data or the last filter gave it. */
  readonly raw: Expression;
  /** As the dialect prints it, with no escaping. */
  readonly text: AsText;
  readonly quotedFor: Quoting;
  /** The last arguments of an escaper that replaces a bad value with a warning, or fails under `strict`. */
  readonly onMisfit: readonly Expression[];

  constructor({ byPlace, ...text }: AsText) {
    this.raw = text.value;
    this.text = text;
    this.quotedFor = byPlace!;
    this.onMisfit = text.strict ? [SPAN] : [SPAN, literal(true)];
  }

  /** The same, where an object that has no text of its own is an error. */
  get ownText(): AsText {
    return { ...this.text, strict: true };
  }

  /** Another value: the text of this one, changed. */
  through(change: (text: Expression) => Expression): Value {
    return new Value({ ...this.text, value: change(this.ownText), byPlace: 'nothing' });
  }

  /** Another value: this one as `change` gives it, which may be of any type. */
  changedBy(change: Helper): Value {
    const value = { ...call(change, this.raw, SPAN), isMetered: true };
    return new Value({ ...this.text, value, byPlace: this.quotedFor });
  }

  /** Its text, where `convert` gives that of what is neither a string nor a number. */
  textBy(convert: ToText): AsText {
    const own = this.text.toText;
    // A dialect may have its own words for true and false.
    const isPlain = own === toText || givesText(this.raw);
    return {
      ...this.text,
      toText: convert,
      value: isPlain ? this.raw : guard(this.raw, 'boolean', (found) => call(own, found, SPAN)),
    };
  }

  /**
   * Through an escaper that treats each character by itself, and that a number does not need. The
   * back ends run those as they copy. With `escapesItself`, the result of `convert` is final.
   */
  escapedBy(escape: (text: string) => string, convert?: ToText, escapesItself = false): AsText {
    return { ...(convert ? this.textBy(convert) : this.text), escape, escapesItself };
  }
}
