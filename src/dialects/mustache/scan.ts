import { invalidDelimiters, unclosedTag } from '../../runtime/errors/catalogue.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import type { ParseContext } from '../dialect.js';
import { interning } from '../shared/huge.js';
import { OpenBlocks } from '../shared/open-blocks.js';

/** The text between two tags. Removing standalone lines narrows it. */
export interface Gap {
  start: number;
  end: number;
}

export type Sigil = 'name' | '&' | '#' | '^' | '/' | '>' | '!' | '=' | '<' | '$';

export const printsValue = (sigil: Sigil): boolean => sigil === 'name' || sigil === '&';

export interface Tag {
  readonly sigil: Sigil;
  readonly name: string;
  /** Made on demand, since a template may have a million tags. */
  readonly span: Span;
  readonly delimiters: Delimiters;
  readonly before: Gap;
  readonly after: Gap;
  readonly children: Tag[];
  close?: Tag | undefined;
  /** The text before it on its line, if no other tag is there. */
  lead?: string | undefined;
  /** Whether its line was removed. */
  standalone?: boolean;
}

export interface Document {
  readonly source: Source;
  readonly tags: Tag[];
  readonly last: Gap;
}

const DEFAULT_DELIMITERS: Delimiters = ['{{', '}}'];

const NO_CHILDREN = Object.freeze<Tag[]>([]) as Tag[];

/** A tag is also the gap that follows it, which saves an object for each. */
class ScannedTag implements Tag, Gap {
  start: number;
  end: number;

  constructor(
    readonly sigil: Sigil,
    readonly name: string,
    private readonly source: Source,
    private readonly tagStart: number,
    private readonly tagEnd: number,
    readonly delimiters: Delimiters,
    readonly before: Gap,
  ) {
    this.start = tagEnd;
    this.end = source.text.length;
  }

  get span(): Span {
    return [this.source, this.tagStart, this.tagEnd];
  }

  get after(): Gap {
    return this;
  }

  get children(): Tag[] {
    return NO_CHILDREN;
  }
}

/** One that prints no value. The others, which are most, do without these fields. */
class ControlTag extends ScannedTag {
  readonly #children = '#^<$'.includes(this.sigil) ? [] : NO_CHILDREN;
  close: Tag | undefined = undefined;
  lead: string | undefined = undefined;
  standalone = false;

  override get children(): Tag[] {
    return this.#children;
  }
}

const spaces = /\s*/y;

/** The tree of a source's tags. `sigils` are the characters that start a special one. */
export function scan(
  source: Source,
  sigils: string,
  context: Pick<ParseContext, 'delimiters' | 'report'>,
): Document {
  const { text } = source;
  const tags: Tag[] = [];
  const intern = interning(source);
  const blocks = new OpenBlocks<Tag>(context);
  let delimiters = context.delimiters ?? DEFAULT_DELIMITERS;
  let before: Gap = { start: 0, end: text.length };

  for (let start; (start = text.indexOf(delimiters[0], before.start)) >= 0;) {
    spaces.lastIndex = start + delimiters[0].length;
    spaces.test(text);
    const first = text.charAt(spaces.lastIndex);
    const mark = first !== '' && sigils.includes(first) ? first : '';
    const inner = spaces.lastIndex + mark.length;
    const [innerEnd, end] = findEnd(text, inner, mark, delimiters[1]);
    if (end < 0) {
      const closer = (mark === '{' ? '}' : mark === '=' ? '=' : '') + delimiters[1];
      context.report(unclosedTag([source, start, text.length], closer));
      break;
    }
    before.end = start;
    const sigil = mark === '' ? 'name' : mark === '{' ? '&' : (mark as Sigil);
    const tag: Tag = new (printsValue(sigil) ? ScannedTag : ControlTag)(
      sigil,
      intern(text.slice(inner, innerEnd).trim()),
      source,
      start,
      end,
      delimiters,
      before,
    );
    before = tag.after;

    if (mark === '/') {
      const open = blocks.close(tag);
      if (open) open.close = tag;
      continue;
    }
    (blocks.innermost?.children ?? tags).push(tag);
    if (mark === '#' || mark === '^' || mark === '<' || mark === '$') blocks.open(tag);
    if (mark === '=') {
      const [open, close] = tag.name.split(/\s+/, 2);
      if (open && close) delimiters = [open, close];
      else context.report(invalidDelimiters(tag.span));
    }
  }
  blocks.finish();
  return { source, tags, last: before };
}

/** Where a tag's content ends, and where the tag does: -1 if it never does. */
function findEnd(text: string, from: number, mark: string, closer: string): [number, number] {
  const innerEnd = text.indexOf(mark === '{' ? '}' + closer : mark === '=' ? '=' : closer, from);
  const last =
    innerEnd >= 0 && (mark === '{' || mark === '=') ? text.indexOf(closer, innerEnd + 1) : innerEnd;
  return [innerEnd, last < 0 ? -1 : last + closer.length];
}
