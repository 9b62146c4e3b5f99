// As much of a POSIX shell's grammar, and of Bash's, as tells how a word is quoted.
import type { Hindsight } from '../../format.js';
import {
  afterCommand,
  afterRedirection,
  afterWord,
  atBracket,
  isName,
  withCharacter,
} from './command.js';
import { startEndWord, stepInDocument, stepInEndWord } from './here-document.js';
import { stepInName, stepInOperand } from './parameter.js';
import {
  close,
  closeCommands,
  contextOf,
  holdsCommands,
  isInDocument,
  isInQuotedText,
  open,
  openCommands,
  openInCommand,
  replace,
  UNKNOWN,
  withPending,
  type Shell,
} from './state.js';

/** Adds a character to the command's word, unless it is within an expansion or a here-document. */
function spelling(shell: Shell, character: string, hindsight: Hindsight): Shell {
  const isOfWord = openInCommand(shell).every((each) => each === '"' || each === "'");
  return isOfWord
    ? { ...shell, command: withCharacter(shell.command, character, hindsight) }
    : shell;
}

/** What is common to all places where `$`, a backtick and a backslash have their meanings. */
function stepInExpansion(shell: Shell, character: string, hindsight: Hindsight): Shell | undefined {
  const { pending } = shell;
  const spelt = (text: string): Shell => spelling(shell, text, hindsight);
  if (pending === '\\')
    return withPending(character === '\n' ? shell : spelt('\\' + character), '');
  if (pending === '$') {
    if (character === '(') return openCommands(shell, '$(');
    if (character === '{' || character === '[') return open(shell, character === '{' ? '${' : '((');
    if (character === "'" && !isInQuotedText(shell)) return open(shell, "$'");
    if (/[\d$#?!*@-]/.test(character)) return withPending(shell, '');
  }
  if (pending.startsWith('$') && /\w/.test(character)) return withPending(shell, '$a');
  if (character === '$') return withPending(spelt('$'), character);
  if (character === '\\') return withPending(shell, character);
  return character === '`' ? open(spelt('$'), '`') : undefined;
}

function stepOverBracket(shell: Shell, character: string, hindsight: Hindsight): Shell {
  const { pending, command } = shell;
  const ended = afterWord(command, hindsight);
  if (pending + character === '((') return open(closeCommands(shell), '((', '((');
  if (character === '(' && /^[<>]$/.test(pending))
    return openCommands(spelling(shell, '$', hindsight), '$(');
  // Within `[[ … ]]`, brackets only group.
  if (ended.role === '[[') return { ...shell, pending: '', command: ended };
  if (character === '(') {
    const [outer, inner] = atBracket(command, hindsight);
    return openCommands({ ...shell, command: outer }, '(', inner);
  }
  return ended.openCases > 0
    ? { ...shell, pending: '', command: afterCommand(ended) }
    : closeCommands(shell);
}

function stepOverOperator(shell: Shell, character: string, hindsight: Hindsight): Shell {
  const { pending, command, documents } = shell;
  const operator = pending + character;
  if (pending === '>&' && /[ \t]/.test(character)) return shell;
  if (/[<>]/.test(character) || /^([<>]&|>\|)$/.test(operator)) {
    const left = /^(<<|>&)$/.test(operator)
      ? operator
      : /^<<<$|[&|]$/.test(operator)
        ? ''
        : character;
    return { ...shell, pending: left, command: afterRedirection(command, hindsight) };
  }
  const ended = afterWord(command, hindsight);
  const spansLines =
    ended.role === '[[' ||
    (ended.role === 'items' && contextOf(shell) === '(' && shell.outer.at(-1)?.word);
  const goesOn = /[ \t]/.test(character) || spansLines;
  const next = { ...shell, pending: '', command: goesOn ? ended : afterCommand(ended) };
  return character === '\n' && documents.length > 0 && !isInDocument(shell)
    ? { ...open(next, 'document'), line: '' }
    : next;
}

function stepAmongCommands(shell: Shell, character: string, hindsight: Hindsight): Shell {
  const { word, role } = shell.command;
  if (/[()]/.test(character)) return stepOverBracket(shell, character, hindsight);
  if (/[ \t\n;|&<>]/.test(character)) return stepOverOperator(shell, character, hindsight);
  if (character === '#' && word === '') return open(shell, '#');
  const isSubscript = word === '' ? role === 'items' : isName(word);
  if (character === '[' && isSubscript) return open(shell, '[');
  const next = withPending(spelling(shell, character, hindsight), '');
  return character === '"' || character === "'" ? open(next, character) : next;
}

function stepInBrackets(shell: Shell, character: string, hindsight: Hindsight): Shell {
  if (contextOf(shell) === '((') {
    if (/[([]/.test(character)) return open(shell, '((');
    return /[)\]]/.test(character) ? close(shell) : withPending(shell, '');
  }
  if (character === ']') return spelling(close(shell), '[]', hindsight);
  if (/["'[]/.test(character)) return open(shell, character as '"' | "'" | '[');
  return character === '\n' ? UNKNOWN : withPending(shell, '');
}

function stepInContext(shell: Shell, character: string, hindsight: Hindsight): Shell {
  const { pending, documents } = shell;
  const context = contextOf(shell);
  const again = (next: Shell, each: string): Shell => stepInContext(next, each, hindsight);
  const inQuotes = (): Shell => {
    const next = spelling(shell, character, hindsight);
    return character === context ? close(next) : withPending(next, '');
  };
  switch (context) {
    case 'unknown':
      return shell;
    case '#':
      return character === '\n' ? again(close(shell), character) : shell;
    case "'":
      return inQuotes();
    case "$'":
    case '`':
      // A shell without `$'…'` takes that quote for the end.
      if (pending === '\\') return context + character === "$''" ? UNKNOWN : withPending(shell, '');
      return character === context.at(-1)
        ? close(shell)
        : withPending(shell, character === '\\' ? character : '');
    case '<<':
      return stepInEndWord(shell, character, again);
    case '${':
    case '${a':
      return pending === ':' && !/[-=+?]/.test(character)
        ? again(replace(shell, '${:'), character)
        : stepInName(shell, character);
    default:
  }
  if (context === 'document' && documents[0]!.isQuoted) return shell;
  if (pending === '<<' && character !== '<') return startEndWord(shell, character, again);
  const expanded = stepInExpansion(shell, character, hindsight);
  if (expanded) return expanded;
  if (holdsCommands(context)) return stepAmongCommands(shell, character, hindsight);
  if (context === '"') return inQuotes();
  if (context === '((' || context === '[') return stepInBrackets(shell, character, hindsight);
  return context === 'document' ? withPending(shell, '') : stepInOperand(shell, character);
}

export function step(shell: Shell, character: string, hindsight: Hindsight): Shell {
  const inContext = (next: Shell, each: string): Shell => stepInContext(next, each, hindsight);
  return isInDocument(shell)
    ? stepInDocument(shell, character, inContext)
    : inContext(shell, character);
}
