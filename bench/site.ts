// A folder of pages with shared partials, in the mix of text and tags that published ones have.
import { sampler } from './sample-data.js';
import type { Syntax } from './syntax.js';

const PARTIALS = 12;

/** Sources by name: `pages` of about 2 kB, and their partials. The same on every run. */
export function site(
  { html, raw, each, when, include }: Syntax,
  pages: number,
): Map<string, string> {
  const { below, word, phrase, list } = sampler();
  const name = (): string => `item.${word()}${below(2) === 0 ? '' : `_${word()}`}`;
  const element = (content: string): string => {
    const tag = ['div', 'p', 'li', 'td', 'span', 'h2'][below(6)];
    return `<${tag} class="${word()}-${word()}">${content}</${tag}>\n`;
  };
  const block = (depth: number, partials: number): string =>
    list(2 + below(3), () => '  '.repeat(depth) + line(depth, partials)).join('');

  function line(depth: number, partials: number): string {
    const kind = below(depth < 3 ? 10 : 6);
    if (kind === 0) return element(phrase(2 + below(8)));
    if (kind === 1) return element(raw(name()));
    if (kind === 2 && partials > 0) return include(`part${below(partials)}`, '') + '\n';
    if (kind < 6) return element(`${phrase(below(3))} ${html(name())}`);
    const body = '\n' + block(depth + 1, partials);
    return (kind < 9 ? when(name(), body) : each(name(), 'item', body)) + '\n';
  }

  function template(length: number, partials: number): string {
    let text = '';
    while (text.length < length) text += line(0, partials);
    return text;
  }

  return new Map([
    ...list(PARTIALS, (index) => [`part${index}`, template(800, index)] as const),
    ...list(pages, (index) => [`page${index}`, template(1600, PARTIALS)] as const),
  ]);
}
