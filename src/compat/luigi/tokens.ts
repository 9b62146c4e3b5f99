import { scan } from '../../dialects/luigi/scan.js';
import { member, missing } from '../../runtime/data/member.js';
import { NOWHERE } from '../../runtime/errors/span.js';
import { toText } from '../../runtime/text.js';
import { UnknownKeyError } from './errors.js';
import { FILTERS, findFilter, unknownFilter, type FilterMap } from './filters.js';

export class RunContext {
  constructor(
    readonly args: unknown = {},
    readonly filters: FilterMap = FILTERS,
  ) {}
}

export abstract class Token {
  abstract run(context: RunContext): string;
}

export class LiteralToken extends Token {
  constructor(readonly val: string) {
    super();
  }

  run(): string {
    return this.val;
  }
}

export class TemplateFilter {
  constructor(
    readonly name: string,
    readonly args: readonly string[] = [],
  ) {}

  run(value: unknown, { args, filters }: RunContext = new RunContext()): unknown {
    const filter = findFilter(this.name, filters) ?? unknownFilter(this.name);
    return filter(value, [...this.args], args, undefined);
  }
}

export class FilterToken extends Token {
  constructor(
    readonly key: string,
    readonly filters: readonly TemplateFilter[] = [],
  ) {
    super();
  }

  run(context: RunContext): string {
    const value = member(context.args, this.key);
    if (value === missing) throw new UnknownKeyError(this.key);
    return toText(
      this.filters.reduce((input: unknown, filter) => filter.run(input, context), value),
      NOWHERE,
    );
  }
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  for (const { start, end, key, filters } of scan(text)) {
    if (start > position) tokens.push(new LiteralToken(text.slice(position, start)));
    tokens.push(
      new FilterToken(
        key,
        filters.map(({ name, args }) => new TemplateFilter(name, args)),
      ),
    );
    position = end;
  }
  if (position < text.length) tokens.push(new LiteralToken(text.slice(position)));
  return tokens;
}
