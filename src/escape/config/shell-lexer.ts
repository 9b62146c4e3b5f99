// As much of a POSIX shell's grammar, and of Bash's, as tells how a word is quoted.

/**
 * `(` holds commands. `${` is a parameter's name, `${:-` the word after it, and `${%` anything else
 * there. `((` and `[` hold arithmetic. `<<` is the word that will end a here-document.
 */
export type Context =
  | '('
  | '"'
  | "'"
  | "$'"
  | '`'
  | '${'
  | '${:-'
  | '${%'
  | '(('
  | '['
  | '#'
  | '<<'
  | 'document'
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
  /** Outside quotes, the word so far: `a` for any name but a start of `case`, and `-` for the rest. */
  readonly word: string;
  /** Those whose text is still to come. The first may have begun. */
  readonly documents: readonly HereDocument[];
  /** In a here-document, the line so far, as long as it may be the one that ends it. */
  readonly line: string | undefined;
}

export const START: Shell = { contexts: [], pending: '', word: '', documents: [], line: undefined };

const MOST_CONTEXTS = 40;

const UNKNOWN: Shell = { ...START, contexts: ['unknown'] };

export const isInDocument = ({ contexts }: Shell): boolean => contexts.includes('document');

/** Whether double quotes or a here-document are open, with no command within them. */
export function quotingOf({ contexts }: Shell): Context | undefined {
  const found = contexts.findLast(
    (context) => context === '"' || context === 'document' || context === '(',
  );
  return found === '(' ? undefined : found;
}

const withPending = (shell: Shell, pending: string): Shell => ({ ...shell, pending });

const open = (shell: Shell, ...contexts: Context[]): Shell =>
  shell.contexts.length >= MOST_CONTEXTS
    ? UNKNOWN
    : { ...shell, contexts: [...shell.contexts, ...contexts], pending: '', word: '' };

const close = (shell: Shell, word = '-'): Shell => ({
  ...shell,
  contexts: shell.contexts.slice(0, -1),
  pending: '',
  word,
});

const replace = (shell: Shell, context: Context): Shell => open(close(shell), context);

/** What is common to all places where `$`, a backtick and a backslash have their meanings. */
function stepInExpansion(shell: Shell, character: string): Shell | undefined {
  const { pending } = shell;
  if (pending === '\\')
    return { ...shell, pending: '', word: character === '\n' ? shell.word : '-' };
  if (pending === '$') {
    if (character === '(') return withPending(open(shell, '('), '(');
    if (character === '{' || character === '[') return open(shell, character === '{' ? '${' : '[');
    if (character === "'" && !quotingOf(shell)) return open(shell, "$'");
    if (/[\d$#?!*@-]/.test(character)) return withPending(shell, '');
  }
  if (pending.startsWith('$') && /\w/.test(character)) return withPending(shell, '$a');
  if (character === '$') return { ...shell, pending: '$', word: '-' };
  if (character === '\\') return withPending(shell, character);
  return character === '`' ? open(shell, '`') : undefined;
}

function stepAmongCommands(shell: Shell, character: string): Shell {
  const { contexts, pending, word, documents } = shell;
  const operator = pending + character;
  const between = { ...shell, pending: '', word: '' };
  // Its patterns end in a `)` that closes nothing, which matters where quotes are open around it.
  if (word === 'case' && /\s/.test(character) && contexts.some((each) => each !== '('))
    return UNKNOWN;
  if (pending === '<<' && character !== '<') {
    if (isInDocument(shell)) return UNKNOWN;
    const document = { end: '', isQuoted: false, stripsTabs: character === '-' };
    const next = open({ ...shell, documents: [...documents, document] }, '<<');
    return documents.length >= MOST_CONTEXTS
      ? UNKNOWN
      : character === '-'
        ? next
        : step(next, character);
  }
  if (character === '"' || character === "'") return open(shell, character);
  if (character === '#' && word === '') return open(shell, '#');
  if (character === '[' && /^\w/.test(word)) return open(shell, '[');
  if (operator === '((') return open(close(shell), '((', '((');
  if (character === '(') return withPending(open(shell, '('), '(');
  if (character === ')') return close(shell, contexts.length > 0 ? '-' : '');
  if (character === '\n' && documents.length > 0 && !isInDocument(shell))
    return { ...open(shell, 'document'), line: '' };
  if (pending === '>&' && /[ \t]/.test(character)) return shell;
  if (/[<>&]/.test(character))
    return withPending(
      between,
      /^(<<|>&)$/.test(operator) ? operator : operator === '<<<' ? '' : character,
    );
  if (/[ \t\n;|]/.test(character)) return between;
  const longer = word + character;
  return {
    ...between,
    word: 'case'.startsWith(longer) ? longer : /^[a-z_]\w*$/i.test(longer) ? 'a' : '-',
  };
}

/** Here `pending` is the open quote, or a backslash. */
function stepInEndWord(shell: Shell, character: string): Shell {
  const { pending, documents } = shell;
  const document = documents.at(-1)!;
  const next = (changes: Partial<HereDocument>, left: string): Shell => ({
    ...shell,
    pending: left,
    documents: [...documents.slice(0, -1), { ...document, ...changes }],
  });
  if (pending === '' && /["'\\]/.test(character)) return next({ isQuoted: true }, character);
  if (character === pending && pending !== '\\') return next({}, '');
  if (pending !== '' || !/[ \t\n;|&<>()]/.test(character))
    return document.end.length > 200
      ? UNKNOWN
      : next({ end: document.end + character }, pending === '\\' ? '' : pending);
  return document.end === '' && !document.isQuoted ? shell : step(close(shell, ''), character);
}

function stepInParameter(shell: Shell, character: string): Shell {
  const { contexts, pending, word } = shell;
  if (character === '}') return close(shell);
  if (contexts.at(-1) === '${') {
    if (/[-=+?]/.test(character) && word !== '') return replace(shell, '${:-');
    if (character === ':' && pending === '') return withPending(shell, ':');
    return /\w/.test(character) && pending === ''
      ? { ...shell, word: 'a' }
      : step(replace(shell, '${%'), character);
  }
  // Within double quotes, shells differ on whether a single quote counts here.
  if (character === "'") return quotingOf(shell) ? UNKNOWN : open(shell, character);
  return character === '"' ? open(shell, character) : withPending(shell, '');
}

function stepInContext(shell: Shell, character: string): Shell {
  const { contexts, pending, documents } = shell;
  const context = contexts.at(-1) ?? '(';
  switch (context) {
    case 'unknown':
      return shell;
    case '#':
      return character === '\n' ? stepInContext(close(shell, ''), character) : shell;
    case "'":
      return character === "'" ? close(shell) : shell;
    case "$'":
    case '`':
      // A shell without `$'…'` takes that quote for the end.
      if (pending === '\\') return context + character === "$''" ? UNKNOWN : withPending(shell, '');
      return character === context.at(-1)
        ? close(shell)
        : withPending(shell, character === '\\' ? character : '');
    case '<<':
      return stepInEndWord(shell, character);
    case '${':
      return stepInParameter(shell, character);
    default:
  }
  if (context === 'document' && documents[0]!.isQuoted) return shell;
  if (pending === '<<') return stepAmongCommands(shell, character);
  const expanded = stepInExpansion(shell, character);
  if (expanded) return expanded;
  if (context === '(') return stepAmongCommands(shell, character);
  if (context === '${:-' || context === '${%') return stepInParameter(shell, character);
  if (character === { '"': '"', '((': ')', '[': ']', document: '' }[context]) return close(shell);
  if (context === '[' && character === '\n') return UNKNOWN;
  return context === '((' && character === '(' ? open(shell, '((') : withPending(shell, '');
}

export function step(shell: Shell, character: string): Shell {
  if (!isInDocument(shell)) return stepInContext(shell, character);
  // A here-document ends at its line, whatever is open within it.
  const { contexts, documents, line, pending } = shell;
  const { end, stripsTabs } = documents[0]!;
  const stripped = (text: string): string => (stripsTabs ? text.replace(/^\t+/, '') : text);
  if (character === '\n' && pending !== '\\') {
    if (line === undefined || stripped(line) !== end)
      return { ...stepInContext(shell, character), line: '' };
    const after = {
      ...START,
      contexts: contexts.slice(0, contexts.indexOf('document')),
      documents: documents.slice(1),
    };
    return stepInContext(after, character);
  }
  const next = stepInContext(shell, character);
  // A backslash and a newline join two lines.
  if (line === undefined || character === '\n' || next.pending === '\\') return next;
  const longer = line + character;
  const mayEnd =
    pending !== '\\' && (/^[ \t]{0,200}$/.test(longer) || end.startsWith(stripped(longer)));
  return { ...next, line: mayEnd ? longer : undefined };
}
