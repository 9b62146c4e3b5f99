// What a POSIX shell, or Bash, knows at some point in a script.
import { FIRST_COMMAND, type Command } from './command.js';

export type Context =
  /** Commands: those of a subshell or an array's items, and those of a substitution. */
  | '('
  | '$('
  | '"'
  | "'"
  | "$'"
  | '`'
  /** A parameter: before its name, after that, in its default, in a pattern, and in an offset. */
  | '${'
  | '${a'
  | '${:-'
  | '${%'
  | '${:'
  /** Single quotes in a default within double quotes. They are text, but Bash pairs them. */
  | '"\''
  /** Arithmetic, and a subscript. */
  | '(('
  | '['
  | '#'
  /** The word that will end a here-document. */
  | '<<'
  | 'document'
  /** Shells may differ on what follows. */
  | 'unknown';

export interface HereDocument {
  readonly end: string;
  readonly isQuoted: boolean;
  readonly stripsTabs: boolean;
}

export interface Shell {
  /** What is open, outermost first. */
  readonly contexts: readonly Context[];
  /** The last characters, where their meaning depends on the next. `$a` stands for any variable. */
  readonly pending: string;
  readonly command: Command;
  /** The command around each open `(` and `$(`. */
  readonly outer: readonly Command[];
  /** Those whose text is still to come. The first may have begun. */
  readonly documents: readonly HereDocument[];
  /** In a here-document, the line so far, as long as it may be the one that ends it. */
  readonly line: string | undefined;
}

export const START: Shell = {
  contexts: [],
  pending: '',
  command: FIRST_COMMAND,
  outer: [],
  documents: [],
  line: undefined,
};

export const UNKNOWN: Shell = { ...START, contexts: ['unknown'] };

export const MOST_CONTEXTS = 40;

export const holdsCommands = (context: Context): boolean => context === '(' || context === '$(';

export const contextOf = ({ contexts }: Shell): Context => contexts.at(-1) ?? '(';

/** What is open within the innermost command. */
export const openInCommand = ({ contexts }: Shell): readonly Context[] =>
  contexts.slice(contexts.findLastIndex(holdsCommands) + 1);

export const isInDocument = ({ contexts }: Shell): boolean => contexts.includes('document');

/** Whether double quotes or a here-document are open, with no command within them. */
export const isInQuotedText = (shell: Shell): boolean =>
  openInCommand(shell).some((context) => context === '"' || context === 'document');

export const withPending = (shell: Shell, pending: string): Shell => ({ ...shell, pending });

export const open = (shell: Shell, ...contexts: Context[]): Shell =>
  shell.contexts.length >= MOST_CONTEXTS
    ? UNKNOWN
    : { ...shell, contexts: [...shell.contexts, ...contexts], pending: '' };

export const close = (shell: Shell): Shell => ({
  ...shell,
  contexts: shell.contexts.slice(0, -1),
  pending: '',
});

export const replace = (shell: Shell, context: Context): Shell => open(close(shell), context);

/** A second `(` at once would make it arithmetic. */
export const openCommands = (shell: Shell, context: '(' | '$(', first = FIRST_COMMAND): Shell =>
  withPending(
    open({ ...shell, command: first, outer: [...shell.outer, shell.command] }, context),
    '(',
  );

export const closeCommands = (shell: Shell): Shell => ({
  ...close(shell),
  command: shell.outer.at(-1) ?? FIRST_COMMAND,
  outer: shell.outer.slice(0, -1),
});
