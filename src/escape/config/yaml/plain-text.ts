// What the fixed text in a helper's block stands for, if it stays within one scalar.
import type { BlockText } from '../../format.js';
import { stringContent } from '../json.js';
import { unless } from '../lexer.js';
import { atValue, type Yaml } from './lexer.js';

function inPlainScalar(
  { mode, column, flow }: Yaml,
  { text, isLast }: BlockText,
): string | undefined {
  const startsOther = mode === 'node' && /^([\s"'[{&*!|>#%]|[-?](\s|$)|---|\.\.\.)/.test(text);
  // No second key can follow a key on its line.
  const mayBeKey = column >= 0 || flow > 0;
  const endsKey = mayBeKey && (/:\s/.test(text) || (isLast && text.endsWith(':')));
  return startsOther || endsKey ? undefined : unless(flow > 0 ? /\n|\s#|[,[\]{}]/ : /\n|\s#/, text);
}

export function plainText(before: Yaml, written: BlockText): string | undefined {
  const { text, indent } = written;
  const yaml = atValue(before);
  const { mode, pending, block } = yaml;
  switch (mode) {
    case 'node':
    case 'plain':
      return inPlainScalar(yaml, written);
    case '"':
      return pending.startsWith('\\') ? undefined : stringContent(text);
    case "'":
      return /^([^'\n]|'')*$/.test(text) ? text.replaceAll("''", "'") : undefined;
    case 'block': {
      const lines = text.split('\n' + ' '.repeat(Math.max(0, block!.indent - indent.length)));
      const isIndented = !lines.some((line) => line.includes('\n'));
      return isIndented && !(block!.folds && lines.length > 1) ? lines.join('\n') : undefined;
    }
    default:
      return mode === 'comment' ? unless(/\n/, text) : undefined;
  }
}
