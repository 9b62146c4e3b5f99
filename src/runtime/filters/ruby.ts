import { unicodePattern } from '../unicode-pattern.js';

// Ruby's String methods, which work by code point and know nothing of a letter's context.

export function downcase(text: string): string {
  // JavaScript lowers a sigma at the end of a word to ς; Ruby never does.
  return (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();
}

export function capitalize(text: string): string {
  const first = firstCharacter(text);
  return titleCase(first) + downcase(text.slice(first.length));
}

const georgian = /* @__PURE__ */ unicodePattern('\\p{Script=Georgian}');

// JavaScript has no title case. It is upper case, except for these families of letters.
function titleCase(letter: string): string {
  if (letter < '\x80') return letter.toUpperCase();
  const digraph = 'ǄǅǆǇǈǉǊǋǌǱǲǳ'.indexOf(letter);
  if (digraph >= 0) return 'ǅǈǋǲ'.charAt(digraph / 3);
  if (georgian().test(letter) && letter < '\u2d00') {
    return letter >= '\u1c90' ? letter.toLowerCase() : letter;
  }
  const [base = '', ...marks] = letter.normalize('NFD');
  if (base !== '\u0345' && marks.includes('\u0345')) {
    const upper = letter.toUpperCase().slice(0, -1) + '\u0345';
    return upper.normalize('NFC').length === 1 ? upper.normalize('NFC') : upper;
  }
  const upper = letter.toUpperCase();
  const head = letter === 'ŉ' ? upper : firstCharacter(upper);
  return head + upper.slice(head.length).toLowerCase();
}

export function swapcase(text: string): string {
  let swapped = '';
  for (const letter of text) {
    const lower = letter.toLowerCase();
    swapped += lower === letter ? letter.toUpperCase() : lower;
  }
  return swapped;
}

export function reverse(text: string): string {
  return [...text].reverse().join('');
}

export function chomp(text: string): string {
  return text.endsWith('\n') || text.endsWith('\r') ? chop(text) : text;
}

export function chop(text: string): string {
  const isPair = text.endsWith('\r\n') || (text.codePointAt(text.length - 2) ?? 0) > 0xffff;
  return text.slice(0, isPair ? -2 : -1);
}

export function firstCharacter(text: string): string {
  return text.slice(0, (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

export function squeeze(text: string): string {
  let squeezed = '';
  let previous = '';
  for (const character of text) if (character !== previous) squeezed += previous = character;
  return squeezed;
}

export function normalize(text: string): string {
  return text.normalize();
}

export function sameText(text: string): string {
  return text;
}
