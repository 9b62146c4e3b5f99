import { FileError } from '../file-error.js';
import { withinStack } from './bounds.js';
import { isRecord, overlaid, ownKey, setKey } from './record.js';

/** Objects merge key by key. Any other later value, a list too, replaces the earlier one. */
export function merge(first: unknown, second: unknown, secondFile: string): unknown {
  // Anchors share objects. A pair is merged once, and has no result while that is under way.
  const results = new Map<object, Map<object, object | undefined>>();

  function mergeAt(earlier: unknown, later: unknown, path: string): unknown {
    if (!isRecord(earlier) || !isRecord(later)) return later;
    const known = results.get(earlier) ?? new Map<object, object | undefined>();
    if (known.has(later)) {
      if (known.get(later)) return known.get(later);
      const reason = `cannot merge a cycle: "${path.slice(1)}" leads back to itself, here and in the data before`;
      throw new FileError(reason, secondFile);
    }
    results.set(earlier, known.set(later, undefined));
    const merged = overlaid(earlier, later);
    for (const [key, value] of Object.entries(later))
      setKey(merged, key, mergeAt(ownKey(earlier, key), value, `${path}.${key}`));
    known.set(later, merged);
    return merged;
  }

  return withinStack(secondFile, () => mergeAt(first, second, ''));
}
