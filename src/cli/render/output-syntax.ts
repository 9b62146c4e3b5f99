// Under `auto`, what a command wrote is parsed. No value can break its file, but the template's own
// text can: a comma after a loop's last item, or a key that a loop repeats.
import { withoutDialect } from '../../engine/options/escaping.js';
import type { Settings } from '../../engine/link/settings.js';
import { syntaxFaultIn, type Syntax } from '../../node/data/syntax.js';
import { FileError } from '../../node/file-error.js';
import { locate } from '../../runtime/errors/span.js';
import { warn } from '../reporting/report.js';

export type { Syntax };

/** Their readers take comments and trailing commas. */
const lenientJson =
  /\.jsonc$|([tj]sconfig[^\\/]*|devcontainer|\.eslintrc|\.vscode[\\/]\w+)\.json$/i;

export function syntaxOf(
  { reading: { escape } }: Settings,
  path: string,
  output = '',
): Syntax | undefined {
  const isNamed = (pattern: RegExp): boolean =>
    pattern.test(withoutDialect(path)) || pattern.test(output);
  if (escape === 'auto:yaml' || escape === 'auto:compose') return 'YAML';
  if (escape !== 'auto:json') return escape === 'auto:toml' ? 'TOML' : undefined;
  return isNamed(/\.(jsonl|ndjson)$/i)
    ? 'JSON Lines'
    : isNamed(lenientJson)
      ? 'JSON with comments'
      : 'JSON';
}

export const STANDARD_OUTPUT = '<stdout>';

// Parsing takes many times the memory of the text.
const MOST_BYTES = 1 << 24;

/** The output may hold secrets, so the warning quotes none of it. The result is whether there was one. */
export function warnIfBroken(
  syntax: Syntax | undefined,
  name: string,
  output: Uint8Array | string,
  linesBefore = 0,
): boolean {
  if (!syntax || output.length > MOST_BYTES) return false;
  const text =
    typeof output === 'string' ? output.replace(/^\ufeff/, '') : new TextDecoder().decode(output);
  const fault = syntaxFaultIn(text, syntax);
  if (!fault) return false;
  const { line, column } = locate([{ name, text }, fault.offset, fault.offset]);
  const reason = `the output does not parse as ${syntax}: ${fault.reason}`;
  warn(new FileError(reason, { filename: name, line: line + linesBefore, column }));
  return true;
}

/** The same for output that comes in chunks. */
export class SyntaxCheck {
  #chunks: Uint8Array[] = [];
  #length = 0;

  constructor(
    private readonly syntax: Syntax | undefined,
    private readonly name: string,
  ) {}

  add(chunk: Uint8Array | string): void {
    if (!this.syntax || this.#length > MOST_BYTES) return;
    this.#chunks.push(Buffer.from(chunk));
    if ((this.#length += this.#chunks.at(-1)!.length) > MOST_BYTES) this.#chunks = [];
  }

  finish(): void {
    if (this.#length <= MOST_BYTES)
      warnIfBroken(this.syntax, this.name, Buffer.concat(this.#chunks));
  }
}
