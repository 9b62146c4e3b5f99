import { isHuge, MOST_SHARED } from '../../../ir/leaves.js';
import type { Source } from '../../../runtime/errors/span.js';
import type { Mustache } from './tree.js';

/** A tag without arguments that is written as an earlier one is. */
class Repeat implements Mustache {
  constructor(
    private readonly first: Mustache,
    readonly start: number,
  ) {}

  get type(): Mustache['type'] {
    return this.first.type;
  }

  get path(): Mustache['path'] {
    return this.first.path;
  }

  get params(): Mustache['params'] {
    return this.first.params;
  }

  get pairs(): Mustache['pairs'] {
    return this.first.pairs;
  }

  get escaped(): boolean {
    return this.first.escaped;
  }

  get strip(): Mustache['strip'] {
    return this.first.strip;
  }

  get end(): number {
    return this.start + this.first.end - this.first.start;
  }
}

/** Keeps the tree of a huge source small. It is not for trees that programs see. */
export function sharingTags(source: Source): ((tag: Mustache) => Mustache) | undefined {
  if (!isHuge(source)) return undefined;
  const known = new Map<string, Mustache>();
  return (tag) => {
    if (tag.params.length + tag.pairs.length > 0) return tag;
    const text = source.text.slice(tag.start, tag.end);
    const first = known.get(text);
    if (!first && known.size < MOST_SHARED) known.set(text, tag);
    return first ? new Repeat(first, tag.start) : tag;
  };
}
