import { invalidTag, tooLarge } from '../../../runtime/errors/catalogue.js';
import type { Span } from '../../../runtime/errors/span.js';
import type { TemplateError } from '../../../runtime/errors/template-error.js';
import { MOST_CHAINED_BLOCKS } from '../../bounds.js';
import type { ParseContext } from '../../dialect.js';
import { OpenBlocks } from '../../shared/open-blocks.js';
import {
  about,
  type Block,
  type PartialBlock,
  type Program,
  type Statement,
  type Strip,
} from './tree.js';

interface Open {
  readonly name: string;
  readonly span: Span;
  /** The block, and then each that an `else` has chained to it. */
  readonly links: (Block | PartialBlock)[];
  readonly isInverted: boolean;
  current: Program;
  takesElse: boolean;
  lastTagEnd: number;
}

/** Puts statements into the blocks that are open. */
export class TreeBuilder {
  readonly root: Program = { body: [] };
  readonly #blocks: OpenBlocks<Open>;
  #links = 0;
  #closing = '';

  constructor(context: Pick<ParseContext, 'report'>) {
    this.#blocks = new OpenBlocks({ report: (error) => context.report(this.#explained(error)) });
  }

  add(statement: Statement): void {
    (this.#blocks.innermost?.current ?? this.root).body.push(statement);
  }

  open(block: Block | PartialBlock, name: string, span: Span): void {
    const isInverted = block.program === undefined;
    const current = block.program ?? (block as Block).inverse!;
    const takesElse = block.type === 'BlockStatement';
    this.add(block);
    this.#blocks.open({
      name,
      span,
      links: [block],
      isInverted,
      current,
      takesElse,
      lastTagEnd: span[2],
    });
  }

  /** `link` is the block that it opens, as in `{{else if a}}`. */
  otherwise(span: Span, strip: Strip, link?: Block): void {
    const open = this.#blocks.innermost;
    if (!open?.takesElse) throw invalidTag(span, 'an else belongs once in a {{#block}}');
    const block = open.links.at(-1) as Block;
    const branch: Program = link ? { body: [link], chained: true } : { body: [] };
    block[open.isInverted && open.links.length === 1 ? 'program' : 'inverse'] = branch;
    block.inverseStrip = strip;
    // Handlebars closes a later link with its own opening tag.
    if (open.links.length > 1 && link) link.closeStrip = strip;
    open.current = link?.program ?? branch;
    open.takesElse = link !== undefined;
    open.lastTagEnd = span[2];
    if (!link) return;
    open.links.push(link);
    if (++this.#links > MOST_CHAINED_BLOCKS)
      throw tooLarge(span, 'chained blocks', MOST_CHAINED_BLOCKS);
  }

  close(name: string, span: Span, strip: Partial<Strip>): void {
    this.#closing = name;
    const open = this.#blocks.close({ name, span });
    if (!open) return;
    const { links, current, lastTagEnd } = open;
    this.#links -= links.length - 1;
    links.forEach((link, index) => {
      link.end = index === 0 ? span[2] : (current.body.at(-1)?.end ?? lastTagEnd);
      if (index < 2) link.closeStrip = strip;
    });
  }

  finish(): Program {
    this.#blocks.finish();
    return this.root;
  }

  #explained(error: TemplateError): TemplateError {
    if (error.code !== 'mismatched-block') return error;
    const { name, links } = this.#blocks.innermost!;
    const { start, end } = 'path' in links[0]! ? links[0].path : links[0]!.name;
    return about(error, { kind: 'mismatch', subjects: [name, this.#closing], start, end });
  }
}
