// As much of JavaScript's lexer as tells code from strings, comments and regular expressions.

export interface Script {
  readonly language: 'script';
  readonly isJson: boolean;
  mode:
    'code' | '"' | "'" | '`' | 'regex' | 'regexClass' | 'lineComment' | 'blockComment' | 'unknown';
  /** The last characters, where their meaning depends on the next, as that of `/` does. */
  pending: string;
  /** In code, the word so far. */
  word: string;
  /** What the code before calls for. Before an operand, a `/` starts a regular expression. */
  expects: 'operand' | 'operator' | 'either' | 'name' | 'condition' | 'arrowBody';
  /** The open brackets, from the outermost `${` (as `$`) or `if (` (as `?`) on. */
  brackets: string;
}

const keywords = new Map(
  Object.entries({
    operand: 'return typeof instanceof in new delete void throw case do else default extends',
    either: 'of yield await let',
    name: 'var const function class',
    condition: 'if while for with',
  }).flatMap(([expects, words]) =>
    words.split(' ').map((word) => [word, expects as Script['expects']] as const),
  ),
);

/** Stands for any word that cannot become a keyword, so that few states differ. */
const ANY_WORD = '_';

const MOST_BRACKETS = 40;
const MOST_READINGS = 16;

const isLineEnd = (character: string): boolean => '\n\r\u2028\u2029'.includes(character);

/** The state once a word has ended. */
export function endOfWord(script: Script): Script {
  const { word, expects } = script;
  if (word === '') return script;
  const keyword = expects === 'name' ? undefined : keywords.get(word);
  // As in `for await (`.
  if (expects === 'condition' && word === 'await') return { ...script, word: '' };
  return { ...script, word: '', expects: keyword ?? 'operator' };
}

/** What a pending `/` was, now that it is known to start no comment. */
export function readingsOfSlash(script: Script): Script[] {
  const division: Script = { ...script, pending: '', expects: 'operand' };
  const regex: Script = { ...script, pending: '', mode: 'regex' };
  const { expects } = script;
  return expects === 'either' ? [division, regex] : expects === 'operator' ? [division] : [regex];
}

const into = (script: Script, mode: Script['mode']): Script => ({ ...script, mode, pending: '' });

const afterOperand = (script: Script): Script => ({ ...into(script, 'code'), expects: 'operator' });

function stepInCode(before: Script, character: string): Script[] {
  if (before.pending === '/') {
    if (character === '/') return [into(before, 'lineComment')];
    if (character === '*') return [into(before, 'blockComment')];
    return readingsOfSlash(before).flatMap((reading) => step(reading, character));
  }
  if (/\s/.test(character)) return [into(endOfWord(before), 'code')];
  // A dot may end a number, as in `1./2`.
  if (/[\w$\\\x80-\uffff]/.test(character) || (character === '.' && /^\d/.test(before.word)))
    return [{ ...before, pending: '', word: before.word + character }];
  const script = endOfWord(before);
  const operator = script.pending + character;
  // Outside modules, these start comments too, though `-->` only at the start of a line.
  if (operator === '<!--' || operator === '#!') return [into(script, 'lineComment')];
  const next = stepOverPunctuator(script, character, operator);
  return operator === '-->' ? [next, into(script, 'lineComment')] : [next];
}

function stepOverPunctuator(script: Script, character: string, operator: string): Script {
  const { brackets, expects } = script;
  const next = (changes: Partial<Script>): Script => ({
    ...script,
    pending: '',
    expects: 'operand',
    ...changes,
  });
  switch (character) {
    case '"':
    case "'":
    case '`':
      return next({ mode: character });
    case '/':
      return next({ pending: '/', expects });
    case '(':
    case '{':
      if (brackets.length >= MOST_BRACKETS) return next({ mode: 'unknown' });
      if (expects === 'condition' && character === '(') return next({ brackets: brackets + '?' });
      return next({ brackets: brackets && brackets + character });
    case ')':
      return next({
        brackets: brackets.slice(0, -1),
        expects: brackets.endsWith('?') ? 'operand' : 'operator',
      });
    case '}':
      return next({
        brackets: brackets.slice(0, -1),
        ...(brackets.endsWith('$') ? { mode: '`' } : { expects: 'either' }),
      });
    case ']':
      return next({ expects: 'operator' });
    case '.':
      return operator === '...'
        ? next({})
        : next({ pending: operator === '..' ? '..' : '.', expects: 'name' });
    case '#':
      return next({ pending: '#', expects: 'name' });
    case ',':
    case ';':
    case '[':
    case ':':
      return next({});
    default:
      if (operator === '=>') return next({ expects: 'arrowBody' });
      if (operator === '++' || operator === '--')
        return next({ pending: operator, expects: 'either' });
      return next({ pending: '<!--'.startsWith(operator) ? operator : character });
  }
}

function stepInLiteral(script: Script, character: string): Script {
  const { mode, pending, brackets } = script;
  // A backslash before CR LF takes both.
  if (pending === '\\') return { ...script, pending: character === '\r' ? '\r' : '' };
  if (pending === '\r' && character === '\n') return into(script, mode);
  if (character === '\\') return { ...script, pending: '\\' };
  if (mode === '`') {
    if (pending === '$' && character === '{')
      return { ...into(script, 'code'), brackets: brackets + '$', expects: 'operand' };
    if (character === '$') return { ...script, pending: '$' };
  } else if (character === '\n' || character === '\r') {
    // No such literal spans lines, so this reading was wrong, or the script will not run.
    return afterOperand(script);
  }
  if (character === (mode === 'regex' ? '/' : mode)) return afterOperand(script);
  if (mode === 'regex' && character === '[') return into(script, 'regexClass');
  if (mode === 'regexClass' && character === ']') return into(script, 'regex');
  return pending === '' ? script : into(script, mode);
}

function step(script: Script, character: string): Script[] {
  switch (script.mode) {
    case 'code':
      return stepInCode(script, character);
    case 'lineComment':
      return [isLineEnd(character) ? into(script, 'code') : script];
    case 'blockComment':
      if (script.pending === '*' && character === '/') return [into(script, 'code')];
      return [{ ...script, pending: character === '*' ? '*' : '' }];
    case 'unknown':
      return [script];
    default:
      return [stepInLiteral(script, character)];
  }
}

function withShortWord(script: Script): Script {
  const { word } = script;
  if (word === '' || [...keywords.keys()].some((keyword) => keyword.startsWith(word)))
    return script;
  return { ...script, word: /^\d/.test(word) ? '0' : ANY_WORD };
}

/** Where a `/` may divide or start a regular expression, both readings are followed. */
export function readScript(start: Script, text: string): Script[] {
  let readings = [start];
  for (const character of text) {
    if (readings.length === 1) {
      readings = step(readings[0]!, character);
      continue;
    }
    const all = readings.flatMap((reading) => step(reading, character));
    readings = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
    if (readings.length > MOST_READINGS) return [into(start, 'unknown')];
  }
  return readings.map(withShortWord);
}
