// Follows the words of one simple command. Quotes do not protect a value from all of them: Bash
// evaluates some words as arithmetic or as names, and needs others bare.
import type { Hindsight } from '../../format.js';

/** What the words so far make of the next. At `start` come assignments, or the command's name. */
type Role =
  | 'start'
  | 'arguments'
  | 'let'
  | '[['
  | 'test'
  | 'printf'
  | 'read'
  | 'unset'
  | 'declare'
  | 'function'
  | 'for'
  | 'items';

export interface Command {
  readonly role: Role;
  /** What the word before makes of this one alone, as `-gt` and `>` do. */
  readonly operand: 'number' | 'variable' | 'text' | undefined;
  /** The word so far, with its quotes, and with `VALUE` for each tag. It is cut to what can matter. */
  readonly word: string;
  /** The tags in this word and in the one before, which later text may show to be a name or a number. */
  readonly tags: readonly string[];
  readonly tagsBefore: readonly string[];
  /** The attributes that `declare` gives, such as `i`. */
  readonly attributes: string;
  /** The variable that `items` are assigned to. */
  readonly variable: string;
  /** Each pattern of an open `case` ends in a `)` that closes nothing. */
  readonly openCases: number;
}

export const FIRST_COMMAND: Command = {
  role: 'start',
  operand: undefined,
  word: '',
  tags: [],
  tagsBefore: [],
  attributes: '',
  variable: '',
  openCases: 0,
};

const VALUE = '\0';
const LONGEST_WORD = 60;
const MOST_CASES = 10;

/** After these, a command is still to come. */
const prefixes =
  /^([!{}]|if|then|elif|else|fi|while|until|do|done|esac|time|coproc|command|builtin|exec|-.*)$/;

const roles = new Map<string, Role>([
  ...(['let', '[[', 'test', 'printf', 'read', 'unset', 'function', 'for'] as const).map(
    (name) => [name, name] as const,
  ),
  ...['declare', 'typeset', 'local', 'readonly', 'export'].map(
    (name) => [name, 'declare'] as const,
  ),
  ['[', 'test'],
  ['select', 'for'],
]);

export const unquoted = (word: string): string => word.replace(/["'\\]/g, '');

export const isName = (word: string): boolean => /^[a-z_\0][\w\0]*$/i.test(word);

/** The variable that the word so far assigns to, if it is past its `=`. */
export function assignedIn({ role, word }: Command): string | undefined {
  if (role !== 'start' && role !== 'declare') return undefined;
  return /^([a-z_\0][\w\0]*)(\[\])?\+?=/i.exec(role === 'declare' ? unquoted(word) : word)?.[1];
}

/** The subject of what is learnt from a declaration, which may be anywhere in the script. */
export const variableNamed = (name: string): string => `the variable ${name}`;

export const hasOpenRange = (word: string): boolean => /\{[-\w.\0]*$/.test(word);

/** Leaves out what no rule asks about, so that blocks lead to few different states. */
function shortened(command: Command, word: string): string {
  if (word.length > LONGEST_WORD) return word.replace(/(?<==)[^]*|^[^=]*$/, '-');
  if (hasOpenRange(word) || /(^|=)~[\w.-]*$/.test(word)) return word;
  if (assignedIn({ ...command, word }) !== undefined)
    return word.replace(/=(["']*\(?)([^]?)[^]*/, (_, start, rest) => `=${start}${rest && '-'}`);
  if (isName(word) && word.includes(VALUE)) return word.startsWith(VALUE) ? VALUE : 'a' + VALUE;
  const isPlainArgument =
    (command.role === 'arguments' || command.role === 'items') && !command.operand;
  return !isPlainArgument || word === '~' ? word : isName(word) ? 'a' : '-';
}

/** The command after one more character of a word. */
export function withCharacter(command: Command, character: string, hindsight: Hindsight): Command {
  const { tags } = command;
  const word = command.word + character;
  const next = { ...command, word };
  if (character === '=' && assignedIn(command) === undefined && assignedIn(next) !== undefined) {
    for (const tag of tags) hindsight.learn(tag, 'a name');
    declare(command, assignedIn(next)!, hindsight);
    return { ...next, tags: [] };
  }
  if (character === '}' && /\{[-\w\0]+(\.\.[-\w\0]+){1,2}\}$/.test(word))
    for (const tag of tags) hindsight.learn(tag, 'in a range');
  return withTags({ ...next, word: shortened(command, word) }, tags);
}

/** Keeps only the tags that something may still be learnt about. */
function withTags(command: Command, tags: readonly string[]): Command {
  const { role, word } = command;
  const mayBeName = (role === 'start' || role === 'declare') && assignedIn(command) === undefined;
  return { ...command, tags: mayBeName || role === '[[' || hasOpenRange(word) ? tags : [] };
}

/** The command after a tag. A raw tag has no name. */
export function withValue(command: Command, tag?: string): Command {
  const word = shortened(command, command.word.replace(/\0$/, '') + VALUE);
  const tags = tag === undefined ? command.tags : [...new Set([...command.tags, tag])].sort();
  return withTags({ ...command, word }, tags);
}

function declare({ attributes }: Command, name: string, hindsight: Hindsight): void {
  for (const attribute of attributes) hindsight.learn(variableNamed(name), attribute);
}

function afterFirstWord(command: Command, next: Command): Command {
  const { word, tags, openCases } = command;
  if (assignedIn(command) !== undefined) return next;
  if (word === 'esac') return { ...next, openCases: Math.max(0, openCases - 1) };
  if (word === 'case')
    return { ...next, role: 'arguments', openCases: Math.min(MOST_CASES, openCases + 1) };
  // A word that was cut short is `-` alone.
  if (word !== '-' && prefixes.test(word)) return next;
  return { ...next, role: roles.get(unquoted(word)) ?? 'arguments', tagsBefore: tags };
}

function afterWordOfTest(command: Command, next: Command, hindsight: Hindsight): Command {
  const { word, tags, tagsBefore } = command;
  if (word === ']]') return afterCommand(next);
  if (word === '-v') return { ...next, operand: 'variable' };
  // A raw tag may print the operator's letters.
  if (!/^-(eq|ne|[lg][te]|\0)$/.test(word)) return { ...next, tagsBefore: tags };
  for (const tag of tagsBefore) hindsight.learn(tag, 'a number');
  return { ...next, operand: 'number' };
}

/** The command once the current word, if there is one, has ended. */
export function afterWord(command: Command, hindsight: Hindsight): Command {
  const { role, operand, attributes } = command;
  if (command.word === '') return command;
  const word = unquoted(command.word);
  const next = { ...command, operand: undefined, word: '', tags: [], tagsBefore: [] };
  if (operand === 'text') return next;
  switch (role) {
    case 'start':
      return afterFirstWord(command, next);
    case '[[':
      return afterWordOfTest(command, next, hindsight);
    case 'test':
    case 'printf':
      if (word === '-v') return { ...next, operand: 'variable' };
      return role === 'printf' ? { ...next, role: 'arguments' } : next;
    case 'read':
      return /^-[a-z]*[dinNptu]$/.test(word) ? { ...next, operand: 'text' } : next;
    case 'declare': {
      if (isName(word)) declare(command, word, hindsight);
      const all = word.startsWith('-') ? attributes + word : attributes;
      return { ...next, attributes: [...'aAin'].filter((each) => all.includes(each)).join('') };
    }
    case 'function':
      return afterCommand(next);
    case 'for':
      return { ...next, role: 'items', variable: word };
    default:
      return next;
  }
}

/** After `;`, a newline or the like. */
export const afterCommand = ({ openCases }: Command): Command => ({ ...FIRST_COMMAND, openCases });

/** At `<` or `>`. The digits of a descriptor before it are no word, and the word after it is a file. */
export function afterRedirection(command: Command, hindsight: Hindsight): Command {
  const before = /^\d+$/.test(command.word) ? { ...command, word: '' } : command;
  const next = afterWord(before, hindsight);
  return next.role === 'arguments' || next.role === '[[' ? next : { ...next, operand: 'text' };
}

/** At a `(` that starts no substitution: the command around it, and the first within it. */
export function atBracket(
  command: Command,
  hindsight: Hindsight,
): [outer: Command, inner: Command] {
  const { word, tags, tagsBefore, attributes } = command;
  const variable = word.endsWith('=') ? assignedIn(command) : undefined;
  if (variable !== undefined) {
    hindsight.learn(variableNamed(variable), 'a');
    return [
      { ...command, word: word + '-' },
      { ...FIRST_COMMAND, role: 'items', attributes, variable },
    ];
  }
  // A pattern, such as `!(a|b)`, is part of its word.
  if (/[@?*+]$|.!$/.test(word) || (word === '!' && command.role !== 'start'))
    return [command, { ...FIRST_COMMAND, role: 'items' }];
  for (const tag of word === '' ? tagsBefore : tags) hindsight.learn(tag, 'a name');
  return [afterCommand(command), FIRST_COMMAND];
}

/** A word that a loop lengthens would differ after each turn. */
export const repeated = (command: Command): Command =>
  command.word === '' || command.word.includes(VALUE) || assignedIn(command) !== undefined
    ? command
    : { ...command, word: isName(command.word) ? 'a' : '-' };
