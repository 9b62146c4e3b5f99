// A value where HTML reads text. One that is markup already keeps its character references.
import type { Expression } from '../../ir/expressions.js';
import {
  attributeText,
  dataValue,
  escapeAttribute,
  escapeText,
  htmlText,
  markupAsText,
} from '../../runtime/places/html.js';
import { escaped, type Value } from '../value.js';

/** Between tags, where markup stays markup. */
export const asContent = (value: Value): Expression =>
  value.quotedFor === 'html' ? value.text : value.escapedBy(escapeText, htmlText, true);

/** In an attribute, and wherever else no tag can stand. */
export const asAttribute = (value: Value, isData = false): Expression =>
  value.quotedFor === 'html'
    ? escaped(markupAsText, value.text)
    : (isData ? value.changedBy(dataValue) : value).escapedBy(escapeAttribute, attributeText, true);
