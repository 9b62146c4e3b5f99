// Handlebars' documented syntax tree, with offsets in place of lines and columns.

export interface Located {
  readonly start: number;
  readonly end: number;
}

/** Whether a tag has a `~` at each of its ends. */
export interface Strip {
  readonly open: boolean;
  readonly close: boolean;
}

export interface Path extends Located {
  readonly type: 'PathExpression';
  readonly data: boolean;
  readonly depth: number;
  readonly parts: readonly string[];
  readonly original: string;
}

export interface Literal extends Located {
  readonly type: `${'String' | 'Number' | 'Boolean' | 'Null' | 'Undefined'}Literal`;
  readonly original: string | number | boolean | null | undefined;
}

export interface Pair extends Located {
  readonly key: string;
  readonly value: Value;
}

export interface Arguments {
  readonly params: readonly Value[];
  readonly pairs: readonly Pair[];
}

export interface Invocation extends Arguments, Located {
  readonly path: Path | Literal;
}

export interface SubExpression extends Invocation {
  readonly type: 'SubExpression';
}

export type Value = Path | Literal | SubExpression;

export interface Content extends Located {
  readonly type: 'ContentStatement';
  readonly original: string;
  value: string;
  /** Whether whitespace went from the side that follows a tag, and from the side before one. */
  rightStripped?: boolean;
  leftStripped?: boolean;
}

export interface Comment extends Located {
  readonly type: 'CommentStatement';
  readonly value: string;
  readonly strip: Strip;
}

export interface Mustache extends Invocation {
  readonly type: 'MustacheStatement' | 'Decorator';
  readonly escaped: boolean;
  readonly strip: Strip;
}

export interface Block extends Invocation {
  readonly type: 'BlockStatement' | 'DecoratorBlock';
  readonly openEnd: number;
  end: number;
  program: Program | undefined;
  inverse: Program | undefined;
  /** A raw block's are empty. */
  readonly openStrip: Partial<Strip>;
  inverseStrip: Partial<Strip> | undefined;
  closeStrip: Partial<Strip> | undefined;
}

export interface PartialTag extends Arguments, Located {
  readonly type: 'PartialStatement';
  readonly name: Value;
  readonly strip: Strip;
  indent: string;
}

export interface PartialBlock extends Arguments, Located {
  readonly type: 'PartialBlockStatement';
  readonly name: Value;
  readonly openEnd: number;
  end: number;
  readonly program: Program;
  readonly openStrip: Strip;
  closeStrip: Partial<Strip> | undefined;
}

export type Statement = Content | Comment | Mustache | Block | PartialTag | PartialBlock;

export interface Program {
  readonly body: Statement[];
  readonly blockParams?: readonly string[] | undefined;
  /** Whether it is an `else` that opens a block of its own, which is all of its body. */
  readonly chained?: boolean;
}

/** What a syntax error is about, beyond its tag. */
export interface SyntaxFault extends Located {
  readonly kind: 'path' | 'contexts' | 'mismatch';
  readonly subjects: readonly (string | number)[];
}

export const about = <Fault extends Error>(error: Fault, fault: SyntaxFault): Fault =>
  Object.defineProperty(error, 'fault', { value: fault });
