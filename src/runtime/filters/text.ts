export function upperCase(text: string): string {
  return text.toUpperCase();
}

export function lowerCase(text: string): string {
  return text.toLowerCase();
}

// Whitespace as PHP and Ruby trim it: NUL counts, a no-break space does not.
const isBlank = (code: number): boolean => code === 32 || code === 0 || (code >= 9 && code <= 13);

function startOf(text: string): number {
  let start = 0;
  while (start < text.length && isBlank(text.charCodeAt(start))) start++;
  return start;
}

function endOf(text: string): number {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return end;
}

export function trimStart(text: string): string {
  return text.slice(startOf(text));
}

export function trimEnd(text: string): string {
  return text.slice(0, endOf(text));
}

export function trim(text: string): string {
  return text.slice(startOf(text), endOf(text));
}

export function lineBreaks(text: string): string {
  return text.replace(/\r\n|\n\r|\n|\r/g, '<br />$&');
}

export function plural(value: unknown): string {
  if (typeof value === 'number') return value === 1 ? '' : 's';
  const isOne = value === '1' || value === 1n || (value instanceof Number && +value === 1);
  return isOne ? '' : 's';
}
