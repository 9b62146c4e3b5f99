import { parse, type DefaultTreeAdapterTypes } from 'parse5';

const entities: Record<number, string> = {
  34: '&quot;',
  38: '&amp;',
  39: '&#39;',
  60: '&lt;',
  62: '&gt;',
};

/** The hand-written functions' escaper: a test to skip clean text, then one pass. */
export function escape(text: string): string {
  const first = /[&<>"']/.exec(text);
  if (first === null) return text;
  let out = '';
  let copied = 0;
  for (let index = first.index; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== 34 && code !== 38 && code !== 39 && code !== 60 && code !== 62) continue;
    out += text.slice(copied, index) + entities[code];
    copied = index + 1;
  }
  return out + text.slice(copied);
}

/** Engines spell the same entities in different ways, and some escape more characters. */
export function withUsualEntities(html: string): string {
  return html.replace(/&#(x?)(\w+);/g, (_, isHex, digits) => {
    const code = parseInt(digits, isHex ? 16 : 10);
    return entities[code] ?? String.fromCodePoint(code);
  });
}

/** A page's elements and words. A framework adds comments, and spells quotes and spaces in its own way. */
export function contentOf(html: string): string {
  const visit = (node: DefaultTreeAdapterTypes.Node): unknown[] => {
    if ('value' in node) return [node.value];
    if (!('childNodes' in node)) return [];
    const attributes = 'attrs' in node ? node.attrs.map(({ name, value }) => name + value) : [];
    return [`<${node.nodeName}`, ...attributes, '>', ...node.childNodes.flatMap(visit), '</>'];
  };
  return visit(parse(html)).join('').replace(/\s/g, '');
}

/** Escaping by place leaves the quotes in text as they are. */
export const withPlainQuotes = (html: string): string =>
  html.replaceAll('&quot;', '"').replaceAll('&#39;', "'");
