// The output formats that values can be escaped for by place, and the file names that tell them.

const filesOf = {
  html: /\.(html?|xhtml)$/i,
};

export type FormatName = keyof typeof filesOf;

export const formatNames = /* @__PURE__ */ Object.keys(filesOf) as readonly FormatName[];

/** `text` for a file that takes no escaping, and nothing for a name that tells no format. */
export function formatOfFile(name: string): FormatName | 'text' | undefined {
  return /\.txt$/i.test(name) ? 'text' : formatNames.find((format) => filesOf[format].test(name));
}
