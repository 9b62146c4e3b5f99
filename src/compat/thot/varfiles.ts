import { homedir } from 'node:os';
import { byLowerCaseKey } from '../../node/data/variable-keys.js';
import { DEFAULT_ENVIRONMENT, parseVariables } from '../../node/data/variables.js';
import { isFile } from '../../node/folder.js';
import { readText } from '../../node/text/read.js';

export interface VarfilesOptions {
  readonly varfile?: string | null | undefined;
  /** The section that wins in each file. By default `development`. */
  readonly environment?: string | undefined;
  /** Read first, where they exist. By default `~/.thot.env` and `./.thot.env`. */
  readonly dotfiles?: readonly string[] | undefined;
  /** For files that are neither UTF-8 nor UTF-16. */
  readonly encoding?: string | undefined;
}

const withHome = (path: string): string => path.replace(/^~(?=[\\/])/, () => homedir());

export function readVariables(
  varfiles: readonly string[],
  {
    environment = DEFAULT_ENVIRONMENT,
    dotfiles = ['~/.thot.env', './.thot.env'],
    encoding,
  }: VarfilesOptions,
  preferredCase: Parameters<typeof byLowerCaseKey>[2],
): { data: Record<string, string>; environment: string; files: string[] } {
  const files = [...dotfiles.map(withHome).filter(isFile), ...varfiles.map(withHome)];
  const entries = files.flatMap((name) => {
    const variables = parseVariables({ name, text: readText(name, encoding) });
    return Object.entries(byLowerCaseKey(variables, environment, preferredCase));
  });
  return { data: Object.fromEntries(entries), environment, files };
}

/** The values of some variables files, by lower-case key. Later files win. */
export class Varfiles {
  readonly data: Record<string, string>;

  constructor(options: VarfilesOptions = {}) {
    this.data = readVariables(
      options.varfile ? [options.varfile] : [],
      options,
      'toLowerCase',
    ).data;
  }
}
