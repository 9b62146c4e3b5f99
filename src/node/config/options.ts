// The one table of the options that files can be given: in flong.config.json, to a plugin, and to
// the content mapper. The JSON Schema for editors is made from it.
import { escapeNames } from '../../dialects/dialect.js';
import { autoEscapes } from '../../engine/options/reading.js';
import { formatNames } from '../../ir/formats.js';

/** As much of JSON Schema as the table needs. */
export interface Schema {
  readonly description?: string;
  readonly type?: 'boolean' | 'string' | 'integer' | 'array' | 'object';
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | false;
  readonly anyOf?: readonly Schema[];
}

const text = (description: string): Schema => ({ description, type: 'string' });
const flag = (description: string): Schema => ({ description, type: 'boolean' });
const cap = (description: string): Schema => ({ description, type: 'integer', minimum: 0 });

const texts: Schema = { type: 'array', items: { type: 'string' } };
const oneOrMore = (description: string): Schema => ({
  description,
  anyOf: [{ type: 'string' }, texts],
});

export const optionTable = (): Readonly<Record<string, Schema>> => ({
  partials: oneOrMore('The folder, or the folders, that partials are looked for in.'),
  aliases: {
    description: "A partial's name, and the file that it stands for.",
    type: 'object',
    additionalProperties: { type: 'string' },
  },
  helpers: text('A JavaScript or TypeScript file whose exports are Handlebars helpers.'),
  filters: text('A JavaScript or TypeScript file whose exports are filters.'),
  knownHelpers: {
    ...texts,
    description: 'The names of helpers that the application registers in code.',
  },
  escape: {
    description: '"auto" escapes each value for its place.',
    enum: [...autoEscapes(), ...escapeNames, false],
  },
  formats: {
    description: 'A glob, and the format that the files which it matches are escaped for.',
    type: 'object',
    additionalProperties: { enum: [...formatNames, 'none'] },
  },
  strict: {
    description: 'Makes a missing name or partial an error. "all" adds missing arguments.',
    anyOf: [{ type: 'boolean' }, { enum: ['all'] }],
  },
  trim: flag('In Lina, drops the lines that hold only block tags.'),
  preventIndent: flag('In Handlebars, indents only the first line of a partial.'),
  sequential: flag('In a render that waits, runs each tag only once those before it are done.'),
  delimiters: oneOrMore('In Mustache, what each template starts with, as in "<% %>".'),
  locale: text('For numbers, dates, lists and plurals. By default "en-US".'),
  timeZone: text('For dates. By default "UTC".'),
  limits: {
    description: 'Caps on one render, for templates from strangers.',
    type: 'object',
    properties: {
      output: cap('Characters printed.'),
      iterations: cap('Items of blocks, plus includes.'),
      depth: cap('Includes within includes.'),
      time: cap('Milliseconds of running, without waiting.'),
    },
    additionalProperties: false,
  },
  encoding: text('For files that are not Unicode, such as "windows-1252".'),
  async: flag('Gives each module the methods async and stream.'),
  lambdas: flag('Imports a parser, so that a Mustache lambda may return tags.'),
  optimize: { description: 'What modules are built for.', enum: ['size', 'speed'] },
  sourceText: flag("With false, modules leave the templates' text out."),
});

export const configSchema = (): Schema => ({
  description: 'The options of Flong for the templates in this folder and below it.',
  type: 'object',
  properties: { $schema: text('The path of this schema.'), ...optionTable() },
  additionalProperties: false,
});
