import { hooksOf } from '../../dialects/lina/block.js';
import {
  isBlockFormatter,
  type BlockHooks,
  type Formatter as ParsedFormatter,
  type UserFormatters,
  type ValueFormatter,
} from '../../dialects/lina/formatters.js';
import { applyBuiltin } from '../../dialects/shared/filters.js';
import { NOWHERE } from '../../runtime/errors/span.js';
import { toPythonText } from '../../runtime/text.js';
import { reportingAt } from './exceptions.js';

export const FormatterType = Object.freeze({ Block: 0, Value: 1 } as const);
export type FormatterType = (typeof FormatterType)[keyof typeof FormatterType];

/** Extend it, and give the subclass to `registerFormatter`. */
export class Formatter {
  readonly #type: FormatterType;

  constructor(type: FormatterType) {
    this.#type = type;
  }

  /** A value formatter gets the value; a block formatter, the text of one item. */
  Format(text: unknown): unknown {
    return text;
  }

  IsBlockFormatter(): boolean {
    return this.#type === FormatterType.Block;
  }

  IsValueFormatter(): boolean {
    return this.#type === FormatterType.Value;
  }

  /** A returned string goes before the item. */
  OnBlockBegin(_isFirst: boolean): string | null | void {}

  /** A returned string goes after the item. */
  OnBlockEnd(_isLast: boolean): string | null | void {}
}

/** `value` is the text after `=` in the tag, if there is any. */
export type MakeFormatter = (value: string | undefined) => Formatter;

const registered = new Map<string, MakeFormatter>();

/** Makes a formatter usable in the templates that are first rendered from now on. */
export function registerFormatter(names: string | readonly string[], make: MakeFormatter): void {
  for (const name of [names].flat()) registered.set(name, make);
}

const origins = new WeakMap<ParsedFormatter, Formatter>();

export const registeredFormatters: UserFormatters = {
  names: () => registered.keys(),
  find({ name, args }) {
    const formatter = registered.get(name)?.(args[0]);
    if (!formatter) return undefined;
    const parsed = forParser(name, formatter);
    origins.set(parsed, formatter);
    return parsed;
  },
};

function forParser(name: string, formatter: Formatter): ParsedFormatter {
  if (!formatter.IsBlockFormatter()) {
    return {
      type: 'user',
      name,
      args: [],
      takes: 'value',
      apply: (value) => formatter.Format(value),
    };
  }
  return {
    type: 'hooks',
    begin: (isFirst) => toPythonText(formatter.OnBlockBegin(isFirst), NOWHERE),
    format: (text) => toPythonText(formatter.Format(text), NOWHERE),
    end: (isLast) => toPythonText(formatter.OnBlockEnd(isLast), NOWHERE),
  };
}

/** What the parser made of a formatter, as an object that programs can call. */
export function formatterOf(parsed: ParsedFormatter): Formatter {
  return (
    origins.get(parsed) ??
    (isBlockFormatter(parsed) ? new BuiltinBlock(hooksOf(parsed)) : new BuiltinValue(parsed))
  );
}

class BuiltinBlock extends Formatter {
  constructor(private readonly hooks: BlockHooks) {
    super(FormatterType.Block);
  }

  override Format(text: string): string {
    return this.hooks.format(text);
  }

  override OnBlockBegin(isFirst: boolean): string {
    return this.hooks.begin(isFirst);
  }

  override OnBlockEnd(isLast: boolean): string {
    return this.hooks.end(isLast);
  }
}

class BuiltinValue extends Formatter {
  constructor(private readonly parsed: ValueFormatter) {
    super(FormatterType.Value);
  }

  override Format(value: unknown): unknown {
    const { parsed } = this;
    if (parsed.type === 'default') return value ?? parsed.text;
    if (value == null || parsed.type !== 'builtin') return value;
    return reportingAt(null, () => applyBuiltin(parsed, value, toPythonText));
  }
}
