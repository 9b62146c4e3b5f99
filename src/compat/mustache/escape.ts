const special = /[&<>"'`=/]/g;

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '/': '&#x2F;',
  '`': '&#x60;',
  '=': '&#x3D;',
};

const byCode = Array.from({ length: 128 }, (_, code) => entities[String.fromCharCode(code)] ?? '');

/** The eight characters that mustache.js escapes. */
export function escapeWide(value: unknown): string {
  const text = typeof value === 'string' ? value : String(value);
  special.lastIndex = 0;
  if (!special.test(text)) return text;
  let out = '';
  let copied = 0;
  for (let index = special.lastIndex - 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 128 || byCode[code] === '') continue;
    out += text.slice(copied, index) + byCode[code]!;
    copied = index + 1;
  }
  return out + text.slice(copied);
}
