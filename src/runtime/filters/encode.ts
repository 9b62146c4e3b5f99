export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

const nonAscii = /[^\0-\x7f]/;

export function byteLength(text: string): number {
  return nonAscii.test(text) ? utf8(text).length : text.length;
}

export function formEncode(text: string): string {
  // encodeURIComponent throws on a lone surrogate, and spares more characters than forms do.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /%20|[!'()*~]/g,
    (found) => (found === '%20' ? '+' : '%' + found.charCodeAt(0).toString(16).toUpperCase()),
  );
}

export function base64(text: string): string {
  if (!nonAscii.test(text)) return btoa(text);
  let bytes = '';
  for (const byte of utf8(text)) bytes += String.fromCharCode(byte);
  return btoa(bytes);
}
