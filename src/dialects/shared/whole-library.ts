// The filters for pages know much of HTML and CSS, which would swell the drop-in entries.
import { filterOperation } from '../../ir/traits.js';
import { address, attributes } from '../../runtime/filters/pages.js';
import { basicLibrary, ofText, ofValue, type Library } from './library.js';

export const wholeLibrary: Library = new Map([
  ...basicLibrary,
  ['address', { filter: ofText(filterOperation({ address }), { gives: 'address' }) }],
  ['attributes', { filter: ofValue(attributes, { gives: 'attributes' }) }],
]);
