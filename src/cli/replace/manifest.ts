import { readFileSync } from 'node:fs';
import * as jsonc from 'jsonc-parser';
import { parseJson } from '../../node/data/json.js';
import { isRecord } from '../../node/data/record.js';
import { FileError } from '../../node/file-error.js';
import { readText } from '../../node/text/read.js';

type Versions = Readonly<Record<string, string | undefined>>;

/** What is read of a package.json. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly packageManager?: string;
  readonly dependencies?: Versions;
  readonly devDependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly resolutions?: Versions;
  readonly pnpm?: { readonly overrides?: Versions };
}

export type Setting = readonly [keys: readonly string[], value: string];

export function readManifest(path: string): Manifest {
  const manifest = parseJson({ name: path, text: readText(path) });
  if (!isRecord(manifest)) throw new FileError('it must hold an object', path);
  return manifest;
}

/** The file's text with these values set, in its own indentation and line ends. */
export function withSettings(path: string, settings: readonly Setting[]): string {
  const [, mark = '', text = ''] = /^(\uFEFF?)(.*)/s.exec(readFileSync(path, 'utf8'))!;
  const indentation = /\n([ \t]+)"/.exec(text)?.[1];
  const options = indentation
    ? {
        formattingOptions: {
          insertSpaces: indentation[0] === ' ',
          tabSize: indentation.length,
          keepLines: false,
        },
      }
    : {};
  const set = (before: string, [keys, value]: Setting): string => {
    if (jsonc.findNodeAtLocation(jsonc.parseTree(before)!, [...keys])?.value === value)
      return before;
    try {
      return jsonc.applyEdits(before, jsonc.modify(before, [...keys], value, options));
    } catch (cause) {
      throw new FileError(`"${keys.slice(0, -1).join('.')}" must be an object`, path, { cause });
    }
  };
  return mark + settings.reduce(set, text);
}
