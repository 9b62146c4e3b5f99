// As much of YAML as tells one kind of scalar from another.
import { pendingEscape } from '../json.js';

/** A scalar that begins with `|` or `>`. */
interface Block {
  readonly folds: boolean;
  /** The column of its content, or 0 until its first line shows that. */
  readonly indent: number;
  /** Whether a value began that first line, so that the header may have to spell the column out. */
  readonly startsWithValue: boolean;
  /** Whether the current line starts with white space, which stops it from being folded. */
  readonly isLineSpaced: boolean;
}

export interface Yaml {
  /** `indent` is before a line's first character; `node` is where a scalar or a collection may begin. */
  readonly mode:
    'indent' | 'node' | 'property' | 'plain' | '"' | "'" | 'after' | 'comment' | 'header' | 'block';
  /**
   * The last characters, where their meaning depends on the next. In a plain scalar, `^` comes
   * before the first ones, and `&` stands for an anchor or a tag before it. In quotes, a newline stands for the white space that starts a line.
   */
  readonly pending: string;
  /** Where the current key or item begins, or -1 after a key. */
  readonly column: number;
  /** The column of the key or dash that the current value belongs to. */
  readonly parent: number;
  /** How many `[` and `{` are open. */
  readonly flow: number;
  /** Whether the last line ended in a plain scalar, which a deeper line would go on with. */
  readonly isPlainOpen: boolean;
  /** Whether the last plain scalar, or the current one, holds a value. */
  readonly hasValue: boolean;
  /** Whether this line goes on with such a scalar, unless it turns out to have a key. */
  readonly continues: boolean;
  /** Whether the line before this one ended in a value, and this one is too deep to be a sibling. */
  readonly isUnderValue: boolean;
  readonly block: Block | undefined;
}

export const START: Yaml = {
  mode: 'indent',
  pending: '',
  column: 0,
  parent: -1,
  flow: 0,
  isPlainOpen: false,
  hasValue: false,
  continues: false,
  isUnderValue: false,
  block: undefined,
};

const isBlank = (character: string): boolean =>
  character === ' ' || character === '\t' || character === '\r';

export const into = (yaml: Yaml, mode: Yaml['mode'], changes?: Partial<Yaml>): Yaml => ({
  ...yaml,
  mode,
  pending: '',
  ...changes,
});

/** The state at a line's first character, once its indentation is known. */
export function startOfContent(yaml: Yaml, character: string): Yaml {
  const { block, column, parent, flow, isPlainOpen } = yaml;
  if (block && column >= (block.indent || parent + 1) && column > 0) {
    const indent = block.indent || column;
    return into(yaml, 'block', {
      block: { ...block, indent, isLineSpaced: column > indent || character === '\t' },
    });
  }
  const continues =
    isPlainOpen && character !== '#' && (flow > 0 ? !/[,\]}:]/.test(character) : column > parent);
  const next = {
    ...yaml,
    block: undefined,
    isPlainOpen: false,
    continues,
    // A line of comment changes nothing.
    hasValue: (continues || character === '#') && yaml.hasValue,
    isUnderValue: yaml.hasValue && character !== '#' && flow === 0 && column > parent,
  };
  return into(next, continues && character !== '-' && character !== '.' ? 'plain' : 'node');
}

/** Where a value would be: past its line's indentation, and past a quote that closed a string. */
export function atValue(yaml: Yaml): Yaml {
  if (yaml.mode === 'indent') return startOfContent(yaml, 'x');
  return yaml.pending === "'" ? into(yaml, 'after') : yaml;
}

function endOfLine(yaml: Yaml): Yaml {
  const isPlainOpen = yaml.mode === 'plain';
  return into(yaml, 'indent', {
    column: 0,
    isPlainOpen,
    hasValue: (isPlainOpen || yaml.mode === 'comment') && yaml.hasValue,
    continues: false,
    isUnderValue: false,
  });
}

function afterKey(yaml: Yaml): Yaml {
  const parent = yaml.flow === 0 && yaml.column >= 0 ? yaml.column : yaml.parent;
  return into(yaml, 'node', { parent, column: -1, continues: false, hasValue: false });
}

function stepInFlow(yaml: Yaml, character: string): Yaml | undefined {
  const { flow } = yaml;
  const next = { ...yaml, continues: false, hasValue: false };
  if (flow === 0) return undefined;
  if (character === ',') return into(next, 'node');
  return character === ']' || character === '}'
    ? into(next, 'after', { flow: flow - 1 })
    : undefined;
}

function stepAtNode(yaml: Yaml, character: string): Yaml {
  const { column, flow } = yaml;
  if (isBlank(character)) return column < 0 || flow > 0 ? yaml : { ...yaml, column: column + 1 };
  if (character === '#' || (character === '%' && column === 0)) return into(yaml, 'comment');
  if (character === '"' || character === "'") return into(yaml, character);
  if (character === '[' || character === '{') return { ...yaml, flow: flow + 1 };
  if (/[&*!]/.test(character)) return into(yaml, 'property');
  if (/[|>]/.test(character) && flow === 0) {
    const block = {
      folds: character === '>',
      indent: 0,
      startsWithValue: false,
      isLineSpaced: false,
    };
    return into(yaml, 'header', { block });
  }
  return (
    stepInFlow(yaml, character) ??
    into(yaml, 'plain', {
      pending: /[-?:.]/.test(character) && yaml.pending !== '&' ? '^' + character : '',
    })
  );
}

/** What white space makes of the pending characters, if they were an indicator. */
function afterIndicator(yaml: Yaml): Yaml | undefined {
  const { pending, column, flow } = yaml;
  if (pending === ':') return afterKey(yaml);
  if (column === 0 && flow === 0 && (pending === '^---' || pending === '^...'))
    return into(START, 'node', { column: -1 });
  if (!/^\^[-?:]$/.test(pending)) return undefined;
  return column < 0 || flow > 0
    ? into(yaml, 'node')
    : into(yaml, 'node', { parent: column, column: column + 1 });
}

function stepInScalar(yaml: Yaml, character: string): Yaml {
  const { mode, pending, flow } = yaml;
  const indicated =
    /\s/.test(character) || (flow > 0 && /[,\]}]/.test(character))
      ? afterIndicator(yaml)
      : undefined;
  if (indicated) return step(indicated, character);
  if (character === '\n') return endOfLine(yaml);
  if (isBlank(character)) return { ...yaml, pending: ' ' };
  if (character === '#' && pending === ' ') return into(yaml, 'comment');
  if (character === ':')
    return mode === 'after' && flow > 0 ? afterKey(yaml) : { ...yaml, pending: ':' };
  const isMarker = /^\^(-{2,3}|\.{2,3})$/.test(pending + character);
  return (
    stepInFlow(yaml, character) ??
    into(yaml, 'plain', { pending: isMarker ? pending + character : '' })
  );
}

function stepInQuotes(yaml: Yaml, character: string): Yaml {
  const { mode, pending } = yaml;
  if (pending === "'")
    return character === "'" ? into(yaml, mode) : step(into(yaml, 'after'), character);
  if (pending.startsWith('\\') && character !== '\n')
    return { ...yaml, pending: pendingEscape(pending, character) };
  if (character === mode) return mode === '"' ? into(yaml, 'after') : { ...yaml, pending: "'" };
  if (character === '\n' || (pending === '\n' && isBlank(character)))
    return { ...yaml, pending: '\n' };
  return { ...yaml, pending: mode === '"' && character === '\\' ? character : '' };
}

export function step(yaml: Yaml, character: string): Yaml {
  const { mode, block, column, parent } = yaml;
  if (mode === '"' || mode === "'") return stepInQuotes(yaml, character);
  if (mode === 'plain' || mode === 'after') return stepInScalar(yaml, character);
  if (character === '\n') return mode === 'indent' ? { ...yaml, column: 0 } : endOfLine(yaml);
  switch (mode) {
    case 'indent':
      if (character === '\r' || character === '\ufeff') return yaml;
      return character === ' '
        ? { ...yaml, column: column + 1 }
        : step(startOfContent(yaml, character), character);
    case 'node':
      return stepAtNode(yaml, character);
    case 'property':
      return isBlank(character)
        ? into(yaml, 'node', { pending: '&' })
        : (stepInFlow(yaml, character) ?? yaml);
    case 'header':
      if (character === '#') return into(yaml, 'comment');
      return /\d/.test(character)
        ? { ...yaml, block: { ...block!, indent: Math.max(parent, 0) + +character } }
        : yaml;
    default:
      return yaml;
  }
}
