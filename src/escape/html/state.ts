// What a browser knows at some point in a page. The modes are those of the HTML standard's tokenizer.
import type { Content } from './content.js';

export type Mode =
  | 'text'
  | 'tagName'
  | 'beforeName'
  | 'selfClosing'
  | 'name'
  | 'afterName'
  | 'beforeValue'
  | 'value'
  | 'comment'
  | 'conditionalComment'
  | 'bogusComment'
  | 'cdata'
  | 'rawText'
  | 'unknown';

export interface Html {
  mode: Mode;
  /** The last characters, if they may begin a marker such as `<!--` or `</script`. */
  pending: string;
  /** The element whose tag or raw text this is. An end tag's name starts with `/`. */
  element: string;
  /** The value so far of the attribute that says how the element is read, such as a script's `type`. */
  type: string | undefined;
  /** Names an element whose type or content may tell, in hindsight, how its earlier text is read. */
  subject: string | undefined;
  /** Whether that has happened: it has addresses, or its text is code. */
  isForetold: boolean;
  attribute: string;
  quote: '"' | "'" | '';
  /** The language within an attribute's value or a raw text. */
  content: Content | undefined;
  /** How much of the last text belongs to this value, as `Unit.lead` says. */
  lead: number;
  /** Whether this value has been judged and printed as a whole. */
  isSealed: boolean;
  /** In a script: 1 after `<!--`, and 2 after a `<script` there, where `</script>` does not end it. */
  hiding: 0 | 1 | 2;
  /** How many `<svg>` and `<math>` elements are open, in which raw text is parsed as markup. */
  foreign: number;
  /** Whether a `<noscript>` is open, whose content is markup to some browsers and raw text to others. */
  isInNoscript: boolean;
  /** Whether a `<pre>` or a `<textarea>` has just begun. */
  dropsNewline: boolean;
  /** Whether the file is read as XML too. */
  isXml: boolean;
  /** Within a conditional comment, what Outlook knows. */
  inner?: Html | undefined;
}

export const START: Readonly<Html> = {
  mode: 'text',
  pending: '',
  element: '',
  type: undefined,
  subject: undefined,
  isForetold: false,
  attribute: '',
  quote: '',
  content: undefined,
  lead: 0,
  isSealed: false,
  hiding: 0,
  foreign: 0,
  isInNoscript: false,
  dropsNewline: false,
  isXml: false,
};

/** In another mode, with nothing kept of the last construct. */
export const entering = (mode: Mode, { foreign, isInNoscript, isXml }: Html): Html => ({
  ...START,
  mode,
  foreign,
  isInNoscript,
  isXml,
});

/** The same within a tag, which goes on. */
export const inTag = (mode: Mode, state: Html): Html => ({
  ...entering(mode, state),
  element: state.element,
  type: state.type,
  subject: state.subject,
  isForetold: state.isForetold,
});
