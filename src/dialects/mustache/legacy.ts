// Mustache as mustache.js 4.2 reads it, where that departs from the spec.
import { call, guard, literal, SPAN, type AsText, type Expression } from '../../ir/expressions.js';
import { print } from '../../ir/leaves.js';
import { NO_MARGIN, NOTHING, type Body, type Node } from '../../ir/nodes.js';
import type { Lambda, LambdaSite } from '../../runtime/lambdas.js';
import type { FindPart } from '../../runtime/parts.js';
import { isArray, Rendered } from '../../runtime/sections.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { stringOf, type ToText } from '../../runtime/text.js';
import { callFilter } from '../../runtime/user-filter.js';
import type { Dialect, ParseContext } from '../dialect.js';
import { legacyLookup } from './legacy-names.js';
import { addGap, AS_WRITTEN } from './lines.js';
import { rawBodyOf } from './lookup.js';
import { scan, type Document, type Gap, type Tag } from './scan.js';
import { removeStandaloneLines } from './standalone.js';

/** What mustache.js decides on each render. */
export interface LegacyHost {
  /** The default escaper, or a user's, which gets values before they are text. */
  readonly escape:
    { readonly builtin: (text: string) => string } | { readonly user: (value: unknown) => unknown };
  /** Finds partials, whose source it passes through `indent` first. */
  partials(indent: (source: string) => string): FindPart;
  /** The `render` that a section's lambda is given. */
  subRender(site: LambdaSite): (text: string) => string;
}

/** It knows no inheritance. */
export function scanLegacy(
  source: Source,
  context: Pick<ParseContext, 'delimiters' | 'report'>,
): Document {
  const document = scan(source, '#^/>{&=!', context);
  removeStandaloneLines(document);
  return document;
}

export function legacyMustache(host: LegacyHost): Dialect {
  function callSection(lambda: Lambda, site: LambdaSite): unknown {
    const result = callValue(lambda, site);
    if (typeof result !== 'function') return result;
    const [{ item }, at, body] = site;
    const raw = at[0].text.slice(body![0], body![1]);
    return new Rendered(asOperand((result as Lambda).call(item, raw, host.subRender(site)), at));
  }

  function lower(source: Source, tags: readonly Tag[], last: Gap): Body {
    const body: Node[] = [];
    for (const tag of tags) {
      addGap(body, source, tag.before, false, AS_WRITTEN);
      const node = lowerTag(tag, () => lower(source, tag.children, tag.close!.before));
      if (node) body.push(node);
    }
    addGap(body, source, last, false, AS_WRITTEN);
    return body;
  }

  function lowerTag(tag: Tag, inner: () => Body): Node | undefined {
    const { name, span } = tag;
    switch (tag.sigil) {
      case 'name':
        return print(span, name, escaped(name, host));
      case '&':
        return print(span, name, asText(legacyLookup(name, callValue), asOperand));
      case '#': {
        const value = legacyLookup(name, callSection, rawBodyOf(tag));
        return {
          type: 'section',
          span,
          name,
          value,
          runsOn: 'truthy',
          listOf,
          body: inner(),
          otherwise: NOTHING,
        };
      }
      case '^': {
        const value = guard(legacyLookup(name, callValue), 'object', (found) =>
          call(hasContent, found),
        );
        return {
          type: 'condition',
          span,
          name,
          value,
          negated: true,
          body: inner(),
          otherwise: NOTHING,
        };
      }
      case '>': {
        const among = host.partials(indenter(tag.lead ?? ''));
        return {
          type: 'lateInclude',
          span,
          name,
          value: literal(name),
          among,
          required: false,
          margin: NO_MARGIN,
          fills: [],
        };
      }
      default:
        return undefined;
    }
  }

  return {
    keys: 'dotted',
    parse(source, context) {
      const { tags, last } = scanLegacy(source, context);
      return lower(source, tags, last);
    },
  };
}

const asText = (value: Expression, toText: ToText): AsText => ({
  type: 'asText',
  value,
  toText,
  strict: false,
});

function escaped(name: string, { escape }: LegacyHost): AsText {
  const value = legacyLookup(name, callValue);
  if ('builtin' in escape) return { ...asText(value, stringOf), escape: escape.builtin };
  const byUser = (found: unknown, at: Span): unknown =>
    found == null ? '' : callFilter(escape.user, found, [], undefined, 'escape', at);
  return asText(call(byUser, value, SPAN), asOperand);
}

/** mustache.js appends with `+`, which prefers `valueOf` to `toString`. */
const asOperand: ToText = (value, at) =>
  Object(value) === value ? '' + (value as string) : stringOf(value, at);

function callValue(lambda: Lambda, [{ item }]: LambdaSite): unknown {
  return lambda.call(item);
}

const listOf = (value: unknown): unknown[] | undefined =>
  isArray(value) ? value : value instanceof Rendered ? [] : undefined;

const hasContent = (object: unknown): boolean =>
  isArray(object) ? object.length > 0 : object !== null;

/** A partial is indented to the column of its tag, if that is the first on its line. */
function indenter(lead: string): (source: string) => string {
  const margin = lead.replace(/\S/g, ' ').replace(/[^ \t]/g, '');
  if (margin === '') return (source) => source;
  const lineStarts = /\S/.test(lead) ? /(?<=\n)(?=[^\n])/g : /(?<=^|\n)(?=[^\n])/g;
  return (source) => source.replace(lineStarts, margin);
}
