import { unclosedTag } from '../../../runtime/errors/catalogue.js';
import type { Source } from '../../../runtime/errors/span.js';
import type { ParseContext } from '../../dialect.js';
import { interning } from '../../shared/huge.js';
import { recover } from '../../shared/recover.js';
import { TagReader } from './tag-reader.js';
import { TreeBuilder } from './tree-builder.js';
import type { Block, Mustache, Program, Strip, Value } from './tree.js';

const strips = [false, true].map((open) => [false, true].map((close): Strip => ({ open, close })));
const stripOf = (open: boolean, close: boolean): Strip => strips[+open]![+close]!;

const opening = /\{\{(?:\{\{|~?(?:#[>*]?|[>/^{&!*]|\s*else\b)?)/y;
const bareEnd = /\s*~?\}\}/y;
const rawEnd = /\{\{\{\{\/([^\s!"#%&'()*+,./;<=>@[\\\]^`{|}~]+)\}\}\}\}/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const nameOf = (value: Value): string =>
  value.type === 'SubExpression' ? 'undefined' : `${value.original}`;

/** A source's tree, before any whitespace is removed. */
export function scan(
  source: Source,
  context: Pick<ParseContext, 'report'>,
  shared = (tag: Mustache): Mustache => tag,
): Program {
  const { text } = source;
  const intern = interning(source);
  const tree = new TreeBuilder(context);

  function addContent(start: number, end: number, dropped = 0): void {
    const value = intern(text.slice(start, end - dropped));
    if (value !== '') tree.add({ type: 'ContentStatement', original: value, value, start, end });
  }

  /** An escaped tag is text, up to where another tag could start. */
  function addEscaped(start: number): number {
    let end = text.indexOf('{{', start + 2);
    if (end < 0) end = text.length;
    else for (let taken = 0; taken < 2 && text[end - 1] === '\\'; taken++) end--;
    addContent(start, end);
    return end;
  }

  function addComment(start: number, inner: number, stripsLeft: boolean): number {
    const closer = text.startsWith('--', inner) ? /--~?\}\}/g : /\}\}/g;
    if (!matchAt(closer, text, inner))
      throw unclosedTag([source, start, text.length], text.startsWith('--', inner) ? '--}}' : '}}');
    const end = closer.lastIndex;
    const value = text
      .slice(inner, end)
      .replace(/^--?/, '')
      .replace(/-?-?~?\}\}$/, '');
    tree.add({
      type: 'CommentStatement',
      value,
      strip: stripOf(stripsLeft, text[end - 3] === '~'),
      start,
      end,
    });
    return end;
  }

  function addRawBlock(tag: TagReader): number {
    const path = tag.name();
    const [, start, openEnd] = tag.span;
    const branches = {
      program: { body: [] },
      inverse: undefined,
      openStrip: {},
      inverseStrip: {},
      closeStrip: {},
    };
    const block: Block = {
      type: 'BlockStatement',
      path,
      ...tag.arguments(),
      start,
      openEnd,
      end: openEnd,
      ...branches,
    };
    tag.close(4);
    tree.open(block, nameOf(path), tag.span);
    for (let position = openEnd, nesting = 0; position < text.length;) {
      const close = matchAt(rawEnd, text, position);
      const opens = text.startsWith('{{{{', position) && text[position + 4] !== '/';
      const next = text.indexOf('{{{{', position + 1);
      const end = close ? rawEnd.lastIndex : opens ? position + 4 : next < 0 ? text.length : next;
      nesting += close ? -1 : +opens;
      if (nesting < 0) {
        tree.close(close![1]!, [source, position, end], {});
        return end;
      }
      addContent(position, (position = end));
    }
    return text.length;
  }

  function addBlock(sigil: string, tag: TagReader, stripsLeft: boolean): void {
    const [, start, openEnd] = tag.span;
    const path = tag.name();
    // A fault in its arguments should not leave its close tag without a block too.
    const read = recover(context, () => ({
      ...tag.arguments(),
      blockParams: tag.blockParameters(),
      openStrip: stripOf(stripsLeft, tag.close(2)),
    }));
    const {
      params = [path],
      pairs = [],
      blockParams,
      openStrip = stripOf(false, false),
    } = read ?? {};
    const first = { body: [], blockParams };
    const block: Block = {
      type: sigil === '#*' ? 'DecoratorBlock' : 'BlockStatement',
      path,
      params,
      pairs,
      start,
      openEnd,
      end: openEnd,
      program: sigil === '^' ? undefined : first,
      inverse: sigil === '^' ? first : undefined,
      openStrip,
      inverseStrip: undefined,
      closeStrip: undefined,
    };
    if (sigil === 'else') tree.otherwise(tag.span, openStrip, block);
    else tree.open(block, nameOf(path), tag.span);
  }

  function addPartial(sigil: string, tag: TagReader, stripsLeft: boolean): void {
    const [, start, end] = tag.span;
    const name = tag.value();
    const { params, pairs } = tag.arguments();
    const strip = stripOf(stripsLeft, tag.close(2));
    if (sigil === '>')
      return tree.add({
        type: 'PartialStatement',
        name,
        params,
        pairs,
        strip,
        indent: '',
        start,
        end,
      });
    const block = { name, params, pairs, start, openEnd: end, end, program: { body: [] } };
    tree.open(
      { type: 'PartialBlockStatement', ...block, openStrip: strip, closeStrip: undefined },
      nameOf(name),
      tag.span,
    );
  }

  /** Gives where the tag ends. */
  function addTag(start: number): number {
    const [open] = matchAt(opening, text, start)!;
    const inner = start + open.length;
    const stripsLeft = open[2] === '~';
    const sigil = open.slice(stripsLeft ? 3 : 2).trimStart();
    if (sigil === '!') return addComment(start, inner, stripsLeft);
    if ((sigil === 'else' || sigil === '^') && matchAt(bareEnd, text, inner)) {
      const end = bareEnd.lastIndex;
      tree.otherwise([source, start, end], stripOf(stripsLeft, text[end - 3] === '~'));
      return end;
    }
    // A faulty open tag must still meet its close tag.
    const tag = new TagReader(source, start, inner, intern, sigil === '#' ? context : undefined);
    const end = tag.span[2];
    if (sigil === '{{') return addRawBlock(tag);
    if (sigil === '>' || sigil === '#>') addPartial(sigil, tag, stripsLeft);
    else if (sigil === '/')
      tree.close(nameOf(tag.name()), tag.span, stripOf(stripsLeft, tag.close(2)));
    else if (/^[#^e]/.test(sigil)) addBlock(sigil, tag, stripsLeft);
    else {
      const path = tag.name();
      const { params, pairs } = tag.arguments();
      const strip = stripOf(stripsLeft, tag.close(sigil === '{' ? 3 : 2));
      const type = sigil === '*' ? 'Decorator' : 'MustacheStatement';
      const escaped = sigil !== '{' && sigil !== '&';
      tree.add(shared({ type, path, params, pairs, escaped, strip, start, end }));
    }
    return end;
  }

  for (let position = 0; position < text.length;) {
    const found = text.indexOf('{{', position);
    const start = found < 0 ? text.length : found;
    const hasBackslash = (back: number): boolean =>
      found - back >= position && text[found - back] === '\\';
    addContent(position, start, +hasBackslash(1));
    if (found < 0) break;
    if (hasBackslash(1) && !hasBackslash(2)) position = addEscaped(start);
    else position = recover(context, () => addTag(start)) ?? start + 2 + +(text[start + 2] === '{');
  }
  return tree.finish();
}
