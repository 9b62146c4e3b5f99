import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import type { Mark } from './evaluate.js';

// The colours are in style.css, for both schemes.
const colours = HighlightStyle.define([
  { tag: tags.meta, class: 'delimiter' },
  { tag: [tags.keyword, tags.typeName], class: 'keyword' },
  { tag: [tags.special(tags.variableName), tags.definition(tags.propertyName)], class: 'name' },
  { tag: tags.propertyName, class: 'property' },
  { tag: [tags.string, tags.number], class: 'literal' },
  { tag: tags.comment, class: 'comment' },
]);

export class Editor {
  readonly #view: EditorView;
  readonly #basics: Extension;

  /** Without `onEdit`, it is read-only. */
  constructor(parent: HTMLElement, label: string, onEdit?: (text: string) => void) {
    this.#view = new EditorView({ parent });
    this.#basics = [
      minimalSetup,
      lineNumbers(),
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorState.readOnly.of(!onEdit),
      EditorView.updateListener.of(({ docChanged, state }) => {
        // A view takes no change while it tells of one.
        if (docChanged) queueMicrotask(() => onEdit?.(state.doc.toString()));
      }),
    ];
  }

  /** Starts afresh, so that undo does not bring back another file. */
  open(text: string, language: Extension): void {
    const { scrollDOM } = this.#view;
    const { scrollTop } = scrollDOM;
    this.#view.setState(EditorState.create({ doc: text, extensions: [this.#basics, language] }));
    scrollDOM.scrollTop = this.#view.state.readOnly ? scrollTop : 0;
  }

  underline(marks: readonly Mark[]): void {
    const { state } = this.#view;
    const diagnostics = marks.map(({ line, column, length, message }) => {
      const { from: start, to: end } = state.doc.line(Math.min(line, state.doc.lines));
      const from = Math.min(start + column - 1, end);
      return { from, to: Math.min(from + length, end), message, severity: 'error' as const };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }
}
