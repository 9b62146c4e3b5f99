// A Compose file: YAML in whose values, though not in its keys, Compose expands `$`.
import { SPAN } from '../../../ir/expressions.js';
import { composeText, composeValue, type ComposePlace } from '../../../runtime/places/compose.js';
import type { ValueSite } from '../../format.js';
import { escaped } from '../../value.js';
import type { Lexer } from '../lexer.js';
import { isKey, yaml } from './index.js';
import { atValue, type Yaml } from './lexer.js';

interface Compose {
  readonly at: Yaml;
  /** The tags in this scalar, which a colon may yet show to be a key. */
  readonly tags: readonly string[];
  /** After the template's own `$`, `$NAME` or `${NAME`. */
  readonly pending: '' | '$' | '$a' | '${';
  /** How many of its own `${NAME:-` are open. */
  readonly depth: number;
}

const MOST_DEPTH = 5;

const isInScalar = ({ mode }: Yaml): boolean => /^(plain|"|'|after|block)$/.test(mode);

const outside = (at: Yaml): Compose => ({ at, tags: [], pending: '', depth: 0 });

function stepInScalar(compose: Compose, character: string): Compose {
  const { pending, depth } = compose;
  const next = (left: Compose['pending'], open = depth): Compose => ({
    ...compose,
    pending: left,
    depth: open,
  });
  if (pending === '${')
    return /\w/.test(character)
      ? compose
      : next('', Math.min(MOST_DEPTH, depth + +(character !== '}')));
  if (character === '$') return next(pending === '$' ? '' : '$');
  if (pending === '$' && character === '{') return next('${');
  if (pending !== '' && /\w/.test(character)) return next('$a');
  return next('', character === '}' ? Math.max(0, depth - 1) : depth);
}

function placeOfValue({ pending, depth }: Compose): ComposePlace {
  if (pending === '$' || pending === '${') return pending === '$' ? pending : 'name';
  return depth > 0 ? 'default' : pending === '$a' ? 'afterName' : '';
}

const isInKey = (tag: ValueSite): boolean =>
  isKey(tag) || tag.hindsight.knows(tag.hindsight.here, 'a key');

const afterValue = (compose: Compose, at: Yaml): Compose => ({
  ...compose,
  at,
  pending: compose.pending === '$' ? '$a' : compose.pending,
});

export const compose: Lexer<Compose> = {
  start: outside(yaml.start),
  step(before, character, hindsight) {
    const at = yaml.step(before.at, character, hindsight);
    if (isInScalar(at)) return stepInScalar({ ...before, at }, character);
    const endsKey = before.at.pending === ':' || character === ':';
    if (endsKey && !before.at.block) for (const tag of before.tags) hindsight.learn(tag, 'a key');
    return outside(at);
  },
  print(before, tag) {
    const printing = yaml.print(before.at, tag);
    const { mode } = atValue(before.at);
    const mayBeKey =
      mode !== 'comment' && mode !== 'block' && (before.at.column >= 0 || before.at.flow > 0);
    const tags = mayBeKey ? [...new Set([...before.tags, tag.hindsight.here])].sort() : [];
    const after = printing.after.map((at) => ({ ...afterValue(before, at), tags }));
    if (mode === 'comment' || (mode !== 'block' && isInKey(tag))) return { ...printing, after };
    const value = tag.value.through((text) =>
      escaped(composeText, text, placeOfValue(before), SPAN),
    );
    return { ...yaml.print(before.at, { ...tag, value }), after };
  },
  afterRaw: (before) => afterValue(before, yaml.afterRaw(before.at)),
  repeat: (end, entry) => ({ ...end, at: yaml.repeat!(end.at, entry.at) }),
  plainText: ({ at }, written) =>
    written.text.includes('$') ? undefined : yaml.plainText!(at, written),
  placeOf: ({ at }) => yaml.placeOf(at),
  isPlain: ({ at }) => yaml.isPlain(at),
  indentation: {
    outdent: (before, width) => ({ ...before, at: yaml.indentation!.outdent!(before.at, width) }),
  },
  kindOf: ({ at }, text, index) => yaml.kindOf!(at, text, index),
  unitAt({ at }, isBlock) {
    const unit = yaml.unitAt!(at, isBlock);
    if (!unit?.whole) return unit;
    const whole: typeof unit.whole = (tag, outside) =>
      isInKey(tag) ? unit.whole!(tag, outside) : escaped(composeValue, unit.whole!(tag, outside));
    return { ...unit, whole };
  },
};
