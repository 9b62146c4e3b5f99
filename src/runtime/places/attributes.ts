// The filter `attributes`: an object as attributes, each escaped for its name.
import { keysInOrder } from '../data/key-order.js';
import { checkContent } from '../data/promises.js';
import { tagOf } from '../data/tag.js';
import { invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';
import { kindOfAttribute, showsMedia } from './attribute-kinds.js';
import { attributeNames, eventNames } from './attribute-names.js';
import { attributeText, dataValue, escapeAttribute } from './html.js';
import { decodeReferences } from './references.js';
import { replaced, type OnMisfit } from './replaced.js';
import { harmlessStyle } from './style.js';
import { checkUrl, checkUrlList, sourceText } from './url.js';

/** A name, and its value as HTML. A name alone has none. */
type Attribute = readonly [name: string, html: string | undefined];

// Beyond what a template's own attributes are judged by: Angular, Knockout, Datastar and Livewire.
const runsInFrameworks = /^(data-)?(ng-|x-|on[:-]|wire:)|^data-(bind|on)$/;

function isLeftOut(name: string, html: string): boolean {
  const kind = kindOfAttribute('', name);
  return (
    !/^[a-z][\w:.-]*$/.test(name) ||
    kind === 'code' ||
    kind === 'page' ||
    runsInFrameworks.test(name) ||
    // It would make an address of a `content` that the template wrote.
    (name === 'http-equiv' && /refresh/i.test(decodeReferences(html)))
  );
}

/** An element that is not known may be any, so its name is `*`. */
function judged(element: string, name: string, html: string, onMisfit: OnMisfit): string {
  const standIn = element !== '*' ? element : name === 'data' ? 'object' : 'set';
  const allowsMedia = showsMedia(element, name);
  const changing = (change: (text: string) => string): string => {
    const text = decodeReferences(html);
    return change(text) === text ? html : escapeAttribute(change(text));
  };
  switch (kindOfAttribute(standIn, name)) {
    case 'address':
      return checkUrl(html, allowsMedia, ...onMisfit);
    case 'sources':
      return checkUrlList(
        changing((text) => sourceText(text, false)),
        allowsMedia,
        ...onMisfit,
      );
    case 'addresses':
    case 'animated':
      return checkUrlList(html, false, ...onMisfit);
    case 'style':
      return changing((text) => harmlessStyle(text, true, false, ...onMisfit));
    case 'events':
      return changing((text) => eventNames(text, ...onMisfit));
    default:
      // It may be a refresh, with its delay first.
      return name === 'content' && /^\s*[\d.]+[\s;,]/.test(decodeReferences(html))
        ? checkUrlList(html, false, ...onMisfit)
        : html;
  }
}

export class Attributes {
  readonly #list: readonly Attribute[];
  readonly #at: Span;

  constructor(list: readonly Attribute[], at: Span) {
    this.#list = list;
    this.#at = at;
  }

  /** As they are safe in an element of this name. */
  static within(attributes: Attributes, element: string, ...onMisfit: OnMisfit): string {
    const printed = attributes.#list.map(([name, html]) => {
      const lower = name.toLowerCase();
      if (isLeftOut(lower, html ?? ''))
        return replaced('', 'no attribute that may run code', ...onMisfit);
      return html === undefined ? name : `${name}="${judged(element, lower, html, onMisfit)}"`;
    });
    return printed.filter(Boolean).join(' ');
  }

  toHTML(): string {
    return Attributes.within(this, '*', this.#at, true);
  }

  toString(): string {
    return this.toHTML();
  }
}

function htmlOf(name: string, value: unknown, at: Span): string {
  if (/^data-/i.test(name)) return attributeText(dataValue(value, at), at);
  if (!Array.isArray(value)) return attributeText(value, at, true);
  return value.map((item) => attributeText(item, at, true)).join(' ');
}

export function attributesOf(object: unknown, at: Span): Attributes {
  if (object == null || object === false) return new Attributes([], at);
  if (object instanceof Attributes) return object;
  checkContent(object, at);
  if (typeof object !== 'object' || Array.isArray(object))
    throw invalidValue(at, 'attributes', 'an object or a Map');
  const entries =
    tagOf(object) === 'Map'
      ? [...(object as Map<unknown, unknown>)]
      : keysInOrder(object).map((key) => [key, (object as Record<string, unknown>)[key]]);
  const list = entries.flatMap(([key, value]): Attribute[] => {
    if (value == null || value === false || typeof value === 'function') return [];
    const name = toText(key, at);
    return [[name, value === true ? undefined : htmlOf(name, value, at)]];
  });
  return new Attributes(list, at);
}

/** A value within a tag: what the filter made, or else harmless names. With `needsSpace`, it follows a name directly. */
export function attributesIn(
  value: unknown,
  element: string,
  needsSpace: boolean,
  at: Span,
  strict: boolean,
): string {
  if (!(value instanceof Attributes))
    return attributeNames(value, needsSpace, at, strict, true, element !== 'script');
  const text = Attributes.within(value, element, at, !strict);
  return needsSpace && text !== '' ? ' ' + text : text;
}
