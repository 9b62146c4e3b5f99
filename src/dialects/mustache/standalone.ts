import { printsValue, type Document, type Gap, type Tag } from './scan.js';

/** Removes each line that holds only whitespace and tags which print no value. */
export function removeStandaloneLines({ source, tags }: Document): void {
  trimFlow(source.text, flatten(source.text, tags, []), false);
}

/** Lists tags in source order. A parent stands as one tag, and each fill is a flow of its own. */
function flatten(text: string, tags: readonly Tag[], flow: Tag[]): Tag[] {
  for (const tag of tags) {
    flow.push(tag);
    if (tag.sigil === '<') {
      for (const fill of tag.children) {
        if (fill.sigil === '$') trimFlow(text, flatten(text, [fill], []), true);
      }
    } else if (tag.close) {
      flatten(text, tag.children, flow).push(tag.close);
    }
  }
  return flow;
}

const gapAfter = (tag: Tag): Gap => (tag.sigil === '<' ? (tag.close ?? tag) : tag).after;

const isBlank = (text: string): boolean => !/\S/.test(text);

/** A fill's flow starts and ends with its own tags, and what lies outside those is ignored. */
function trimFlow(text: string, flow: readonly Tag[], isFill: boolean): void {
  const read = (gap: Gap): string => text.slice(gap.start, gap.end);
  let first = 0;
  let lead = flow[0] && !isFill ? lastLine(read(flow[0].before)) : '';
  let isBare = true;

  flow.forEach((tag, index) => {
    const isLast = index === flow.length - 1;
    const after = isFill && isLast ? '' : read(gapAfter(tag));
    const newline = after.indexOf('\n');
    const rest = newline < 0 ? after : after.slice(0, newline + 1);
    isBare &&= !printsValue(tag.sigil) && isBlank(rest);
    if (newline < 0 && !isLast) return;

    const opener = flow[first]!;
    if (!printsValue(opener.sigil)) opener.lead = lead;
    if (isBare && isBlank(lead)) removeLine(flow.slice(first, index + 1), lead, rest);
    first = index + 1;
    lead = lastLine(after);
    isBare = true;
  });
}

const lastLine = (text: string): string => text.slice(text.lastIndexOf('\n') + 1);

function removeLine(line: readonly Tag[], lead: string, rest: string): void {
  // A slot that opens and closes on one line stands for a piece of that line.
  const end = line.at(-1)!.span[2];
  if (line.some(({ sigil, close }) => sigil === '$' && close && close.span[2] <= end)) return;
  line[0]!.before.end -= lead.length;
  line.forEach((tag, index) => {
    const gap = gapAfter(tag);
    tag.standalone = true;
    gap.start = index < line.length - 1 ? gap.end : gap.start + rest.length;
  });
}
