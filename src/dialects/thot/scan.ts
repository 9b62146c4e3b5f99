export interface ThotTag {
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly filters: readonly string[];
  readonly fallback: string | undefined;
}

const tokenName = /^(?!-)(?=.*[A-Z])[A-Z\d_-]+(?<!-)$/;
const filterName = /^[A-Za-z_][\w-]*[?!]?$/;

/** The tags of a template. All else is text. */
export function scan(text: string): ThotTag[] {
  const tags: ThotTag[] = [];
  eachTag(text, (tag) => tags.push(tag));
  return tags;
}

export function eachTag(text: string, take: (tag: ThotTag) => void): void {
  const head = /(?:%%|\{\{)([A-Z\d_][\w.?!-]*)/g;
  const nextLineEnd = finder(text, /[\r\n]/g);
  const nextDefaultEnd = { '%%': finder(text, /\)%%/g), '}}': finder(text, /\)\}\}/g) };

  for (let match = head.exec(text); match; match = head.exec(text)) {
    const [name = '', ...filters] = match[1]!.split('.');
    if (!tokenName.test(name) || !filters.every((filter) => filterName.test(filter))) continue;
    const closer = text[match.index] === '%' ? '%%' : '}}';
    let position = head.lastIndex;
    let fallback: string | undefined;
    if (text[position] === '(') {
      const end = nextDefaultEnd[closer](position);
      if (end >= nextLineEnd(position)) continue;
      fallback = text.slice(position + 1, end);
      position = end + 1;
    }
    if (!text.startsWith(closer, position)) continue;
    head.lastIndex = position + 2;
    take({ start: match.index, end: position + 2, name, filters, fallback });
  }
}

/** Finds the next match from ever later places, without reading any text twice. */
function finder(text: string, pattern: RegExp): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) {
      pattern.lastIndex = from;
      found = pattern.exec(text)?.index ?? text.length;
    }
    return found;
  };
}
