// The names that @types/mustache exports.
/* eslint-disable @typescript-eslint/no-explicit-any -- as the original's types have it */

export type RAW_VALUE = 'text';
export type ESCAPED_VALUE = 'name';
export type UNESCAPED_VALUE = '&';
export type SECTION = '#';
export type INVERTED = '^';
export type COMMENT = '!';
export type PARTIAL = '>';
export type EQUAL = '=';

export type TemplateSpanType =
  RAW_VALUE | ESCAPED_VALUE | UNESCAPED_VALUE | SECTION | INVERTED | COMMENT | PARTIAL | EQUAL;

/** Tokens. Each starts with its type, its text or name, and its offsets. */
export type TemplateSpans = (
  | [type: TemplateSpanType, value: string, start: number, end: number]
  | [
      type: TemplateSpanType,
      name: string,
      start: number,
      end: number,
      children: TemplateSpans,
      closeStart: number,
    ]
  | [
      type: TemplateSpanType,
      name: string,
      start: number,
      end: number,
      indentation: string,
      tagIndex: number,
      lineHasNonSpace: boolean,
    ]
)[];

export type EscapeFunction = (value: any) => string;
export type OpeningAndClosingTags = [open: string, close: string];
export type PartialLookupFn = (name: string) => string | undefined;
export type PartialsOrLookupFn = Record<string, string> | PartialLookupFn;

export interface RenderOptions {
  escape?: EscapeFunction | undefined;
  tags?: OpeningAndClosingTags | undefined;
}

/** It holds tokens, though the original's types say strings. */
export interface TemplateCache {
  get(key: string): any;
  set(key: string, value: any): void;
  clear(): void;
}
