// The output formats that values can be escaped for by place, and the file names that tell them.

const filesOf = {
  html: /\.html?$/i,
  svg: /\.svg$/i,
  xhtml: /\.xhtml$/i,
  json: /\.(json[cl]?|jsonld|(nd|geo)json|webmanifest)$/i,
  compose: /(^|[\\/])([^\\/]*\.)?((docker|podman)-compose[^\\/]*|compose([.-][^\\/]*)?)\.ya?ml$/i,
  yaml: /\.ya?ml$/i,
  toml: /\.toml$/i,
  shell: /\.((ba)?sh|envrc)$/i,
  xml: /\.(xml|xsd|xslt?|rss|atom|plist)$/i,
  csv: /\.csv$/i,
  tsv: /\.tsv$/i,
  // Last, since `.env.local` is one, but `.env.json` is not.
  env: /\.env$|(^|[\\/])(\.env\.[\w.-]+|env\.(example|sample|template|dist))$/i,
};

export type FormatName = keyof typeof filesOf;

export const isPage = (format: unknown): boolean =>
  format === 'html' || format === 'svg' || format === 'xhtml';

export const formatNames = /* @__PURE__ */ Object.keys(filesOf) as readonly FormatName[];

// Endings that are also a language's code, as in `mail.pl.hbs`, are left out: such a file may be a page.
const withoutFormat = [
  /\.(conf|cfg|cnf|ini|properties|service|timer|socket|tf|tfvars|hcl|nix|gradle|cmake|mk|sql|graphql|gql|prisma|proto|tex|json5|ics|vcf|log)$/i,
  /\.([cm]?[jt]sx?|css|s[ac]ss|less|pyi?|rb|go|rs|java|kts?|scala|groovy|swift|dart|lua|exs?|[ch]|[ch]pp|cc|zsh|fish|ps1|bat|cmd)$/i,
  /(^|[\\/])[A-Z][^\\/]*\.cs$/,
  /(^|[\\/.])(Dockerfile|Containerfile|Makefile|Caddyfile|Procfile|Gemfile|Jenkinsfile|Vagrantfile|crontab)(\.[\w-]+)?$/,
  /(^|[\\/])\.(\w+ignore|gitattributes|editorconfig|htaccess|[a-z]+rc)$/,
];

/**
 * What a file is. `text` takes no escaping. `other` is known not to be HTML, and has no format here.
 * `none` is what a config has declared to take no escaping.
 */
export type FileKind = FormatName | 'text' | 'other' | 'none';

/** Nothing, for a name that does not tell. */
export const kindOfFile = (name: string): FileKind | undefined =>
  kindByEnding(name) ??
  kindByEnding(name.replace(/\.(template|te?m?pl|dist|example|sample|in)$/i, ''));

function kindByEnding(name: string): FileKind | undefined {
  if (/\.txt$/i.test(name)) return 'text';
  const format = formatNames.find((each) => filesOf[each].test(name));
  return format ?? (withoutFormat.some((pattern) => pattern.test(name)) ? 'other' : undefined);
}
