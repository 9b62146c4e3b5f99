// A value in a shell script.
import { SPAN, type Expression } from '../../ir/expressions.js';
import { shellWord } from '../../runtime/filters/quote.js';
import { documentLines, shellInteger, shellText, untabbed } from '../../runtime/places/shell.js';
import { Refusal, type Printing, type Tag } from '../format.js';
import { escaped } from '../value.js';
import { AFTER_BACKSLASH, inLineComment, textWithLines, type Lexer } from './lexer.js';
import { isInDocument, quotingOf, START, step, type Shell } from './shell-lexer.js';

const refusals = {
  '`': 'quoting within backticks is not reliable. Write $(…) instead.',
  "$'": "shells differ on what $'…' means. Use plain quotes.",
  '${': "a value cannot be a variable's name.",
  '<<': 'a value cannot be the word that ends a here-document.',
  unknown:
    'shells may read the script before this tag in different ways. Set a variable to the value at the top of the script, and use that.',
};

function textIn(shell: Shell, tag: Tag): Expression {
  const { contexts, pending, documents } = shell;
  const context = contexts.at(-1) ?? '(';
  const stripsTabs = isInDocument(shell) && documents[0]!.stripsTabs;
  const startsLine = shell.line?.trim() === '';
  const text = stripsTabs
    ? escaped(untabbed, textWithLines(tag), startsLine, SPAN)
    : textWithLines(tag);
  if (Object.hasOwn(refusals, context))
    throw new Refusal(refusals[context as keyof typeof refusals]);
  if (pending === '\\') throw new Refusal(AFTER_BACKSLASH);
  if (pending === '<<') throw new Refusal(refusals[pending]);
  if (pending === '$' || (pending === '$a' && context === 'document'))
    throw new Refusal(
      'this value would be read as the name of a variable. Write \\$ for a dollar sign, or ${NAME} for a variable.',
    );

  // Bash evaluates what stands in these, even in quotes.
  const outer = contexts.slice(contexts.lastIndexOf('(') + 1);
  if (pending === '>&' || outer.some((each) => each === '((' || each === '[' || each === '${%'))
    return escaped(shellInteger, text, SPAN);
  if (context === 'document')
    return escaped(shellText, text, documents[0]!.isQuoted ? '' : 'document', SPAN);
  if (context === "'") return escaped(shellText, text, context, SPAN);
  if (outer.includes('${:-') && outer.includes('document'))
    throw new Refusal(
      'in a here-document, shells differ on quotes within ${…}. Set a variable before it.',
    );
  if (context === '"')
    return escaped(shellText, text, pending === '$a' ? 'afterName' : context, SPAN);
  if (quotingOf(shell)) return escaped(shellText, text, 'nested', SPAN);
  return tag.value.quotedFor === 'shell' ? text : escaped(shellWord, text, SPAN);
}

const afterValue = (shell: Shell): Shell => ({ ...shell, pending: '', word: '-', line: undefined });

function print(shell: Shell, tag: Tag): Printing<Shell> {
  if (shell.contexts.at(-1) === '#') return inLineComment({ ...shell, line: undefined }, tag);
  const text = textIn(shell, tag);
  // The escape for the start of a line, or for after a variable, is right without those too.
  const needs =
    +(shell.line?.trim() === '') + 2 * +(shell.pending === '$a') + 4 * +(shell.pending === '>&');
  const place = JSON.stringify([
    shell.contexts.filter((each) => each !== '('),
    shell.contexts.at(-1) ?? '(',
    shell.documents,
  ]);
  return { text, after: [afterValue(shell)], rank: [place, needs] };
}

export const shell: Lexer<Shell> = {
  start: START,
  step,
  print,
  afterRaw: (at) =>
    at.contexts.at(-1) === '<<' || at.pending === '<<'
      ? { ...START, contexts: ['unknown'] }
      : afterValue(at),
  placeOf({ contexts }) {
    const context = contexts.findLast(
      (each) => each !== '(' && each !== '#' && each !== '<<' && each !== 'unknown',
    );
    return context === undefined
      ? 'commands'
      : context === 'document'
        ? 'a here-document'
        : `${context}…`;
  },
  isPlain: ({ contexts, pending, word, documents }) =>
    contexts.length + documents.length === 0 && pending + word === '',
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
      finish: (text) => escaped(documentLines, text, end, isQuoted, stripsTabs, SPAN),
    };
  },
};
