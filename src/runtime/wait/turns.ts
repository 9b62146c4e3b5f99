// The option `sequential`: no tag runs before those ahead of it in the output are done.
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import type { Rest } from './blocks.js';
import { handled, hasLeftGap } from './render.js';
import { Feed, stretch, type Text } from './text.js';

/** A body that runs once the output has reached it. */
class Turn extends Feed {
  #hasRun = false;

  constructor(
    private readonly body: Rest,
    private readonly scope: Scope,
    private readonly at: Span,
  ) {
    super();
    // An item may be rejected before its turn.
    if (scope.item instanceof Promise) void handled(scope.item);
  }

  fetch(): undefined {}

  receive(): void {}

  next(): Text | undefined {
    if (this.#hasRun) return undefined;
    this.#hasRun = true;
    return stretch(this.context, this.body, this.scope, this.at);
  }
}

export const inTurn = (body: Rest, scope: Scope, at: Span): Text =>
  hasLeftGap() ? new Turn(body, scope, at) : body(scope);
