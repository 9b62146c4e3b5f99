import { homedir } from 'node:os';
import { DEFAULT_ENVIRONMENT, parseVariables, valuesOf } from '../../node/data/variables.js';
import { isFile } from '../../node/folder.js';
import { readText } from '../../node/read.js';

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
): { data: Record<string, string>; environment: string; files: string[] } {
  const files = [...dotfiles.map(withHome).filter(isFile), ...varfiles.map(withHome)];
  const variables = files.flatMap((file) => [
    ...parseVariables(readText(file, encoding), environment),
  ]);
  return { data: valuesOf(new Map(variables)), environment, files };
}

/** The values of some variables files, by lower-case key. Later files win. */
export class Varfiles {
  readonly data: Record<string, string>;

  constructor(options: VarfilesOptions = {}) {
    this.data = readVariables(options.varfile ? [options.varfile] : [], options).data;
  }
}
