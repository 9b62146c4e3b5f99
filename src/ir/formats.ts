// The output formats that values can be escaped for by place, and the file names that tell them.

const filesOf = {
  html: /\.html?$/i,
  svg: /\.svg$/i,
  xhtml: /\.xhtml$/i,
  json: /\.(json[cl]?|ndjson|webmanifest)$/i,
  compose: /(^|[\\/])(docker-compose[^\\/]*|([^\\/]*\.)?compose([.-][^\\/]*)?)\.ya?ml$/i,
  yaml: /\.ya?ml$/i,
  toml: /\.toml$/i,
  shell: /\.(ba)?sh$/i,
  xml: /\.(xml|xsd|xslt?|rss|atom|plist)$/i,
  csv: /\.csv$/i,
  tsv: /\.tsv$/i,
  // Last, since `.env.local` is one, but `.env.json` is not.
  env: /\.env$|(^|[\\/])\.env\.[\w.-]+$/i,
};

export type FormatName = keyof typeof filesOf;

export const isPage = (format: unknown): boolean =>
  format === 'html' || format === 'svg' || format === 'xhtml';

export const formatNames = /* @__PURE__ */ Object.keys(filesOf) as readonly FormatName[];

/** `text` for a file that takes no escaping, and nothing for a name that tells no format. */
export function formatOfFile(name: string): FormatName | 'text' | undefined {
  return /\.txt$/i.test(name) ? 'text' : formatNames.find((format) => filesOf[format].test(name));
}
