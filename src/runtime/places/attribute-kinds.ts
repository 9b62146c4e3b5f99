// What an attribute holds, by its name. Templates are judged by this when they are compiled, and
// the filter `attributes` while rendering.

export type AttributeKind =
  | 'text'
  | 'address'
  /** Addresses with descriptors, as in `srcset`, or with only spaces between them. */
  | 'sources'
  | 'addresses'
  /** What an animation sets, which may be a link's `href`. */
  | 'animated'
  | 'style'
  | 'page'
  /** The events of htmx, which are code from the first `[` on. */
  | 'events'
  | 'code';

const words = (text: string): string[] => text.split(' ');

const htmx = (names: string): string[] =>
  words(names).flatMap((name) => [`hx-${name}`, `data-hx-${name}`]);

const namesOf = (): Partial<Record<AttributeKind, string[]>> => ({
  address: [
    ...words('href src action formaction xlink:href xml:base poster cite background longdesc'),
    ...words('manifest codebase classid profile usemap lowsrc dynsrc'),
    ...htmx('get post put patch delete push-url replace-url'),
  ],
  sources: words('srcset imagesrcset'),
  addresses: words('ping archive'),
  animated: words('to from by values'),
  style: ['style'],
  page: ['srcdoc'],
  events: htmx('trigger'),
});

export const kindsByName: ReadonlyMap<string, AttributeKind> = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(namesOf()).flatMap(([kind, names]) =>
      names.map((name) => [name, kind as AttributeKind]),
    ),
  ))();

/** Those of HTML, htmx, Alpine and Vue. */
export const codePrefixes: readonly string[] = /* @__PURE__ */ (() => [
  ...words('on x- v- @ :'),
  ...htmx('on vals vars headers request'),
])();

const noCode =
  /^(on.?.?|online|x-(ref|cloak|teleport|mask|transition.*|apple-.*|webkit-.*)|v-slot.*)$/;

export const isAnimation = (element: string): boolean => element === 'animate' || element === 'set';

/** Both names are in lower case. */
export function kindOfAttribute(element: string, name: string): AttributeKind {
  const kind = element === 'object' && name === 'data' ? 'address' : kindsByName.get(name);
  if (kind) return kind === 'animated' && !isAnimation(element) ? 'text' : kind;
  // In XML, a file may give XLink any prefix.
  if (/^\w+:href$/.test(name)) return 'address';
  return codePrefixes.some((prefix) => name.startsWith(prefix)) && !noCode.test(name)
    ? 'code'
    : 'text';
}

/** Whether an element only ever shows or plays what it loads, so that an image's scripts do not run. */
export const isMediaElement = (element: string): boolean =>
  /^(img|image|feimage|source|video|audio|input|link|amp-(img|anim)|mj-image|v:(fill|image(data)?))$/.test(
    element,
  );

export const showsMedia = (element: string, name: string): boolean =>
  /^(poster|background|(image)?srcset)$/.test(name) ||
  (isMediaElement(element) && /^(src|(\w+:)?href)$/.test(name));
