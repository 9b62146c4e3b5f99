// A value in YAML. A plain scalar is judged whole, and quoted if it must be.
import { SPAN, type Expression } from '../../../ir/expressions.js';
import {
  blockLines,
  foldedPiece,
  foldedScalar,
  startOfLine,
  withIndentIndicator,
} from '../../../runtime/places/yaml-blocks.js';
import {
  bareYaml,
  doubleQuoted,
  plainPiece,
  plainScalar,
  requoted,
  singleQuoted,
  yamlKey,
} from '../../../runtime/places/yaml.js';
import { Doubt, LeavesUnit, Refusal, type Printing, type ValueSite } from '../../format.js';
import { escaped } from '../../value.js';
import { AFTER_BACKSLASH, inLineComment, matchesAt, sparingWritten, type Lexer } from '../lexer.js';
import { plainText } from './plain-text.js';
import { atValue, into, START, step, type Yaml } from './lexer.js';

const SPANS_LINES =
  'a plain scalar that holds a value must stand on one line. Put it in double quotes, or begin it with >- on the line before.';

const UNDER_VALUE =
  'a value is a whole scalar, list or mapping, so no keys or items can be added to it. Print its entries with a loop, or merge it, as in <<: {{value}}.';

const CUT_SCALAR =
  'a block cuts this scalar, which must be judged whole. Put the whole of it in each branch, or in double quotes.';

export const isKey = ({ next = '' }: ValueSite): boolean => /^[ \t]*:(\s|$)/.test(next);

function printInBlock(
  before: Yaml,
  yaml: Yaml,
  { value, next, indent, unit, isSeenByHelper }: ValueSite,
): Printing<Yaml> {
  const block = yaml.block!;
  const isFirst = before.block!.indent === 0;
  const startsLine = before.mode === 'indent' && !block.isLineSpaced;
  const width = block.indent - indent.length;
  if (width < 0)
    throw new Refusal(
      'this partial is indented further than the text that it is part of. Indent both alike.',
    );
  // What stands around the value decides whether a folded scalar folds its first and last newlines.
  const lead = startsLine ? 'line' : block.isLineSpaced ? 'spaced' : 'text';
  const folding = block.folds ? `${lead}${/^\S/.test(next ?? '') ? ' text' : ''}` : '';
  const isMarked = unit === 'block' && !isSeenByHelper;
  const own =
    block.folds && startsLine ? escaped(startOfLine, value.ownText, true, SPAN) : value.ownText;
  return {
    text:
      isMarked && block.folds
        ? escaped(foldedPiece, value.ownText, SPAN)
        : escaped(
            blockLines,
            own,
            width,
            folding,
            isMarked ? 'marked' : isFirst ? 'first' : '',
            SPAN,
          ),
    after: [{ ...yaml, block: { ...block, startsWithValue: block.startsWithValue || isFirst } }],
    rank: [`block ${width}`, +isFirst * 2 + +startsLine],
    countsColumns: true,
  };
}

function print(before: Yaml, tag: ValueSite): Printing<Yaml> {
  const yaml = atValue(before);
  const { mode, pending } = yaml;
  const { value, next, unit } = tag;
  if (mode === 'block') return printInBlock(before, yaml, tag);
  if (unit === 'block' && mode !== 'comment') throw new LeavesUnit();
  if (mode === 'comment') return inLineComment(yaml, tag);
  if (mode === '"' || mode === "'") {
    if (pending.startsWith('\\')) throw new Refusal(AFTER_BACKSLASH);
    // A reader drops the spaces at either end of a line.
    const isAtEdge = pending === '\n' || /^\s*\n/.test(next ?? '');
    const mayLeaveLineBlank = pending === '\n' && !/^[ \t]*\S/.test(next ?? '');
    const own = mayLeaveLineBlank
      ? escaped(startOfLine, value.ownText, false, SPAN)
      : value.ownText;
    const text = escaped(mode === '"' ? doubleQuoted : singleQuoted, own, isAtEdge);
    return {
      text,
      after: [into(yaml, mode)],
      rank: [mode, +isAtEdge + +mayLeaveLineBlank],
      isMarked: mode === "'",
    };
  }
  if (mode === 'after' && pending !== ':')
    throw new Refusal('this tag follows a closing quote or bracket. Move it inside.');
  if (mode !== 'node' && mode !== 'plain')
    throw new Refusal(
      'a value cannot be part of an anchor, an alias, a tag or an indicator. Put a space before the tag.',
    );
  if (unit !== 'plain')
    throw new Refusal(
      'this tag is not indented as far as the text before it, so it is no part of that. Indent the tag itself.',
    );
  return {
    text: sparingWritten(tag, escaped(plainPiece, value.ownText)),
    isMarked: true,
    after: [into(yaml, 'plain', { hasValue: true })],
    ...(yaml.continues && !isKey(tag) && { doubt: SPANS_LINES }),
  };
}

function unitAt(before: Yaml, isBlock = false): ReturnType<NonNullable<Lexer<Yaml>['unitAt']>> {
  const { block, parent, column } = before;
  const startsLine = before.mode === 'indent';
  if (block && (block.indent === 0 || block.folds) && (isBlock || atValue(before).block))
    return {
      kind: 'block',
      advice: CUT_SCALAR,
      isOptional: true,
      beforeBlock:
        block.folds && startsLine && column > 0 && column === block.indent ? '\0' : undefined,
      finish: (text, { indent }) =>
        escaped(
          block.folds ? foldedScalar : withIndentIndicator,
          text,
          parent - indent.length,
          parent < 0,
          SPAN,
        ),
    };
  const { mode, flow } = atValue(before);
  if (mode === "'")
    return {
      kind: 'quoted',
      advice: CUT_SCALAR,
      mustEnd: true,
      finish: (text) => escaped(requoted, text),
    };
  if (mode !== 'node' && mode !== 'plain') return undefined;
  const isFlow = flow > 0;
  const check = (tag: ValueSite): void => {
    if (startsLine && !isFlow && column <= parent && !isKey(tag) && tag.next !== undefined)
      throw new Refusal(
        'a value on a line of its own must be indented further than its key. Indent the tag itself, or print whole lines with a raw tag.',
      );
  };
  const finish = (text: Expression, tag: ValueSite): Expression => {
    check(tag);
    const scalar = escaped(plainScalar, text, isFlow);
    return isKey(tag) ? escaped(yamlKey, scalar, SPAN) : scalar;
  };
  return {
    kind: 'plain',
    advice: CUT_SCALAR,
    splitsByBranch: true,
    finish,
    whole(tag) {
      const { value } = tag;
      check(tag);
      if (value.quotedFor === 'json') return value.text;
      return isKey(tag)
        ? finish(escaped(plainPiece, value.ownText), tag)
        : escaped(bareYaml, value.raw, isFlow, SPAN);
    },
  };
}

const endOfPlain = /[ \t]{0,200}(\r?\n|:\s)|[ \t]{1,200}#/y;
const endOfPlainInFlow = /[ \t]{0,200}:?[,\]}]/y;
const indicator = /([-?:]|---|\.\.\.)\s/y;

function kindOf(yaml: Yaml, text: string, index: number): string | undefined {
  const next = step(yaml, text[index]!);
  const { block, mode, flow } = next;
  if (block)
    return block.indent === 0 || block.startsWithValue || block.folds ? 'block' : undefined;
  if (mode === "'") return 'quoted';
  const ends =
    matchesAt(endOfPlain, text, index) ||
    (flow > 0 && matchesAt(endOfPlainInFlow, text, index)) ||
    (yaml.mode !== 'plain' && matchesAt(indicator, text, index));
  return mode === 'plain' && !ends ? 'plain' : undefined;
}

export const yaml: Lexer<Yaml> = {
  start: START,
  step(before, character) {
    if (
      character === '\n' &&
      before.continues &&
      before.hasValue &&
      !/^(:|\^---|\^\.{3})$/.test(before.pending)
    )
      throw new Doubt(SPANS_LINES);
    const after = step(before, character);
    const isKeyOrItem = after.parent !== before.parent;
    if (after.isUnderValue && isKeyOrItem) throw new Doubt(UNDER_VALUE);
    return after;
  },
  print,
  afterRaw(before) {
    const at = atValue(before);
    return at.mode === 'node' || at.mode === 'plain'
      ? into(at, 'plain', { continues: false })
      : { ...at, pending: '' };
  },
  plainText,
  // Nothing may follow a closing quote or bracket, so a block that ends there runs once.
  repeat: (end, entry) =>
    atValue(end).mode === 'after' && end.flow === 0 && entry.mode === 'node' ? entry : end,
  placeOf: (at) =>
    /["']/.test(at.mode) && at.pending !== "'"
      ? `a string in ${at.mode}`
      : at.flow > 0
        ? 'brackets'
        : 'YAML',
  isPlain: (at) => at.mode === 'indent' && at.flow === 0 && !at.block,
  indentation: {
    outdent: (at, width) =>
      at.mode === 'indent' ? { ...at, column: Math.max(0, at.column - width) } : at,
  },
  kindOf,
  unitAt,
};
