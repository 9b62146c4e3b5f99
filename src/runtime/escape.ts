/** `& < > " '` as entities. */
export function escapeHtml(text: string): string {
  const first = findSpecial(text);
  return first < 0 ? text : replaceSpecial(text, first, '&#39;');
}

/** As `escapeHtml`, with XML's name for the apostrophe. */
export function escapeXml(text: string): string {
  const first = findSpecial(text);
  return first < 0 ? text : replaceSpecial(text, first, '&apos;');
}

const special = /[&<>"']/g;

function findSpecial(text: string): number {
  // Calling a regular expression costs as much as reading this many characters.
  if (text.length > 10) {
    special.lastIndex = 0;
    return special.test(text) ? special.lastIndex - 1 : -1;
  }
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) < 63 && entityOf(text.charCodeAt(index), '1')) return index;
  return -1;
}

function entityOf(code: number, apostrophe: string): string {
  return code === 38
    ? '&amp;'
    : code === 60
      ? '&lt;'
      : code === 62
        ? '&gt;'
        : code === 34
          ? '&quot;'
          : code === 39
            ? apostrophe
            : '';
}

function replaceSpecial(text: string, first: number, apostrophe: string): string {
  let out = '';
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 62) continue;
    const entity = entityOf(code, apostrophe);
    if (entity === '') continue;
    out += index === copied ? entity : text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return copied === text.length ? out : out + text.slice(copied);
}

const specialInAttributes = /[&<>"'`=]/g;

/** As `escapeHtml`, and also the backtick and `=`, which old browsers heed in attributes. */
export function escapeMarkup(text: string): string {
  let first = 0;
  if (text.length > 10) {
    specialInAttributes.lastIndex = 0;
    if (!specialInAttributes.test(text)) return text;
    first = specialInAttributes.lastIndex - 1;
  }
  let out = '';
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 96) continue;
    const entity = code === 96 ? '&#x60;' : code === 61 ? '&#x3D;' : entityOf(code, '&#x27;');
    if (entity === '') continue;
    out += index === copied ? entity : text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return copied === 0 ? text : out + text.slice(copied);
}
