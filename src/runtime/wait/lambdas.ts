// Mustache's lambdas, which may give a Promise, and whose text may have tags that wait.
import { needsSource } from '../errors/catalogue.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import {
  mayReadArguments,
  renderResult,
  withoutText,
  type Caller,
  type Delimiters,
  type Lambda,
  type LambdaSite,
  type RawBody,
} from '../lambdas.js';
import { hasContent, Rendered } from '../sections.js';
import { toText } from '../text.js';
import { callWithBlock, captured, handedOver } from './calls.js';
import { context } from './render.js';
import { andThen, tested } from './values.js';

const rendered = (
  text: string,
  delimiters: Delimiters,
  site: LambdaSite,
  where = context(),
): string | Promise<string> =>
  captured((source) => renderResult(source, delimiters, site), text, site[1], where);

/** These follow `callValue`, `callTest` and `callSection`. */
export const awaitValue = (lambda: Lambda, scope: Scope, at: Span, caller: Caller): unknown =>
  andThen(lambda.call(scope.item), (result) =>
    typeof result === 'string'
      ? rendered(result, ['{{', '}}'], [scope, at, undefined, caller])
      : result,
  );

export const awaitTest = (lambda: Lambda, scope: Scope, at: Span): unknown =>
  lambda.length > 0 || andThen(lambda.call(scope.item), (result) => tested(result, hasContent, at));

export function awaitSection(
  lambda: Lambda,
  scope: Scope,
  at: Span,
  caller: Caller,
  body: RawBody,
  name: string,
): unknown {
  const [start, end, delimiters] = body;
  const site: LambdaSite = [scope, at, body, caller];
  const where = context();
  const raw = at[0].text.slice(start, end);
  const asSection = (text: unknown): Rendered => new Rendered(toText(text, at));
  if (at[0].isBlank && mayReadArguments(lambda)) throw needsSource(at);
  return andThen(lambda.call(scope.item, raw), (result) => {
    if (typeof result === 'string') return andThen(rendered(result, delimiters, site), asSection);
    if (typeof result !== 'function') return result;
    if (at[0].isBlank) throw needsSource(at);
    const render = (text: string): unknown =>
      handedOver(rendered(text, delimiters, site, where), name, at);
    return andThen(
      callWithBlock(() => (result as Lambda).call(scope.item, raw, render), name, at),
      asSection,
    );
  });
}

export const awaitSectionForValue: typeof awaitSection = (lambda, scope, at, ...rest) =>
  andThen(awaitSection(lambda, scope, at, ...rest), (result) => withoutText(result, at));
