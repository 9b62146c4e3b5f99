import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { chunkDecoder, type Decoded } from '../text/code-pages.js';
import { encodingOf, notValidIn } from '../text/decode.js';
import { FileError, systemError } from '../file-error.js';
import { STANDARD_INPUT } from '../text/read.js';

const CHUNK_BYTES = 1 << 16;

export function linesIn(text: string): number {
  let lines = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) lines++;
  return lines;
}

/** A file's text in chunks, with each line end as LF. The first is long enough to tell its layout. */
export class TextStream {
  readonly name: string;
  bytesRead = 0;
  #source: Readable | undefined;

  constructor(
    private readonly path: string,
    private readonly encoding: string | undefined,
  ) {
    this.name = path === '-' ? STANDARD_INPUT : path;
  }

  async *chunks(): AsyncGenerator<string> {
    let label = '';
    let decode: ((bytes?: Buffer) => Decoded) | undefined;
    let line = 1;
    let endedInCr = false;
    // The text before a bad byte is handed on first, so that its records are not lost.
    function* textOf(filename: string, bytes?: Buffer): Generator<string> {
      const { text, isWhole } = decode!(bytes);
      const plain = (endedInCr ? text.replace(/^\n/, '') : text).replace(/\r\n?/g, '\n');
      endedInCr = text.endsWith('\r');
      line += linesIn(plain);
      const lastLine = plain.lastIndexOf('\n');
      if (isWhole || lastLine >= 0) yield isWhole ? plain : plain.slice(0, lastLine + 1);
      if (!isWhole)
        throw new FileError(notValidIn(label), { filename, line, column: plain.length - lastLine });
    }
    for await (const bytes of this.#bytes()) {
      decode ??= chunkDecoder((label = encodingOf(bytes, this.name, this.encoding)));
      yield* textOf(this.name, bytes);
    }
    yield* textOf(this.name);
  }

  /** Stops reading, so that an endless input does not keep the process alive. */
  close(): void {
    this.#source?.destroy();
  }

  async *#bytes(): AsyncGenerator<Buffer> {
    let start: Buffer | undefined = Buffer.alloc(0);
    try {
      this.#source = this.path === '-' ? process.stdin : createReadStream(this.path);
      for await (const chunk of this.#source as AsyncIterable<Buffer>) {
        this.bytesRead += chunk.length;
        const bytes: Buffer = start ? Buffer.concat([start, chunk]) : chunk;
        start = this.bytesRead < CHUNK_BYTES ? bytes : undefined;
        if (!start) yield bytes;
      }
    } catch (cause) {
      throw systemError('read', this.name, cause);
    }
    if (start) yield start;
  }
}
