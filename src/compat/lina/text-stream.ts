import { locate } from '../../runtime/errors/span.js';
import type { Position } from './exceptions.js';

/** Reads a text a character at a time. Offsets are those of JavaScript strings. */
export class TextStream {
  readonly #text: string;
  readonly #filename: string | undefined;
  #offset = 0;

  constructor(text: string, { filename }: { readonly filename?: string | undefined } = {}) {
    this.#text = text;
    this.#filename = filename;
  }

  Get(): string | null {
    const character = this.Peek();
    this.#offset += character?.length ?? 0;
    return character;
  }

  Peek(): string | null {
    const code = this.#text.codePointAt(this.#offset);
    return code === undefined ? null : String.fromCodePoint(code);
  }

  Unget(): void {
    const isPair = (this.#text.codePointAt(this.#offset - 2) ?? 0) > 0xffff;
    this.#offset = Math.max(0, this.#offset - (isPair ? 2 : 1));
  }

  Skip(characters: number): void {
    for (let left = characters; left > 0 && !this.IsAtEnd(); left--) this.Get();
  }

  Reset(): void {
    this.#offset = 0;
  }

  IsAtEnd(): boolean {
    return this.#offset >= this.#text.length;
  }

  GetOffset(): number {
    return this.#offset;
  }

  GetPosition(): Position {
    const { line, column } = locate([{ name: '', text: this.#text }, this.#offset, this.#offset]);
    return { line, column, filename: this.#filename };
  }

  Substring(start: number, end: number): string {
    return this.#text.slice(start, end);
  }
}
