import type { Escape } from '../../dialects/dialect.js';
import type { DialectName } from '../../dialects/index.js';
import type { Limits } from '../../ir/program.js';
import type { Bytes, ByteStream } from '../../runtime/host-types.js';
import type { RenderOptions } from '../../runtime/locale.js';
import type { Filter } from '../../runtime/user-filter.js';
import type { WaitOptions } from '../../runtime/wait/outputs.js';
import type { Awaitable } from './awaitable.js';

/** An included template that has a file name of its own, for errors and for its own includes. */
export interface PartialFile {
  readonly source: string;
  readonly filename: string;
}

export interface PartialLoader {
  /** `from` is the including template's file name. A plain string must not depend on it. */
  (name: string, from: string): string | PartialFile | null | undefined;
  /** The names that it knows, for suggestions and for precompiling dynamic names. */
  readonly names?: (from: string) => readonly string[];
}

export type Partials = Readonly<Record<string, string | undefined>> | PartialLoader;

export type Filters = Readonly<Record<string, Filter>>;

// A method's parameters are bivariant, so a helper may declare the types that it expects.
interface HelperSignature {
  call(...args: unknown[]): unknown;
}

/** A Handlebars helper. It gets the context as `this`, the tag's arguments, and then `HelperOptions`. */
export type Helper = HelperSignature['call'];

export type Helpers = Readonly<Record<string, Helper>>;

/** The options that change what a source means. */
export interface LanguageOptions {
  /** Makes a missing name or partial, or printing a plain object, an error. `'all'` adds missing arguments. */
  readonly strict?: boolean | 'all' | undefined;
  /** For Lina: a line that holds only block tags leaves nothing. */
  readonly trim?: boolean | undefined;
  /** For Handlebars: only the first line of an indented partial is indented, as `<pre>` needs. */
  readonly preventIndent?: boolean | undefined;
  /** For `async` and `stream`: each tag waits for those before it, as helpers with side effects need. */
  readonly sequential?: boolean | undefined;
  /** For Mustache: what each template starts with, as in `'<% %>'`. */
  readonly delimiters?: string | readonly [open: string, close: string] | undefined;
  /** For the filters `number`, `currency`, `date` and `list`. By default `en-US`. */
  readonly locale?: string | undefined;
  /** For the filter `date`. By default `UTC`. */
  readonly timeZone?: string | undefined;
}

export interface Options extends LanguageOptions {
  /** Needed unless `filename` ends in a dialect's name. */
  readonly dialect?: DialectName | undefined;
  /** For errors and source maps. */
  readonly filename?: string | undefined;
  /** The templates that can be included, by name. */
  readonly partials?: Partials | undefined;
  /** Added to the dialect's own. */
  readonly filters?: Filters | undefined;
  /** For Handlebars. They win over the built-in ones. */
  readonly helpers?: Helpers | undefined;
  /** `'auto'` escapes each value for its place. By default only Mustache and Handlebars escape, for HTML text. */
  readonly escape?: Escape | undefined;
  /** By default, the fastest that the host allows. */
  readonly backend?: 'compiler' | 'interpreter' | undefined;
  readonly limits?: Limits | undefined;
  /** Renders only this inline partial or block, with the data as its context. */
  readonly fragment?: string | undefined;
}

/** Data in, text out. `items.map(render)` passes an index in place of the options. */
export type Render<Data = unknown> = undefined extends Data
  ? (data?: Data, options?: RenderOptions | number) => string
  : (data: Data, options?: RenderOptions | number) => string;

/** What `compile` gives. The bytes are the UTF-8 of its text, and the caller's to keep. */
export type Template<Data = unknown> = Render<Data> & {
  /** In Node, the result is a Buffer. */
  readonly bytes: (...data: Parameters<Render<Data>>) => Bytes;
  /** Hands on chunks while it renders, so that its memory does not grow with the output. */
  readonly write: (data: Data, onChunk: (chunk: Bytes) => void, options?: RenderOptions) => void;
  /** Waits for each Promise and async iterable that the render reaches. */
  readonly async: (...data: WaitingArguments<Data>) => Promise<string>;
  /** The same as a stream of UTF-8, which goes at its reader's pace. */
  readonly stream: (...data: WaitingArguments<Data>) => ByteStream;
};

type WaitingArguments<Data> = undefined extends Data
  ? [data?: Awaitable<Data>, options?: WaitOptions]
  : [data: Awaitable<Data>, options?: WaitOptions];
