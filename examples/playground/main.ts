import { javascript } from '@codemirror/lang-javascript';
import { yaml } from '@codemirror/lang-yaml';
import { Editor } from './editor.js';
import { evaluate, type Mark, type Result } from './evaluate.js';
import { firstViewOf, keepInAddress, linkOf, stateOf, views, type State } from './link.js';
import { dialects, MAIN, sampleOf, samples, type Draft } from './samples.js';
import { showTabs } from './tabs.js';
import { tagLanguage } from './tags.js';

const element = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

let state = stateOf(location.hash);

const draft = (): Draft => state.drafts[state.dialect];

const template = new Editor(element('template'), 'Template', (text) => {
  draft().templates.set(state.file, text);
  update();
});

const data = new Editor(element('data'), 'Data', (text) => {
  draft().data = text;
  update();
});

const result = new Editor(element('result'), 'Result');

const languages = { data: yaml(), code: javascript({ typescript: true }) };

function showResult({ output = '', code = '', types = '', problems }: Result): void {
  const { view } = state;
  Object.assign(element('error'), {
    textContent: problems.map(({ message }) => message).join('\n'),
    hidden: problems.length === 0,
  });
  element('preview').hidden = view !== 'Preview';
  element('result').hidden = view === 'Preview';
  if (view === 'Preview') showPreview(output);
  else if (view === 'Output') result.open(output, []);
  else result.open(view === 'Module' ? code : types, languages.code);
}

/** In a new frame each time, since a frame's loads would fill the browser's history. */
function showPreview(html: string): void {
  const frame = element('preview').cloneNode() as HTMLIFrameElement;
  frame.srcdoc = `<style>body { margin: 20px; font: 16px/1.5 system-ui, sans-serif }</style>${html}`;
  element('preview').replaceWith(frame);
}

function update(): void {
  const outcome = evaluate(state.dialect, draft());
  const marksIn = (name: string | undefined): Mark[] =>
    outcome.problems.flatMap(({ file, mark }) => (file === name && mark) || []);
  template.underline(marksIn(state.file));
  data.underline(marksIn(undefined));
  showResult(outcome);
  showTabs(element('dialects'), dialects, state.dialect, (dialect) =>
    open({ dialect, file: MAIN, view: firstViewOf(dialect) }),
  );
  showTabs(
    element('files'),
    [...draft().templates.keys()],
    state.file,
    (name) => open({ file: name }),
    (name) => marksIn(name).length > 0,
  );
  showTabs(element('views'), views, state.view, (view) => {
    state.view = view;
    update();
  });
  element('share').textContent = 'Copy link';
  keepInAddress(state);
}

function open(changes: Partial<State>): void {
  state = { ...state, ...changes };
  element('purpose').textContent = samples[state.dialect].purpose;
  element('remove').hidden = state.file === MAIN;
  element('new-partial').hidden = Object.keys(samples[state.dialect].templates).length === 1;
  template.open(draft().templates.get(state.file)!, tagLanguage(state.dialect));
  data.open(draft().data, languages.data);
  update();
}

element('new-partial').onchange = () => {
  const input = element<HTMLInputElement>('new-partial');
  const file = input.value.trim() || state.file;
  input.value = '';
  draft().templates.set(file, draft().templates.get(file) ?? '');
  open({ file });
};

/** Before text is thrown away, so that the browser's Back brings it back. */
const remember = (): void => history.pushState(null, '');

element('remove').onclick = () => {
  remember();
  draft().templates.delete(state.file);
  open({ file: MAIN });
};

element('reset').onclick = () => {
  remember();
  state.drafts[state.dialect] = sampleOf(state.dialect);
  open({ file: MAIN });
};

element('share').onclick = async () => {
  try {
    await navigator.clipboard.writeText(new URL(linkOf(state), location.href).href);
    element('share').textContent = 'Copied';
  } catch {
    element('share').textContent = 'Copy the address';
  }
};

addEventListener('hashchange', () => open(stateOf(location.hash)));

open({});
