import { sharing } from '../../ir/leaves.js';
import type { Body, Node } from '../../ir/nodes.js';
import { unclosedTag } from '../../runtime/catalogue.js';
import type { Source, Span } from '../../runtime/span.js';
import type { ParseContext } from '../dialect.js';
import { OpenBlocks } from '../open-blocks.js';
import { recover } from '../recover.js';
import { openBlock, type Block } from './block.js';
import {
  resolveFormatters,
  type BlockFormatter,
  type UserFormatters,
  type ValueFormatter,
} from './formatters.js';
import { textAdder } from './lines.js';
import { namedCharacter, readTag, type LinaTag } from './tag.js';
import { printValue } from './value.js';

export function parse(source: Source, context: ParseContext, users: UserFormatters): Body {
  const { text } = source;
  const root = { body: [] as Node[], margin: { inherits: context.isPart, text: '' } };
  const blocks = new OpenBlocks<Block>(context);
  const addText = textAdder();
  const shared = sharing(source);

  function addTag(tag: LinaTag, span: Span): void {
    const { body, margin } = blocks.innermost ?? root;
    const { name } = tag;
    const formatters = recover(context, () => resolveFormatters(tag, span, users)) ?? [];
    switch (tag.kind) {
      case 'value':
        body.push(shared(printValue(name, formatters as ValueFormatter[], margin, span, context)));
        return;
      case 'character':
        addText(body, recover(context, () => namedCharacter(name, span)) ?? '', margin, span);
        return;
      case 'include': {
        const target = context.include(name, span);
        body.push({ type: 'include', span, name, target, required: true, margin, fills: [] });
        return;
      }
      case 'block':
      case 'negated': {
        const block = openBlock(
          tag,
          span,
          formatters as BlockFormatter[],
          margin,
          context.strict,
          addText,
        );
        body.push(block.node);
        blocks.open(block);
        return;
      }
      case 'close': {
        const block = blocks.close({ name, span });
        block?.body.push(...block.ending);
      }
    }
  }

  for (let position = 0; position < text.length;) {
    const found = text.indexOf('{{', position);
    const start = found < 0 ? text.length : lastOpening(text, found);
    const { body, margin } = blocks.innermost ?? root;
    addText(body, text.slice(position, start), margin, [source, position, start]);
    if (found < 0) break;

    const brace = text.indexOf('}', start + 2);
    if (brace >= 0 && text[brace + 1] === '}') {
      position = brace + 2;
      const span: Span = [source, start, position];
      const tag = recover(context, () => readTag(text.slice(start + 2, brace), span));
      if (tag) addTag(tag, span);
    } else {
      position = brace < 0 ? text.length : brace + 1;
      context.report(unclosedTag([source, start, position], '}}'));
    }
  }
  blocks.finish();
  return root.body;
}

const upToName = /[^:}]*\{\{/y;

/** Generated code is full of braces, so those before a tag's own two are text. */
function lastOpening(text: string, first: number): number {
  upToName.lastIndex = first;
  upToName.test(text);
  const last = upToName.lastIndex - 2;
  // Anything but braces between the two means that the first tag was left open.
  return last === first || /^[\s{]*$/.test(text.slice(first, last)) ? last : first;
}
