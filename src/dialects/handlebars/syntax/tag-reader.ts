import { invalidTag, tooLarge } from '../../../runtime/errors/catalogue.js';
import type { Source, Span } from '../../../runtime/errors/span.js';
import { MOST_NESTED_BLOCKS, MOST_STEPS_IN_A_PATH } from '../../bounds.js';
import type { ParseContext } from '../../dialect.js';
import { tokensOf, type Token, type TokenKind } from './tokens.js';
import { about, type Arguments, type Literal, type Pair, type Path, type Value } from './tree.js';

const NONE: readonly never[] = [];

const keywords: Readonly<Record<string, Pick<Literal, 'type' | 'original'>>> = {
  true: { type: 'BooleanLiteral', original: true },
  false: { type: 'BooleanLiteral', original: false },
  null: { type: 'NullLiteral', original: null },
  undefined: { type: 'UndefinedLiteral', original: undefined },
};

const withoutBrackets = (name: string): string =>
  name.startsWith('[') && /^\[.*]$/.test(name) ? name.slice(1, -1) : name;

/** A path of one plain name. Most are, and a template may have a million. */
class Name implements Path {
  constructor(
    readonly original: string,
    readonly start: number,
    readonly end: number,
  ) {}

  get type(): 'PathExpression' {
    return 'PathExpression';
  }

  get data(): boolean {
    return false;
  }

  get depth(): number {
    return 0;
  }

  get parts(): string[] {
    return [this.original];
  }
}

/** Reads what stands between one tag's braces. */
export class TagReader {
  readonly span: Span;
  readonly #tokens: readonly Token[];
  #next = 0;
  #nesting = 0;

  constructor(
    source: Source,
    start: number,
    contentStart: number,
    private readonly intern: (text: string) => string,
    context?: Pick<ParseContext, 'report'>,
  ) {
    this.#tokens = tokensOf(source, start, contentStart, context);
    this.span = [source, start, this.#tokens.at(-1)!.end];
  }

  /** What a tag or a subexpression starts with. */
  name(): Path | Literal {
    const { kind, text, start, end } = this.#peek();
    if (kind === 'name' || kind === '@') return this.#path();
    if (kind !== 'string' && kind !== 'number' && kind !== 'keyword')
      throw this.#unexpected('a name');
    this.#next++;
    if (kind === 'keyword') return { ...keywords[text]!, start, end };
    return kind === 'string'
      ? { type: 'StringLiteral', original: text, start, end }
      : { type: 'NumberLiteral', original: Number(text), start, end };
  }

  value(): Value {
    const open = this.#take('(');
    if (!open) return this.name();
    if (++this.#nesting > MOST_NESTED_BLOCKS)
      throw tooLarge(this.span, 'nested calls', MOST_NESTED_BLOCKS);
    const path = this.name();
    const { params, pairs } = this.arguments();
    this.#nesting--;
    return {
      type: 'SubExpression',
      path,
      params,
      pairs,
      start: open.start,
      end: this.#expect(')', '")"').end,
    };
  }

  arguments(): Arguments {
    const params: Value[] = [];
    const pairs: Pair[] = [];
    while (!this.#isAtPair() && /^(name|string|number|keyword|@|\()$/.test(this.#peek().kind))
      params.push(this.value());
    while (this.#isAtPair()) {
      const { text, start } = this.#peek();
      this.#next += 2;
      const value = this.value();
      pairs.push({ key: withoutBrackets(text), value, start, end: value.end });
    }
    return { params: params.length > 0 ? params : NONE, pairs: pairs.length > 0 ? pairs : NONE };
  }

  blockParameters(): string[] | undefined {
    if (!this.#take('as')) return undefined;
    const names = [this.#expect('name', 'a name').text];
    while (!this.#take('|')) names.push(this.#expect('name', 'a name or "|"').text);
    return names;
  }

  /** Checks that the tag ends here, with so many braces. Tells whether a `~` is among them. */
  close(braces: number): boolean {
    const wanted = '}'.repeat(braces);
    const { text } = this.#expect('close', `"${wanted}"`);
    if (text.replace('~', '') === wanted) return text.includes('~');
    const advice =
      text.length > braces ? ' To print a brace after it, part the two with "~}} }".' : '';
    throw invalidTag(this.span, `it must end with "${wanted}".${advice}`);
  }

  #path(): Path {
    const { start } = this.#peek();
    const data = this.#take('@') !== undefined;
    const parts: string[] = [];
    let original = data ? '@' : '';
    let depth = 0;
    for (let steps = 1; ; steps++) {
      const { text, end } = this.#expect(
        'name',
        'a name. A number after a dot needs brackets, as in list.[0]',
      );
      const part = withoutBrackets(text);
      original += part;
      if (text !== '..' && text !== '.' && text !== 'this') parts.push(part);
      else if (parts.length > 0) {
        const error = invalidTag(this.span, `"${text}" can stand only at the start of a path`);
        throw about(error, { kind: 'path', subjects: [original], start, end });
      }
      if (text === '..') depth++;
      if (steps > MOST_STEPS_IN_A_PATH)
        throw tooLarge(this.span, 'steps in a path', MOST_STEPS_IN_A_PATH);
      const separator = this.#take('separator');
      if (!separator && parts[0] === original) return new Name(this.intern(original), start, end);
      if (!separator) return { type: 'PathExpression', data, depth, parts, original, start, end };
      original += separator.text;
    }
  }

  #peek(): Token {
    return this.#tokens[this.#next]!;
  }

  #isAtPair(): boolean {
    return this.#peek().kind === 'name' && this.#tokens[this.#next + 1]!.kind === '=';
  }

  #take(kind: TokenKind): Token | undefined {
    return this.#peek().kind === kind ? this.#tokens[this.#next++] : undefined;
  }

  #expect(kind: TokenKind, wanted: string): Token {
    const token = this.#take(kind);
    if (!token) throw this.#unexpected(wanted);
    return token;
  }

  #unexpected(wanted: string): Error {
    const { text, kind } = this.#peek();
    const advice = kind === '|' ? '. Call a helper as {{helper value}}.' : '';
    return invalidTag(this.span, `found "${text.slice(0, 40)}" in place of ${wanted}${advice}`);
  }
}
