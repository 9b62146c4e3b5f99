// The whole state lives in the address's fragment, which a browser sends to no server.
import type { DialectName } from 'flong';
import { dialects, MAIN, sampleOf, samples, type Draft } from './samples.js';

export const views = ['Preview', 'Output', 'Module', 'Types'] as const;

export type View = (typeof views)[number];

export interface State {
  dialect: DialectName;
  /** The template that is open. */
  file: string;
  view: View;
  readonly drafts: Record<DialectName, Draft>;
}

export const firstViewOf = (dialect: DialectName): View =>
  samples[dialect].isHtml ? 'Preview' : 'Output';

const fieldsOf = (dialect: DialectName, { templates, data }: Draft): [string, string][] => [
  ...Array.from(templates, ([name, text]): [string, string] => [`${dialect}/${name}`, text]),
  [`${dialect}.data`, data],
];

/** Of the other dialects, it holds those that were edited. */
export function linkOf({ drafts, ...shown }: State): string {
  const fields = dialects.flatMap((dialect) => {
    const own = fieldsOf(dialect, drafts[dialect]);
    const isEdited = JSON.stringify(own) !== JSON.stringify(fieldsOf(dialect, sampleOf(dialect)));
    return isEdited || dialect === shown.dialect ? own : [];
  });
  return `#${new URLSearchParams([...Object.entries(shown), ...fields])}`;
}

/** Any text gives a state: what a link lacks or garbles comes from the samples. */
export function stateOf(link: string): State {
  const fields = new URLSearchParams(link.slice(1));
  function draftOf(dialect: DialectName): Draft {
    const own = [...fields].filter(([key]) => key.startsWith(`${dialect}/`));
    if (own.length === 0) return sampleOf(dialect);
    const templates = own.map(([key, text]) => [key.slice(dialect.length + 1), text] as const);
    return {
      templates: new Map([[MAIN, ''], ...templates]),
      data: fields.get(`${dialect}.data`) ?? '',
    };
  }
  const drafts = Object.fromEntries(
    dialects.map((each) => [each, draftOf(each)]),
  ) as State['drafts'];
  const dialect = dialects.find((each) => each === fields.get('dialect')) ?? dialects[0]!;
  return {
    dialect,
    file: [...drafts[dialect].templates.keys()].find((name) => name === fields.get('file')) ?? MAIN,
    view: views.find((each) => each === fields.get('view')) ?? firstViewOf(dialect),
    drafts,
  };
}

let retry: ReturnType<typeof setTimeout> | undefined;

/** Browsers ignore or refuse changes of address that come too fast, so the last is repeated. */
export function keepInAddress(state: State): void {
  clearTimeout(retry);
  const link = linkOf(state);
  try {
    history.replaceState(null, '', link);
  } catch {
    // The retry below sees to it.
  }
  if (location.hash !== link) retry = setTimeout(keepInAddress, 1000, state);
}
