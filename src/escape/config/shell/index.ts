// A value in a shell script.
import { SPAN, type Expression } from '../../../ir/expressions.js';
import { shellWord } from '../../../runtime/filters/quote.js';
import {
  afterTilde,
  descriptorOrWord,
  documentLines,
  inertText,
  plainDefault,
  plainPattern,
  rangeEnd,
  shellInteger,
  shellName,
  shellText,
  spacedInteger,
  untabbed,
} from '../../../runtime/places/shell.js';
import { Refusal, type BlockText, type Printing, type ValueSite } from '../../format.js';
import { escaped } from '../../value.js';
import {
  AFTER_BACKSLASH,
  inLineComment,
  sparingWritten,
  textWithLines,
  unless,
  type Lexer,
} from '../lexer.js';
import { assignedIn, repeated, unquoted, withValue } from './command.js';
import { demandAt, demands, type Demand } from './demands.js';
import { isInSubstitution } from './here-document.js';
import { step } from './lexer.js';
import {
  contextOf,
  holdsCommands,
  isInDocument,
  isInQuotedText,
  openInCommand,
  replace,
  START,
  UNKNOWN,
  type Context,
  type Shell,
} from './state.js';

const NAMES_A_VARIABLE = "a value cannot be a variable's name.";

const refusals: Partial<Record<Context, string>> = {
  '`': 'quoting within backticks is not reliable. Write $(…) instead.',
  "$'": "shells differ on what $'…' means. Use plain quotes.",
  '${': NAMES_A_VARIABLE,
  '${a': NAMES_A_VARIABLE,
  '"\'':
    'within "${…}", single quotes are text, and shells differ on where they end. Leave them out.',
  '<<': 'a value cannot be the word that ends a here-document.',
  unknown:
    'shells may read the script before this tag in different ways. Set a variable to the value at the top of the script, and use that.',
};

/** After `${name:`, a value is an offset. */
const atValue = (shell: Shell): Shell => (shell.pending === ':' ? replace(shell, '${:') : shell);

function refusalAt(shell: Shell): string | undefined {
  const { pending } = shell;
  const context = contextOf(shell);
  if (pending === '\\') return refusals[context] ?? AFTER_BACKSLASH;
  if (pending === '$' || (pending === '$a' && context === 'document'))
    return 'this value would be read as the name of a variable. Write \\$ for a dollar sign, or ${NAME} for a variable.';
  return refusals[pending === '<<' ? pending : context];
}

function quoted(shell: Shell, text: Expression, tag: ValueSite): Expression {
  const context = contextOf(shell);
  if (context === 'document')
    return escaped(shellText, text, shell.documents[0]!.isQuoted ? '' : 'document', SPAN);
  if (context === "'") return escaped(shellText, text, context, SPAN);
  if (context === '"')
    return escaped(shellText, text, shell.pending === '$a' ? 'afterName' : context, SPAN);
  if (isInQuotedText(shell)) return escaped(shellText, text, 'nested', SPAN);
  return tag.value.quotedFor === 'shell'
    ? text
    : sparingWritten(tag, escaped(shellWord, text, SPAN));
}

const bareEscapers = {
  number: shellInteger,
  name: shellName,
  range: rangeEnd,
  pattern: plainPattern,
  default: plainDefault,
  home: afterTilde,
  descriptor: descriptorOrWord,
};

function textIn(shell: Shell, tag: ValueSite, demand: Demand | undefined): Expression {
  const stripsTabs = isInDocument(shell) && shell.documents[0]!.stripsTabs;
  const text = stripsTabs
    ? escaped(untabbed, textWithLines(tag), shell.line?.trim() === '', SPAN)
    : textWithLines(tag);
  if (demand === undefined) return quoted(shell, text, tag);
  if (demand === 'inert') return quoted(shell, escaped(inertText, text, SPAN), tag);
  if (contextOf(shell) === '((' || contextOf(shell) === '${:')
    return sparingWritten(tag, escaped(spacedInteger, text, SPAN));
  const isFirst = unquoted(shell.command.word) === '';
  const mayBeEmpty = !isFirst || /^[a-z_]/i.test(tag.next ?? '');
  const settings = demand === 'name' ? [isFirst, mayBeEmpty] : [];
  return sparingWritten(tag, escaped(bareEscapers[demand], text, ...settings, SPAN));
}

function afterValue(shell: Shell, tag?: string): Shell {
  const isOfWord = !openInCommand(shell).some((each) => each === 'document' || each === '[');
  const command = isOfWord ? withValue(shell.command, tag) : shell.command;
  return { ...shell, pending: '', command, line: undefined };
}

function print(given: Shell, tag: ValueSite): Printing<Shell> {
  const shell = atValue(given);
  if (contextOf(shell) === '#') return inLineComment({ ...shell, line: undefined }, tag);
  const refusal = refusalAt(shell);
  if (refusal) throw new Refusal(refusal);
  const demand = demandAt(shell, tag);
  // The escape for the start of a line, or for after a variable, is right without those too.
  const needs =
    +(shell.line?.trim() === '') +
    2 * +(shell.pending === '$a') +
    4 * (demands.indexOf(demand!) + 1);
  const place = JSON.stringify([
    shell.contexts.filter((each) => !holdsCommands(each)),
    holdsCommands(contextOf(shell)),
    shell.documents,
  ]);
  return {
    text: textIn(shell, tag, demand),
    after: [afterValue(shell, tag.hindsight.here)],
    rank: [place, needs],
  };
}

/** Lines within a here-document. A block that ends with a newline is a layout's, and not a value. */
function areInnerLines(shell: Shell, { text, isLast }: BlockText): boolean {
  const { end, stripsTabs } = shell.documents[0]!;
  const mayEnd = text.split('\n').includes(end) || (isLast && text.endsWith('\n'));
  return contextOf(shell) === 'document' && !stripsTabs && !mayEnd;
}

function plainText(shell: Shell, written: BlockText): string | undefined {
  const { text } = written;
  const { pending, command, documents } = shell;
  const context = contextOf(shell);
  if (refusalAt(shell) || pending === '$a') return undefined;
  if (context === '#' || (isInDocument(shell) && !areInnerLines(shell, written)))
    return unless(/\n/, text);
  if (context === "'") return unless(/'/, text);
  if (context === 'document') return documents[0]!.isQuoted ? text : unless(/[$`\\]/, text);
  if (context === '"')
    return /^([^$`"\\]|\\[$`"\\])*$/.test(text) ? text.replace(/\\(.)/g, '$1') : undefined;
  const mayAssign = /^(start|declare)$/.test(command.role) && assignedIn(command) === undefined;
  return unless(mayAssign ? /[^\w%+,./:@-]/ : /[^\w%+,./:@=-]/, text);
}

export const shell: Lexer<Shell> = {
  start: START,
  step,
  print,
  afterRaw(at) {
    if (contextOf(at) === '<<' || at.pending === '<<') return UNKNOWN;
    if (contextOf(at) === '#') return at;
    return afterValue(contextOf(at) === '${' ? replace(at, '${a') : atValue(at));
  },
  plainText,
  repeat: (at) => ({ ...at, command: repeated(at.command) }),
  placeOf({ contexts }) {
    const context = contexts.findLast(
      (each) => !holdsCommands(each) && each !== '#' && each !== '<<' && each !== 'unknown',
    );
    return context === undefined
      ? 'commands'
      : context === 'document'
        ? 'a here-document'
        : context.startsWith('${')
          ? '${…}'
          : `${context}…`;
  },
  isPlain: ({ contexts, pending, command, documents }) =>
    contexts.length + documents.length === 0 &&
    pending + command.word === '' &&
    (command.role === 'start' || command.role === 'arguments'),
  isDeadEnd: (at) => ['`', "$'", '"\'', 'unknown'].includes(contextOf(at)),
  indentation: {
    outdent: (at, width) =>
      at.line?.trim() === '' ? { ...at, line: at.line.slice(0, -width) } : at,
  },
  // No line of a value may end its here-document, so each line that holds one is judged whole.
  kindOf: (at, text, index) =>
    isInDocument(at) && (text[index] !== '\n' || at.pending === '\\') ? 'line' : undefined,
  unitAt(at) {
    if (!isInDocument(at)) return undefined;
    const { end, isQuoted, stripsTabs } = at.documents[0]!;
    return {
      kind: 'line',
      advice:
        'a block cuts this line of a here-document, which must be judged whole. Put the whole line in each branch.',
      finish: (text) =>
        escaped(documentLines, text, end, isQuoted, stripsTabs, SPAN, isInSubstitution(at)),
    };
  },
};
