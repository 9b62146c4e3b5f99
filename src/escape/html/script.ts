// A value in JavaScript or in JSON, within a script or a handler.
import { SPAN, type Expression } from '../../ir/expressions.js';
import {
  escapeScript,
  escapeScriptWholly,
  jsonAsCode,
  jsonInScript,
  jsonValue,
  markupOrText,
  parenthesised,
  scriptValue,
  spaced,
} from '../../runtime/places/script.js';
import { Refusal, type Printing, type ValueSite } from '../format.js';
import { escaped, type Value } from '../value.js';
import { endOfWord, readingsOfSlash, type Script } from './script-lexer.js';

export type { Script } from './script-lexer.js';

export const startOfScript = (isJson: boolean): Script => ({
  language: 'script',
  isJson,
  mode: 'code',
  pending: '',
  word: '',
  expects: 'operand',
  brackets: '',
});

export function placeInScript({ mode }: Script): string | undefined {
  if (mode === 'code' || mode === 'lineComment' || mode === 'unknown') return undefined;
  if (mode === 'blockComment') return 'a comment';
  return mode.startsWith('regex') ? 'a regular expression' : `a string in ${mode}`;
}

/** A raw tag may print a whole statement, so a `/` after it may be either. */
export const afterRawInScript = (script: Script): Script[] =>
  (script.mode === 'code' && script.pending === '/' ? readingsOfSlash(script) : [script]).map(
    (each) => ({
      ...each,
      pending: '',
      word: '',
      ...(each.mode === 'code' && { expects: 'either' }),
    }),
  );

function literalOf(value: Value, isJson: boolean): Expression {
  return value.quotedFor === 'json'
    ? escaped(isJson ? jsonInScript : jsonAsCode, value.text)
    : escaped(isJson ? jsonValue : scriptValue, value.raw, SPAN);
}

function printInCode(given: Script, { value, next }: ValueSite): Printing<Script> {
  const script = endOfWord(given);
  const { expects, pending, isJson } = script;
  const literal = literalOf(value, isJson);
  const after = [{ ...script, pending: '', expects: 'operator' as const }];
  if (expects === 'operator' || expects === 'name') {
    const doubt =
      'in code a value is a literal, so it cannot be a name or part of one. Put it in quotes, as in object["{{key}}"].';
    return { text: escaped(spaced, literal), after, rank: ['code', 2], doubt };
  }
  if (isJson) return { text: literal, after, rank: ['code', 0] };
  const bindsTighter = /^\s*(\.|\*\*)/.test(next ?? '') && expects === 'operand';
  if (expects === 'arrowBody' || bindsTighter)
    return { text: escaped(parenthesised, literal), after, rank: ['code', bindsTighter ? 1 : 3] };
  // Without spaces, `a-{{b}}` could be `a--1`, and `a<{{b}}` the start of a tag.
  const isTight = given.word !== '' || /[-<!]$/.test(pending) || /^[\w$.>]/.test(next ?? '');
  return {
    text: isTight ? escaped(spaced, literal) : literal,
    after,
    rank: ['code', isTight ? 2 : 0],
  };
}

/** With `isNearMarkup`, even letters or dashes could make a marker that HTML heeds, such as `</script`. */
export function printInScript(
  script: Script,
  tag: ValueSite,
  isNearMarkup: boolean,
): Printing<Script> {
  const { mode, pending } = script;
  if (mode === 'code' && pending === '/')
    return readingsOfSlash(script).map((each) => printInScript(each, tag, isNearMarkup))[0]!;
  if (mode === 'code') return printInCode(script, tag);
  if (mode === 'unknown')
    throw new Refusal(
      'this script is too intricate to follow. Move the value to a short script of its own.',
    );
  if (mode.startsWith('regex'))
    throw new Refusal(
      'a value cannot stand in a regular expression, nor after a / that may start one. Write new RegExp("{{pattern}}"), or put the division in brackets.',
    );
  if (pending === '\\')
    throw new Refusal(
      'the backslash before this tag would escape the start of its value. Double it, or leave it out.',
    );
  return {
    text: isNearMarkup
      ? escaped(escapeScriptWholly, tag.value.textBy(markupOrText))
      : tag.value.escapedBy(escapeScript, markupOrText),
    // The value may be empty.
    after: [script, { ...script, pending: '' }],
    rank: ['string', +isNearMarkup],
  };
}
