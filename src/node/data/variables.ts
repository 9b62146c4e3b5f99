export const DEFAULT_ENVIRONMENT = 'development';

/** A variables file's values, by lower-case key, each with the key as it was written. */
export type Variables = Map<string, { readonly key: string; readonly value: string }>;

/**
 * Reads `key=value` lines: those above all sections, then those of `[section]`, which win.
 * Other lines are ignored, so any text is a valid variables file.
 */
export function parseVariables(text: string, section: string): Variables {
  const shared: Variables = new Map();
  const chosen: Variables = new Map();
  let current: Variables | undefined = shared;
  for (const raw of text.split(/\r\n?|\n/)) {
    const line = raw.trim();
    if (line.startsWith('#') || line.startsWith(';')) continue;
    const heading = headingOf(line);
    if (heading !== undefined) {
      current = heading === section ? chosen : undefined;
      continue;
    }
    const equals = line.indexOf('=');
    const key = line
      .slice(0, Math.max(equals, 0))
      .trim()
      .replace(/^export\s+/, '');
    if (key !== '' && !/\s/.test(key))
      current?.set(key.toLowerCase(), { key, value: readValue(line.slice(equals + 1)) });
  }
  return new Map([...shared, ...chosen]);
}

function headingOf(line: string): string | undefined {
  return /^\[([^\]]*)]\s*(?:[#;]|$)/.exec(line)?.[1]?.trim();
}

function readValue(written: string): string {
  // Quotes around the whole value protect a `#` inside them.
  const quoted = /^\s*(?:"([^"]*)"|'([^']*)')(?:$|\s+#(?:\s|$))/.exec(written);
  if (quoted) return quoted[1] ?? quoted[2]!;
  const comment = written.search(/\s#(\s|$)/);
  const value = (comment < 0 ? written : written.slice(0, comment)).trim();
  return /^(["']).*\1$/s.test(value) ? value.slice(1, -1) : value;
}

export function valuesOf(variables: Variables): Record<string, string> {
  return Object.fromEntries(Array.from(variables, ([lowerCase, { value }]) => [lowerCase, value]));
}
