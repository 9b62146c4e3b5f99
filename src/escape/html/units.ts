// The stretches of a page that are judged whole: an address, and a value without quotes.
import type { Expression } from '../../ir/expressions.js';
import { quoteAttribute } from '../../runtime/places/html.js';
import type { Unit, Units } from '../format.js';
import { escaped } from '../value.js';
import type { Html } from './state.js';
import { CUT_VALUE, endOfValue, isJudgedWhole, openValue, search } from './tags.js';
import {
  ADDRESS,
  judgedAlone,
  judgedUrl,
  markerOf,
  STYLE_ADDRESS,
  withHostKept,
} from './url-print.js';
import { isUnsettled, type Url } from './url.js';

const inValue = (state: Html): Html =>
  state.mode === 'beforeValue' ? openValue(state, '') : state;

function ofAttribute({ content, quote, lead }: Html): Unit {
  const quoted = (text: Expression): Expression =>
    quote === '' ? escaped(quoteAttribute, text) : text;
  const base = { lead, advice: CUT_VALUE, splitsByBranch: quote !== '' };
  if (content?.language !== 'url' || !isUnsettled(content))
    return { ...base, kind: 'value', finish: quoted };
  return {
    ...base,
    kind: content.among === 'values' ? 'value' : ADDRESS,
    finish: (text, { value }, pieces) => quoted(judgedUrl(content, text, value, lead, pieces)),
    ...(content.part === 'root' && { beforeBlock: '' }),
    ...(content.part === 'start' && {
      whole: ({ value }, outside) => quoted(judgedAlone(content, outside(), value)),
    }),
  };
}

/** Only the start of the address matters, so the unit may end early. */
const ofStyle = (url: Url): Unit => ({
  kind: STYLE_ADDRESS,
  lead: 0,
  advice: CUT_VALUE,
  isOptional: true,
  finish: (text, { value }) => withHostKept(url, text, value, 0),
  ...(url.part !== 'host' && { whole: (_, outside) => outside() }),
});

export const units: Units<Html> = {
  at(given) {
    const state = inValue(given);
    if (state.mode === 'value' && isJudgedWhole(state)) return ofAttribute(state);
    const url = state.content?.language === 'style' ? state.content.url : undefined;
    return url && isUnsettled(url) ? ofStyle(url) : undefined;
  },
  extent(state, text, kind) {
    if (kind === STYLE_ADDRESS) return search(/[\s"'()&\\<]/g, text, 0);
    if (state.mode === 'value') return endOfValue(state, text, 0);
    return state.mode === 'beforeValue' && !/^["']/.test(text) ? endOfValue(state, text, 0) : 0;
  },
  markerOf,
  close(given) {
    const state = inValue(given);
    return { ...state, lead: 0, isSealed: state.mode === 'value' && isJudgedWhole(state) };
  },
};
