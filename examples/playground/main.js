import { compile, precompile } from 'flong';
import { editor } from './editor.js';
import { samples } from './samples.js';

const element = (id) => document.getElementById(id);

// A render runs on each key press, so no template may freeze the page.
const limits = { output: 1_000_000, iterations: 1_000_000 };

const dialect = element('dialect');
const template = editor(element('template'), update);
const data = editor(element('data'), update);

/** Each dialect keeps its own edits. */
const drafts = Object.fromEntries(
  Object.entries(samples).map(([name, sample]) => [
    name,
    [sample.template, JSON.stringify(sample.data, null, 2)],
  ]),
);

function readData(text) {
  try {
    return JSON.parse(text.trim() === '' ? '{}' : text);
  } catch (cause) {
    // Browsers tell the place only in the message, and not always.
    const line = Number(/\bline (\d+)/.exec(cause.message)?.[1]) || undefined;
    throw Object.assign(new Error(`data: ${cause.message}`, { cause }), { isInData: true, line });
  }
}

function evaluate(source, json) {
  const options = { dialect: dialect.value, filename: `template.${dialect.value}` };
  const result = {};
  try {
    Object.assign(result, precompile(source, options));
    result.output = compile(source, { ...options, limits })(readData(json));
  } catch (error) {
    result.error = error;
  }
  return result;
}

function update() {
  drafts[dialect.value] = [template.textarea.value, data.textarea.value];
  const { error, ...panes } = evaluate(...drafts[dialect.value]);
  for (const id of ['output', 'code', 'types']) element(id).textContent = panes[id] ?? '';
  element('error').textContent = error?.message ?? '';
  element('error').hidden = !error;
  element('output').hidden = Boolean(error);
  template.markLine(error?.isInData ? undefined : error?.line);
  data.markLine(error?.isInData ? error.line : undefined);
}

function showDraft() {
  [template.textarea.value, data.textarea.value] = drafts[dialect.value];
  update();
}

dialect.append(...Object.keys(samples).map((name) => new Option(name)));
dialect.addEventListener('change', showDraft);
showDraft();
