import * as jsonc from 'jsonc-parser';
import type { Source } from '../../runtime/errors/span.js';
import { FileError } from '../file-error.js';
import { MOST_DEPTH, tooDeep } from './bounds.js';
import { numberAsSpelt } from './numeral.js';
import { setKey } from './record.js';

/** JSON, with comments and trailing commas allowed. */
export function parseJson(source: Source): unknown {
  // JSON.parse would move keys that are whole numbers to the front.
  if (numbersSurvive(source.text) && !/"\d+"\s*:/.test(source.text)) {
    try {
      return JSON.parse(source.text);
    } catch {
      // The slower parser is more lenient, and knows the place of a fault.
    }
  }
  return parseKeepingNumbers(source);
}

/** Whether all that looks like a number would print the same after `JSON.parse`. */
function numbersSurvive(text: string): boolean {
  for (const [, spelling] of text.matchAll(/(?:^|[\s:,[])(-?\d[\d.eE+-]*)(?=[\s,\]}]|$)/g)) {
    if (String(Number(spelling)) !== spelling) return false;
  }
  return true;
}

function parseKeepingNumbers(source: Source): unknown {
  const top: unknown[] = [];
  const open: object[] = [top];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else setKey(parent, key, value);
  };
  const begin = (value: object, offset: number): void => {
    if (open.length > MOST_DEPTH) throw tooDeep('JSON', source, offset);
    add(value);
    open.push(value);
  };
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: (offset) => begin({}, offset),
    onArrayBegin: (offset) => begin([], offset),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty: (name) => void (key = name),
    onLiteralValue(value: unknown, offset, length) {
      if (typeof value !== 'number') return add(value);
      const spelling = source.text.slice(offset, offset + length);
      add(numberAsSpelt(/^-?\d+$/.test(spelling) ? BigInt(spelling) : value, spelling));
    },
    onError(code, offset, length) {
      const cause = causeOf(code, source.text, offset);
      throw new FileError(`invalid JSON: ${cause}`, [source, offset, offset + length]);
    },
  };
  jsonc.visit(source.text, visitor, { allowTrailingComma: true });
  return top[0];
}

function causeOf(code: jsonc.ParseErrorCode, text: string, offset: number): string {
  if (text.trim() === '') return 'the file is empty. For no data, write {}.';
  const rest = text.slice(offset, offset + 12);
  const word = /^([+-]?(NaN|Infinity)|undefined|None|True|False)\b/.exec(rest)?.[0];
  if (word) return `it has no ${word}. Write null, true, false, a number or a string.`;
  if (rest.startsWith("'")) return 'its strings take double quotes';
  return inWords(code);
}

export function inWords(code: jsonc.ParseErrorCode): string {
  return jsonc
    .printParseErrorCode(code)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase();
}
