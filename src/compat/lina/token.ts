import { resolveFormatters } from '../../dialects/lina/formatters.js';
import { namedCharacter, readTag, type LinaTag } from '../../dialects/lina/tag.js';
import { resolveReading } from '../../engine/options/reading.js';
import { NOWHERE } from '../../runtime/errors/span.js';
import { reportingAt, type Position } from './exceptions.js';
import { formatterOf, registeredFormatters, type Formatter } from './formatter.js';

/** One tag, read by the parser's own grammar. */
export class Token {
  readonly #tag: LinaTag;
  readonly #formatters: Formatter[];

  constructor(
    textBetweenBraces: string,
    private readonly start: number,
    private readonly end: number,
    private readonly position: Position | null = null,
  ) {
    const tag = reportingAt(position, () => readTag(textBetweenBraces, NOWHERE));
    this.#tag = tag;
    this.#formatters = reportingAt(position, () =>
      resolveFormatters(tag, NOWHERE, registeredFormatters, resolveReading({})),
    ).map(formatterOf);
  }

  GetName(): string {
    return this.#tag.name;
  }

  GetStart(): number {
    return this.start;
  }

  GetEnd(): number {
    return this.end;
  }

  GetPosition(): Position | null {
    return this.position;
  }

  GetFormatters(): Formatter[] {
    return this.#formatters;
  }

  IsValue(): boolean {
    return this.#tag.kind === 'value';
  }

  IsBlockStart(): boolean {
    return this.#tag.kind === 'block';
  }

  IsNegatedBlockStart(): boolean {
    return this.#tag.kind === 'negated';
  }

  IsBlockClose(): boolean {
    return this.#tag.kind === 'close';
  }

  IsInclude(): boolean {
    return this.#tag.kind === 'include';
  }

  IsNamedCharacter(): boolean {
    return this.#tag.kind === 'character';
  }

  IsSelfReference(): boolean {
    return this.#tag.name.startsWith('.');
  }

  EvaluateNamedCharacterToken(position: Position | null = this.position): string {
    return reportingAt(position, () => namedCharacter(this.#tag.name, NOWHERE));
  }
}
