import { writeFileSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import { link } from '../../engine/link/link.js';
import type { Settings } from '../../engine/link/settings.js';
import { compileSource } from '../../engine/run/compile.js';
import { FileError } from '../../node/file-error.js';
import { toPosix } from '../../node/folder.js';
import { Staging } from '../../node/output/staging.js';
import type { Reader } from '../data/table-names.js';
import { settle } from './outdated.js';
import { warnIfBroken, type Syntax } from './output-syntax.js';

/** A file for each record, at the path that a template gives. None is in place until all are made. */
export class RecordFiles {
  readonly pattern: Reader;
  readonly #pathOf: (data: unknown) => string;
  /** The folders that the pattern spells out, with their last slash. No value may lead out of them. */
  readonly #prefix: string;
  readonly #suffix: string;
  readonly #isConstant: boolean;
  readonly #folder: string;
  readonly #staging: Staging;

  constructor(
    pattern: string,
    given: Settings,
    private readonly isCheck: boolean,
    private syntax: Syntax | undefined,
  ) {
    const source = { name: '--output', text: toPosix(pattern) };
    const settings: Settings = {
      ...given,
      reading: { ...given.reading, escape: false, strict: true },
      escapeByPlace: undefined,
      selectFragment: undefined,
    };
    const { body } = link(source, settings, { findPart: () => undefined }).main;
    const [first, last] = [body[0], body.at(-1)].map((node) =>
      node?.type === 'text' ? node.text : '',
    );
    this.pattern = { source, settings };
    this.#pathOf = compileSource(source, settings);
    this.#prefix = first!.slice(0, first!.lastIndexOf('/') + 1);
    this.#isConstant = body.every(({ type }) => type === 'text');
    this.#suffix = this.#isConstant ? '' : last!;
    this.#folder = this.#prefix || '.';
    this.#staging = new Staging(this.#folder, { isCheck, setsModes: false });
  }

  add(text: string, data: unknown): boolean {
    const path = this.#pathOf(data);
    const name = toPosix(path).slice(this.#prefix.length);
    const fault = (reason: string): FileError => new FileError(reason, path);
    const leaves = (): FileError => fault(`this path leads out of ${this.#folder}`);
    if (isAbsolute(name) || name.split('/').includes('..')) throw leaves();
    if (
      /(^|\/)\.?$|\0/.test(name) ||
      name === this.#suffix ||
      posix.basename(name) === this.#suffix
    )
      throw fault('this is no name for a file. Is a value empty?');
    if (this.#staging.leaves(name)) throw leaves();
    // The template's fault would be the same in each file.
    if (warnIfBroken(this.syntax, path, text)) this.syntax = undefined;
    if (this.#staging.add(name, (staged) => writeFileSync(staged, text, { flag: 'wx' })))
      return true;
    const advice = this.#isConstant
      ? '. Put a tag in -o, or for one file, redirect standard output.'
      : '';
    throw fault(`an earlier row has this path too${advice}`);
  }

  finish(): number {
    return settle(this.#staging, this.isCheck);
  }

  close(): void {
    this.#staging.discard();
  }
}
