import { cpus } from 'node:os';
import { componentPeers } from './component-peers.js';
import { peers } from './peers.js';
import {
  byHand,
  dialects,
  geometricMean,
  times,
  type ByWorkload,
  type Figures,
  type Results,
} from './results.js';
import { targets } from './targets.js';

const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const tableOf = (results: ByWorkload, rows: Record<string, (result: Figures) => string>): string =>
  table(
    ['', ...Object.keys(results)],
    Object.entries(rows).map(([label, cell]) => [label, ...Object.values(results).map(cell)]),
  );

function overHand(results: ByWorkload, engines: readonly string[], suffix = ''): string {
  const cells = engines.map((engine) => [
    engine,
    (result: Figures) => times(result[engine + suffix] / byHand(result, suffix)),
  ]);
  return tableOf(results, {
    'by hand, µs': (result) => byHand(result, suffix).toFixed(2),
    ...Object.fromEntries(cells),
  });
}

/** For each package's templates: the mean, and the range. */
function speedUps(results: ByWorkload): string {
  const packageOf = (name: string): string => name.replace(/ \S+$/, '');
  const packages = [...new Set(Object.keys(results).map(packageOf))];
  const cell = (engine: string, wanted: string): string => {
    const ratios = Object.entries(results)
      .filter(([name]) => packageOf(name) === wanted)
      .map(([, result]) => result.handlebars / result[engine]);
    return `${times(geometricMean(ratios))} (${times(Math.min(...ratios))} to ${times(Math.max(...ratios))})`;
  };
  return table(
    ['', ...packages],
    ['Flong, handlebars', 'flong/handlebars'].map((engine) => [
      engine,
      ...packages.map((each) => cell(engine, each)),
    ]),
  );
}

const firstRenders: Record<string, string> = {
  module: 'Flong, precompiled',
  render: 'Flong, `render`',
};

/** The results beside the peers, as Markdown. */
export function report(results: Results): string {
  const all = { ...results.warm, ...results.special };
  const flongs = dialects.map((dialect) => `Flong, ${dialect}`);
  return [
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
    '### A string: time over the hand-written function',
    overHand(all, [
      ...flongs,
      'flong/mustache',
      'flong/handlebars',
      ...Object.keys(peers),
      ...Object.keys(componentPeers),
      'handlebars, by default',
    ]),
    '### Bytes: time over the hand-written function and `Buffer.from`',
    overHand(all, flongs, ', bytes'),
    '### Published templates: speed-up on Handlebars',
    speedUps(results.published),
    '### A server: requests a second for the table',
    table(Object.keys(results.server), [
      Object.values(results.server).map((rate) => rate.toFixed(0)),
    ]),
    '### Cold: a new source, rendered once',
    tableOf(results.cold, {
      '`render` over mustache.js': (result) => times(result.render / result['mustache.js']),
      '`flong/handlebars` over Handlebars': (result) =>
        times(result['flong/handlebars'] / result.handlebars),
    }),
    '### A new process: milliseconds to load the engine and render once',
    table(
      Object.keys(results.firstRender).map((name) => firstRenders[name] ?? name),
      [Object.values(results.firstRender).map((time) => time.toFixed(0))],
    ),
  ].join('\n\n');
}

export const targetTable = (results: Results): string =>
  `### Targets\n\n${table(['what', 'measured', 'target', 'met'], targets(results))}`;
