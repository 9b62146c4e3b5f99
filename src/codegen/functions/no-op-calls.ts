// A call that judges a text, such as an address, as a rule gives it back as it is. Where its first
// value shows that, the pieces are printed like any others, and never joined.
import type { Print } from '../../ir/nodes.js';
import { givesText } from '../../ir/operands.js';
import type { Output } from '../output/output.js';
import { stringCode } from '../output/strings.js';
import * as b from '../syntax/builders.js';
import { when } from '../syntax/statements.js';
import { emitBody } from './body.js';
import { flatBodyOf, piecesCode, printableCode, valueCode } from './expressions.js';
import type { Frame } from './frame.js';

/** Gives false, and writes nothing, for a tag that has no such shortcut. */
export function emitNoOpCall(node: Print, frame: Frame, out: Output): boolean {
  const { value, span } = node;
  if (value.type !== 'call' || !value.isNoOpIf) return false;
  const [text, ...settings] = value.args;
  const pieces = flatBodyOf(text!, { node, frame }) ?? [{ ...node, value: text! }];
  const index = pieces.findIndex(({ type }) => type === 'print');
  const first = pieces[index] as Print | undefined;
  if (!first) return false;
  const around = first.value.type === 'call' && first.value.onlyMarks ? first.value : undefined;
  const [inner, ...innerSettings] = around?.args ?? [first.value];
  if (inner?.type !== 'asText' || givesText(inner.value)) return false;

  const { module } = frame;
  const [before, after] = [pieces.slice(0, index), pieces.slice(index + 1)];
  const printable = printableCode(inner, { node: first, frame });
  const { again } = printable;
  const isNoOp = b.logical(
    b.hasType(printable.first, 'string'),
    '&&',
    module.callHelper(value.isNoOpIf, again),
  );
  const mark = (code: b.Expression): b.Expression => b.from(first.span, code);

  const direct = frame.output();
  emitBody(before, frame, direct);
  direct.value({ ...printable, first: again, other: undefined }, mark);
  emitBody(after, frame, direct);

  const judged = frame.output();
  const alone = stringCode({ ...printable, first: again }, module);
  const more = innerSettings.map((each) => valueCode(each, { node: first, frame }));
  const own = mark(around ? module.callHelper(around.callee, alone, ...more) : alone);
  const whole = b.concat([...piecesCode(before, frame), own, ...piecesCode(after, frame)]);
  const rest = settings.map((each) => valueCode(each, { node, frame }));
  judged.code(b.from(span, module.callHelper(value.callee, whole, ...rest)));

  out.statement(when(mark(isNoOp), direct.finish(), judged.finish()));
  return true;
}
