import type { Expression, Helper } from '../ir/expressions.js';
import type { FormatName } from '../ir/formats.js';
import type { Mention } from '../ir/mention.js';
import type { Body, Include, LateInclude } from '../ir/nodes.js';
import type { Delimiters } from '../runtime/lambdas.js';
import type { Source, Span } from '../runtime/errors/span.js';
import type { TemplateError } from '../runtime/errors/template-error.js';
import type { Filter } from '../runtime/user-filter.js';
import type { Library } from './shared/library.js';

export const escapeNames = ['html', 'xml', 'json', 'shell'] as const;

export type EscapeName = (typeof escapeNames)[number];

/** Escaping by place. Plain `auto` takes the format from the file's name. */
export type AutoEscape = 'auto' | `auto:${FormatName}`;

/** The escapes that a module can hold. */
export type NamedEscape = EscapeName | AutoEscape | false;

export type Escape = NamedEscape | ((text: string) => string);

/** Whether a tag is only to be marked, since its escape will be chosen once its place is known. */
export const isAuto = (escape: unknown): escape is AutoEscape =>
  typeof escape === 'string' && escape.startsWith('auto');

/** The options that change what a source means. */
export interface Reading {
  /** Absent for the dialect's default. */
  readonly escape: Escape | undefined;
  readonly strict: boolean;
  /** Whether `strict` also refuses a missing argument. */
  readonly requiresArguments?: boolean | undefined;
  /** Whether lines that hold only block tags are removed, in a dialect that leaves the choice. */
  readonly trim: boolean;
  /** Whether only the first line of an indented partial is indented, in a dialect that leaves the choice. */
  readonly preventIndent: boolean;
  /** For a source that does not start with the dialect's own delimiters. */
  readonly delimiters: Delimiters | undefined;
  readonly locale: string;
  readonly timeZone: string;
  /** The shared filters. By default, the basic ones. */
  readonly library?: Library | undefined;
  /** Wraps each filter of the library, for data whose text needs reading first. No module can hold the result. */
  readonly adapt?: ((name: string, filter: Helper) => Helper) | undefined;
}

/** Stands for a user's function. Its rest parameter says that the real one may read every argument. */
export function notLoaded(...args: unknown[]): never {
  throw new Error(
    `only the name of this function is known, so it cannot take ${args.length} arguments`,
  );
}

/** What a parser may ask of the engine. */
export interface ParseContext extends Reading {
  /** Whether this source may be included with a margin, so that its line starts matter. */
  readonly isPart: boolean;
  filter(name: string): Filter | undefined;
  filterNames(): readonly string[];
  helper(name: string): object | undefined;
  helperNames(): readonly string[];
  include(name: string, at: Span): Include['target'];
  includeLate(at: Span): LateInclude['among'];
  /** Takes the text of each comment, which may declare the type of the data. */
  readonly comment?: ((content: Span) => void) | undefined;
  /**
   * For editors: takes each stretch that ends in an expression's name or path. The first is
   * where it is read; others, such as a close tag, repeat it.
   */
  readonly spell?: ((expression: Expression, at: Span) => void) | undefined;
  /** Throws, unless all errors are being collected: then the parser carries on. */
  report(error: TemplateError): void;
  /** The warning is made only if someone is listening. */
  warn(make: () => TemplateError): void;
}

export interface Dialect {
  parse(source: Source, context: ParseContext): Body;
  /** How the dialect reads a key, which tells the commands how to shape data for it. */
  readonly keys: 'dotted' | 'flat' | 'anyCase';
  /** Whether it escapes HTML unless it is told otherwise. */
  readonly escapesHtml?: boolean;
  /** Whether a name that the current item lacks is looked for in the scopes around it. */
  readonly searchesOutwards?: boolean;
  /** Advice on a tag's name, if it is legal but was probably written for another language. */
  adviseOnName?(name: string): string | undefined;
  /** For editors. It throws where `parse` would. */
  mentions?(source: Source): Mention[];
  /** Warnings of tags that will print nothing, where that is seldom meant. */
  findGaps?(source: Source, data: unknown): TemplateError[];
  /** Plain text that was probably meant as a tag. */
  readonly slip?: { readonly pattern: RegExp; readonly advice: string };
}
