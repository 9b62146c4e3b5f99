// `<!--[if mso]>…<![endif]-->` is a comment to browsers, and markup to Outlook. A value there is
// escaped as both.
import { commentText } from '../../runtime/places/html.js';
import type { Format } from '../format.js';
import { escaped } from '../value.js';
import { checkEndOfComment } from './print.js';
import { START, type Html } from './state.js';
import { search } from './tags.js';

const endOfComment = (text: string): number => search(/--!?>/g, text, 0);

export function withConditionalComments(page: Format<Html>): Format<Html> {
  const units = page.units!;
  /** Does to the reader of the markup, whichever that is, what `change` does to a page's. */
  const within = (state: Html, change: (markup: Html) => readonly Html[]): readonly Html[] =>
    state.inner ? change(state.inner).map((inner) => ({ ...state, inner })) : change(state);

  return {
    ...page,
    read({ inner, ...outer }, text, ...rest) {
      const going = inner ? page.read(inner, text.slice(0, endOfComment(text)), ...rest) : [START];
      return page.read(outer, text, ...rest).flatMap((state) => {
        if (state.mode !== 'conditionalComment') return state;
        const opening = [...text.matchAll(/<!--(?=\[if)/gi)].at(-1);
        const markup = opening ? page.read(START, text.slice(opening.index + 4), ...rest) : going;
        return markup.map((each) => ({ ...state, inner: each }));
      });
    },
    print(state, tag) {
      const { inner } = state;
      if (!inner) return page.print(state, tag);
      checkEndOfComment(state, tag);
      const printing = page.print(inner, tag);
      // Scripts and styles know no references. Their escapes leave only dashes that could matter.
      const isCode = inner.mode === 'rawText' && /script|style/.test(inner.content!.language);
      const isSafe = isCode && /^[^-!>]/.test(tag.next ?? '');
      return {
        ...printing,
        text: isSafe ? printing.text : escaped(commentText, printing.text),
        after: printing.after.flatMap((each) => [
          { ...state, inner: each },
          { ...state, inner: each, pending: '' },
        ]),
        yields: false,
      };
    },
    afterRaw: (state) =>
      within(state.inner ? { ...state, pending: '' } : state, (each) => page.afterRaw(each)),
    placeOf({ inner, ...outer }) {
      const place = inner ? page.placeOf(inner) : 'text';
      return place === 'text' ? page.placeOf(outer) : `${place}, in a comment`;
    },
    isDeadEnd: (state) => page.isDeadEnd!(state.inner ?? state),
    repeat: (end, entry) => within(end, (each) => [page.repeat!(each, entry.inner ?? entry)])[0]!,
    units: {
      ...units,
      at: (state) => units.at(state.inner ?? state),
      extent: (state, text, ...rest) =>
        units.extent(
          state.inner ?? state,
          state.inner ? text.slice(0, endOfComment(text)) : text,
          ...rest,
        ),
      close: (state) => within(state, (each) => [units.close(each)])[0]!,
    },
  };
}
