import { scanLegacy } from '../../dialects/mustache/legacy.js';
import type { Gap, Tag } from '../../dialects/mustache/scan.js';
import { sourceOf } from '../../engine/link/source.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import type { TemplateSpans, TemplateSpanType } from './types.js';

export type Token = TemplateSpans[number];

export function tokensOf(text: string, delimiters: Delimiters): Token[] {
  const report = (error: Error): never => {
    throw error;
  };
  const document = scanLegacy(sourceOf(text, {}), { delimiters, report });
  // The text and the number of tags so far on the current line.
  let line = '';
  let tagsOnLine = 0;
  let position = 0;

  function passTo({ span: [, start, end] }: Tag): void {
    const between = text.slice(position, start);
    const newline = between.lastIndexOf('\n');
    line = newline < 0 ? line + between : between.slice(newline + 1);
    tagsOnLine = newline < 0 ? tagsOnLine + 1 : 1;
    position = end;
  }

  function tokenOf(tag: Tag): Token {
    const {
      name,
      close,
      span: [, start, end],
    } = tag;
    const sigil = tag.sigil as TemplateSpanType;
    passTo(tag);
    if (sigil === '>')
      return [sigil, name, start, end, line.replace(/\S/g, ' '), tagsOnLine - 1, /\S/.test(line)];
    if (!close) return [sigil, name, start, end];
    const children = listOf(tag.children, close.before);
    passTo(close);
    return [sigil, name, start, end, children, close.span[1]];
  }

  function listOf(tags: readonly Tag[], last: Gap): Token[] {
    const textOf = ({ start, end }: Gap): Token[] =>
      start < end ? [['text', text.slice(start, end), start, end]] : [];
    return [...tags.flatMap((tag) => [...textOf(tag.before), tokenOf(tag)]), ...textOf(last)];
  }

  return listOf(document.tags, document.last);
}
