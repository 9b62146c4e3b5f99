const special = /[&<>"']/;

/** `& < > " '` as entities. */
export function escapeHtml(text: string): string {
  return special.test(text) ? replaceSpecial(text, '&#39;') : text;
}

/** As `escapeHtml`, with XML's name for the apostrophe. */
export function escapeXml(text: string): string {
  return special.test(text) ? replaceSpecial(text, '&apos;') : text;
}

function replaceSpecial(text: string, apostrophe: string): string {
  let out = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 62) continue;
    let entity: string;
    if (code === 38) entity = '&amp;';
    else if (code === 60) entity = '&lt;';
    else if (code === 62) entity = '&gt;';
    else if (code === 34) entity = '&quot;';
    else if (code === 39) entity = apostrophe;
    else continue;
    out += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return out + text.slice(copied);
}
