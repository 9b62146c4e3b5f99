// Where a here-document begins and ends.
import {
  close,
  holdsCommands,
  isInDocument,
  MOST_CONTEXTS,
  open,
  UNKNOWN,
  type HereDocument,
  type Shell,
} from './state.js';

type Step = (shell: Shell, character: string) => Shell;

const LONGEST_END = 200;

/** At the first character after `<<`. */
export function startEndWord(shell: Shell, character: string, step: Step): Shell {
  if (isInDocument(shell) || shell.documents.length >= MOST_CONTEXTS) return UNKNOWN;
  const document = { end: '', isQuoted: false, stripsTabs: character === '-' };
  const command = { ...shell.command, operand: undefined };
  const next = open({ ...shell, command, documents: [...shell.documents, document] }, '<<');
  return character === '-' ? next : step(next, character);
}

/** Here `pending` is the open quote, or a backslash. */
export function stepInEndWord(shell: Shell, character: string, step: Step): Shell {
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
    return document.end.length > LONGEST_END
      ? UNKNOWN
      : next({ end: document.end + character }, pending === '\\' ? '' : pending);
  return document.end === '' && !document.isQuoted ? shell : step(close(shell), character);
}

/** Within `$(…)`, Bash also ends a here-document at a line that starts with its word and holds a `)`. */
export const isInSubstitution = ({ contexts }: Shell): boolean =>
  contexts.slice(0, contexts.indexOf('document')).includes('$(');

/** It ends whatever is open within it. */
function afterDocument({ contexts, command, outer, documents }: Shell): Shell {
  const left = contexts.slice(0, contexts.indexOf('document'));
  const depth = left.filter(holdsCommands).length;
  return {
    contexts: left,
    pending: '',
    command: outer[depth] ?? command,
    outer: outer.slice(0, depth),
    documents: documents.slice(1),
    line: undefined,
  };
}

export function stepInDocument(shell: Shell, character: string, step: Step): Shell {
  const { documents, line, pending } = shell;
  const { end, stripsTabs } = documents[0]!;
  const stripped = (text: string): string => (stripsTabs ? text.replace(/^\t+/, '') : text);
  const runsPastEnd = (text: string): boolean =>
    isInSubstitution(shell) && stripped(text).startsWith(end);
  const isEnd = line !== undefined && stripped(line) === end;
  if (character === '\n' && pending !== '\\')
    return isEnd ? step(afterDocument(shell), character) : { ...step(shell, character), line: '' };
  if (character === ')' && line !== undefined && runsPastEnd(line))
    return isEnd ? step(afterDocument(shell), character) : UNKNOWN;
  const next = step(shell, character);
  // A backslash and a newline join two lines.
  if (line === undefined || character === '\n' || next.pending === '\\') return next;
  if (!isEnd && runsPastEnd(line)) return next;
  const longer = line + character;
  const mayEnd =
    pending !== '\\' && (/^[ \t]{0,200}$/.test(longer) || end.startsWith(stripped(longer)));
  return { ...next, line: mayEnd || runsPastEnd(longer) ? longer : undefined };
}
