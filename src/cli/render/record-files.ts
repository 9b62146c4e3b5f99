import { existsSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import { link } from '../../engine/link/link.js';
import type { Settings } from '../../engine/link/settings.js';
import { compileSource } from '../../engine/run/compile.js';
import { FileError } from '../../node/file-error.js';
import { staysInside, toPosix } from '../../node/folder.js';
import { nearestExisting, Staging } from '../../node/output/staging.js';
import type { Destination } from './each.js';
import { settle } from './outdated.js';

/** A file for each record, at the path that a template gives. None is in place until all are made. */
export class RecordFiles implements Destination {
  readonly #pathOf: (data: unknown) => string;
  /** The folders that the pattern spells out, with their last slash. No value may lead out of them. */
  readonly #prefix: string;
  readonly #suffix: string;
  readonly #isConstant: boolean;
  readonly #folder: string;
  readonly #isThere: boolean;
  readonly #staging: Staging;

  constructor(
    pattern: string,
    given: Settings,
    private readonly isCheck: boolean,
  ) {
    const source = { name: '--output', text: toPosix(pattern) };
    const settings: Settings = {
      ...given,
      reading: { ...given.reading, escape: false, strict: true },
    };
    const { body } = link(source, settings, { findPart: () => undefined }).main;
    const [first, last] = [body[0], body.at(-1)].map((node) =>
      node?.type === 'text' ? node.text : '',
    );
    this.#pathOf = compileSource(source, settings);
    this.#prefix = first!.slice(0, first!.lastIndexOf('/') + 1);
    this.#isConstant = body.every(({ type }) => type === 'text');
    this.#suffix = this.#isConstant ? '' : last!;
    this.#folder = this.#prefix || '.';
    this.#isThere = existsSync(this.#folder);
    this.#staging = new Staging(this.#folder, { isCheck, setsModes: false });
    process.once('SIGINT', this.#interrupt).once('SIGTERM', this.#interrupt);
  }

  add(text: string, data: unknown): void {
    const path = this.#pathOf(data);
    const name = toPosix(path).slice(this.#prefix.length);
    const fault = (reason: string): FileError => new FileError(reason, path);
    if (isAbsolute(name) || name.split('/').includes('..') || this.#leavesByLink(name))
      throw fault(`this path leads out of ${this.#folder}`);
    if (
      /(^|\/)\.?$|\0/.test(name) ||
      name === this.#suffix ||
      posix.basename(name) === this.#suffix
    )
      throw fault('this is no name for a file. Is a value empty?');
    if (this.#staging.add(name, (staged) => writeFileSync(staged, text, { flag: 'wx' }))) return;
    const advice = this.#isConstant
      ? '. Put a tag in -o, or for one file, redirect standard output.'
      : '';
    throw fault(`an earlier row has this path too${advice}`);
  }

  finish(): number {
    return settle(this.#staging, this.isCheck);
  }

  close(): void {
    process.off('SIGINT', this.#interrupt).off('SIGTERM', this.#interrupt);
    this.#staging.discard();
  }

  #leavesByLink(name: string): boolean {
    return this.#isThere && !staysInside(this.#folder, nearestExisting(join(this.#folder, name)));
  }

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };
}
