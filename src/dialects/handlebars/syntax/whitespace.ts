// Removes the whitespace beside a `~`, and the lines that hold nothing but one block's tag.
import type { Block, Content, PartialBlock, Program, Statement, Strip } from './tree.js';

/** One side of a tag: the statement there, and whether the template's edge lies just beyond it. */
interface Side {
  readonly statement: Statement | undefined;
  readonly isOutermost?: boolean;
}

const contentOf = ({ statement }: Side): Content | undefined =>
  statement?.type === 'ContentStatement' ? statement : undefined;

const first = ({ body }: Program): Side => ({ statement: body[0] });
const last = ({ body }: Program): Side => ({ statement: body.at(-1) });

/** Whether only whitespace lies between a tag and the line's start or end. */
function reachesEdge(side: Side, trim: 'trimStart' | 'trimEnd'): boolean {
  const text = contentOf(side)?.original;
  if (text === undefined) return !side.statement && side.isOutermost === true;
  const kept = text[trim]().length;
  const blank = trim === 'trimEnd' ? text.slice(kept) : text.slice(0, text.length - kept);
  return blank.includes('\n') || (kept === 0 && side.isOutermost === true);
}

const startsLine = (before: Side): boolean => reachesEdge(before, 'trimEnd');
const endsLine = (after: Side): boolean => reachesEdge(after, 'trimStart');

function withoutIndent(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--;
  return text.slice(0, end);
}

/** Trims the text before a tag: all its whitespace, or else once its last line's. Tells if any went. */
function trimBefore(side: Side, isAll: boolean): boolean {
  const content = contentOf(side);
  if (!content || (content.leftStripped && !isAll)) return false;
  const { value } = content;
  content.value = isAll ? value.trimEnd() : withoutIndent(value);
  return (content.leftStripped = content.value.length < value.length);
}

function trimAfter(side: Side, isAll: boolean): void {
  const content = contentOf(side);
  if (!content || (content.rightStripped && !isAll)) return;
  const { value } = content;
  content.value = isAll ? value.trimStart() : value.replace(/^[ \t]*\r?\n?/, '');
  content.rightStripped = content.value.length < value.length;
}

export function removeWhitespace(root: Program, keepsLines = false): Program {
  function removeLine(before: Side, after: Side): boolean {
    trimAfter(after, false);
    return trimBefore(before, false);
  }

  const standsAlone = (before: Side, after: Side): boolean =>
    !keepsLines && startsLine(before) && endsLine(after);

  function trimAround({ open, close }: Partial<Strip>, before: Side, after: Side): void {
    if (close) trimAfter(after, true);
    if (open) trimBefore(before, true);
  }

  function visitBlock(block: Block | PartialBlock, before: Side, after: Side): void {
    const { openStrip, closeStrip = {}, program, inverse, inverseStrip = {} } = block as Block;
    const branches = [program, inverse].filter((branch) => branch !== undefined);
    for (const branch of branches) visit(branch, false);
    const [main, second] = branches as [Program, Program?];
    const linkOf = (chain: Program): Program => (chain.body.at(-1) as Block).program!;
    // Of a chain, Handlebars looks only at the first link.
    const other = second?.chained ? linkOf(second) : second;

    if (openStrip.close) trimAfter(first(main), true);
    if (other) trimAround(inverseStrip, last(main), first(other));
    if (closeStrip.open) trimBefore(last(other ?? main), true);
    if (other && standsAlone(last(main), first(other))) removeLine(last(main), first(other));

    trimAround({ open: openStrip.open, close: closeStrip.close }, before, after);
    if (standsAlone(before, first(main))) removeLine(before, first(main));
    if (standsAlone(last(other ?? main), after)) removeLine(last(second ?? main), after);
  }

  function visit({ body }: Program, isRoot: boolean): void {
    body.forEach((statement, index) => {
      if (statement.type === 'ContentStatement') return;
      const before = { statement: body[index - 1], isOutermost: isRoot && index < 2 };
      const after = { statement: body[index + 1], isOutermost: isRoot && index >= body.length - 2 };
      if (!('strip' in statement)) return visitBlock(statement, before, after);
      trimAround(statement.strip, before, after);
      if ('escaped' in statement || !standsAlone(before, after)) return;
      if (removeLine(before, after) && statement.type === 'PartialStatement') {
        const { original } = before.statement as Content;
        statement.indent = original.slice(withoutIndent(original).length);
      }
    });
  }

  visit(root, true);
  return root;
}
