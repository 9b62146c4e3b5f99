export function upperCase(text: string): string {
  return text.toUpperCase();
}

export function lowerCase(text: string): string {
  return text.toLowerCase();
}

// Whitespace as PHP and Ruby trim it: NUL counts, a no-break space does not.
const isBlank = (code: number): boolean => code === 32 || code === 0 || (code >= 9 && code <= 13);

export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isBlank(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  return trimStart(trimEnd(text));
}

export function lineBreaks(text: string): string {
  return text.replace(/\r\n|\n\r|\n|\r/g, '<br />$&');
}

export function plural(value: unknown): string {
  const isOne =
    value === 1 || value === '1' || value === 1n || (value instanceof Number && +value === 1);
  return isOne ? '' : 's';
}
