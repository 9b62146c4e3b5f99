import {
  mismatchedBlock,
  tooLarge,
  unclosedBlock,
  unopenedBlock,
} from '../../runtime/errors/catalogue.js';
import type { Span } from '../../runtime/errors/span.js';
import { MOST_NESTED_BLOCKS } from '../bounds.js';
import type { ParseContext } from '../dialect.js';

interface Block {
  readonly name: string;
  readonly span: Span;
}

/** Matches close tags to open ones. */
export class OpenBlocks<Open extends Block> {
  readonly #stack: Open[] = [];

  constructor(private readonly context: Pick<ParseContext, 'report'>) {}

  get innermost(): Open | undefined {
    return this.#stack.at(-1);
  }

  named(name: string): Open | undefined {
    return this.#stack.findLast((block) => block.name === name);
  }

  open(block: Open): void {
    if (this.#stack.push(block) > MOST_NESTED_BLOCKS) {
      throw tooLarge(block.span, 'nested blocks', MOST_NESTED_BLOCKS);
    }
  }

  close({ name, span }: Block): Open | undefined {
    const innermost = this.#stack.at(-1);
    if (innermost?.name === name) return this.#stack.pop();
    this.context.report(
      innermost ? mismatchedBlock(span, name, innermost.name) : unopenedBlock(span, name),
    );
    // Either inner blocks lack their close tags, or this one is misspelt: one slip, one error.
    return this.#stack.splice(this.#stack.findLastIndex((block) => block.name === name))[0];
  }

  finish(): void {
    for (const { name, span } of this.#stack.reverse()) {
      this.context.report(unclosedBlock(span, name));
    }
  }
}
