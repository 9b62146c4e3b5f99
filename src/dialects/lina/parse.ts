import { TEXT_OF_BODY } from '../../ir/expressions.js';
import { sharing } from '../../ir/leaves.js';
import { NO_MARGIN, type Body, type Include, type Margin, type Node } from '../../ir/nodes.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import type { ParseContext } from '../dialect.js';
import { OpenBlocks } from '../shared/open-blocks.js';
import { recover } from '../shared/recover.js';
import { openBlock, type Block } from './block.js';
import {
  resolveFormatters,
  type BlockFormatter,
  type UserFormatters,
  type ValueFormatter,
} from './formatters.js';
import { textAdder } from './lines.js';
import { scan, type Piece } from './scan.js';
import { namedCharacter, type LinaTag } from './tag.js';
import { trimming } from './trim.js';
import { nameIn, printValue } from './value.js';

export function parse(source: Source, context: ParseContext, users: UserFormatters): Body {
  const { strict, trim } = context;
  const root = { body: [] as Node[], margin: { inherits: context.isPart, text: '' } };
  const blocks = new OpenBlocks<Block>(context);
  const addText = textAdder();
  const shared = sharing(source);

  /** Under `trim`, as in Mustache, the margin of an include is for the template's lines alone. */
  const ofValues = (margin: Margin): Margin => (trim && margin.text === '' ? NO_MARGIN : margin);

  function include(name: string, span: Span, outer: Margin, lead: string | undefined): Node {
    const target = context.include(name, span);
    const node: Include = {
      type: 'include',
      span,
      name,
      target,
      required: true,
      margin: outer,
      fills: [],
    };
    if (!trim) return node;
    if (lead !== undefined) return { ...node, margin: { ...outer, text: outer.text + lead } };
    // Within a line it is indented as a value is: after each newline, and not before its first line.
    const [inline, margin] = [{ ...node, margin: NO_MARGIN }, ofValues(outer)];
    return margin === NO_MARGIN
      ? inline
      : { type: 'print', span, name, value: TEXT_OF_BODY, margin, body: [inline] };
  }

  /** Close tags, marks and `#Index` repeat the name of an open block. */
  function spellBlock(name: string, span: Span): void {
    const own = name.replace(/#(First|Separator|Last|Index)$/, '');
    const lookup = blocks.named(own)?.lookup;
    if (lookup) context.spell!(lookup, nameIn(span, own));
  }

  /** A tag has a `lead` if its line is removed. */
  function addTag(tag: LinaTag, span: Span, lead?: string): void {
    const { body, margin } = blocks.innermost ?? root;
    const { name } = tag;
    const formatters = recover(context, () => resolveFormatters(tag, span, users, context)) ?? [];
    if (context.spell && (tag.kind === 'close' || name.includes('#'))) spellBlock(name, span);
    switch (tag.kind) {
      case 'value':
        body.push(
          shared(printValue(name, formatters as ValueFormatter[], ofValues(margin), span, context)),
        );
        return;
      case 'character':
        addText(body, recover(context, () => namedCharacter(name, span)) ?? '', margin, span);
        return;
      case 'include':
        body.push(include(name, span, margin, lead));
        return;
      case 'block':
      case 'negated': {
        const place = { outer: margin, strict, startsLine: lead !== undefined, addText };
        const block = openBlock(tag, span, formatters as BlockFormatter[], place);
        body.push(block.node);
        blocks.open(block);
        if (block.lookup) context.spell?.(block.lookup, nameIn(span, name));
        return;
      }
      case 'close': {
        const block = blocks.close({ name, span });
        block?.body.push(...block.ending);
        return;
      }
      case 'comment':
        context.comment?.([source, span[1] + '{{--'.length, span[2] - '--}}'.length]);
    }
  }

  function add({ span, tag }: Piece): void {
    if (tag) return addTag(tag, span);
    const { body, margin } = blocks.innermost ?? root;
    addText(body, source.text.slice(span[1], span[2]), trim ? NO_MARGIN : margin, span);
  }

  function startLine([, start]: Span): void {
    const { body, margin } = blocks.innermost ?? root;
    const span: Span = [source, start, start];
    if (margin.inherits) body.push({ type: 'lineStart', span });
    addText(body, margin.text, NO_MARGIN, span);
  }

  const byLine =
    trim &&
    trimming({
      startLine,
      inline: add,
      standalone: ({ tag, span }, lead) => addTag(tag!, span, lead),
    });
  scan(source, context, byLine || add);
  if (byLine) byLine();
  blocks.finish();
  return root.body;
}
