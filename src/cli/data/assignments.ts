import { parseJson } from '../../node/data/json.js';
import { isRecord, overlaid, ownKey } from '../../node/data/record.js';
import { FileError } from '../../node/file-error.js';
import { UsageError } from '../arguments/index.js';

export type Assignment = readonly [key: string, value: unknown];

export function readAssignment(flag: 'set' | 'set-json', text: string): Assignment {
  const equals = text.indexOf('=');
  if (equals < 1) throw new UsageError(`--${flag} takes KEY=VALUE`);
  const [key, value] = [text.slice(0, equals), text.slice(equals + 1)];
  try {
    return [key, flag === 'set' ? value : parseJson({ name: key, text: value })];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new UsageError(`--set-json ${key}: the value is not JSON. For plain text, use --set.`);
  }
}

/** `data` with one value changed. It is copied on the way, since anchors share objects. */
export function assign(data: unknown, path: readonly string[], value: unknown): unknown {
  function assignIn(holder: unknown, [step, ...rest]: readonly string[]): unknown {
    if (step === undefined) return value;
    if (Array.isArray(holder)) {
      const index = indexIn(holder, step, path.join('.'));
      return holder.toSpliced(index, 1, assignIn(holder[index], rest));
    }
    const record = isRecord(holder) ? holder : {};
    const [, list = '', index] = /^(.+?)(\[-?\d+].*)$/.exec(step) ?? [];
    if (Array.isArray(ownKey(record, list)))
      return assignIn(record, [list, ...index!.split(/(?=\[)/), ...rest]);
    // A computed key makes an own property, even of `__proto__`.
    return overlaid(record, { [step]: assignIn(ownKey(record, step), rest) });
  }
  return assignIn(data, path);
}

/** `1`, `[1]`, or `[-1]` for the last. One past the end adds an item. */
function indexIn({ length }: readonly unknown[], step: string, key: string): number {
  const written = Number(/^\[?(-?\d+)]?$/.exec(step)?.[1]);
  const index = written < 0 ? length + written : written;
  if (index >= 0 && index <= length) return index;
  throw new Error(
    `cannot set ${key}: "${step}" is no index of that list, which takes 0 to ${length}`,
  );
}
