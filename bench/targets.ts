import { logicLess, peers } from './peers.js';
import {
  across,
  byHand,
  dialects,
  geometricMean,
  summary,
  times,
  withLoops,
  type ByWorkload,
  type Figures,
  type Growth,
  type Results,
} from './results.js';

type Row = [what: string, measured: string, target: string, met: string];

const verdict = (isMet: boolean): string => (isMet ? 'yes' : '**no**');
const atMost = (what: string, value: number, most: number, show = times): Row => [
  what,
  show(value),
  `≤ ${show(most)}`,
  verdict(value <= most),
];
const atLeast = (what: string, value: number, least: number): Row => [
  what,
  times(value),
  `≥ ${times(least)}`,
  verdict(value >= least),
];
const inUnit =
  (unit: string) =>
  (value: number): string =>
    `${Math.round(value)} ${unit}`;

function warmTargets({ warm, special, published }: Results): Row[] {
  const overHand = (results: ByWorkload, suffix: string): number[] =>
    across(results, (result) =>
      dialects.map((dialect) => result[`Flong, ${dialect}${suffix}`] / byHand(result, suffix)),
    );
  // The workload that is like published templates has targets of its own.
  const { reference, ...all } = { ...warm, ...special };
  const looping = Object.fromEntries(
    Object.entries(all).filter(([name]) => withLoops.includes(name)),
  );
  const output = (what: string, suffix: string, most: number): Row[] => [
    atMost(`${what}, mean with loops`, geometricMean(overHand(looping, suffix)), most),
    atMost(`${what}, worst`, Math.max(...overHand(all, suffix)), 1.1),
  ];
  const onReference = (engine: string): number =>
    reference['handlebars, by default'] / reference[engine];
  const onPublished = (engine: string): number =>
    geometricMean(across(published, (result) => result.handlebars / result[engine]));
  const means = summary(warm, Object.keys(peers));
  const lead = (what: string, among: readonly string[], least: number): Row => {
    const [engine, mean] = means.find(([name]) => among.includes(name))!;
    return atLeast(
      `Speed-up on the best ${what} (${engine})`,
      mean / new Map(means).get('Flong')!,
      least,
    );
  };
  const overCompiled = (...names: string[]): number =>
    Math.max(
      ...across(all, (result) =>
        names.map((name) => result[`flong/${name}`] / result[`Flong, ${name}`]),
      ),
    );
  const speedUps = across(
    all,
    (result) => result['handlebars, by default'] / result['flong/handlebars'],
  );
  return [
    ...output('A string, over hand-written', '', 0.65),
    ...output('`bytes`, over hand-written and `Buffer.from`', ', bytes', 0.48),
    atMost(
      "`escape: 'auto'` over `'html'`, worst",
      Math.max(
        ...across(all, (result) =>
          dialects.map((each) => result[`Flong, ${each}, auto`] / result[`Flong, ${each}`]),
        ),
      ),
      1.1,
    ),
    lead('peer', Object.keys(peers), 1.2),
    lead('logic-less peer', logicLess, 2),
    atMost(
      '`render()` over the compiled function, message',
      warm.message['render()'] / warm.message['Flong, mustache'],
      2,
    ),
    atMost(
      '`Render` and `Template.run` over the compiled function, worst',
      overCompiled('lina', 'luigi'),
      1.3,
    ),
    atMost('`flong/mustache` over the compiled function, worst', overCompiled('mustache'), 1.3),
    atLeast('`flong/handlebars`, speed-up on Handlebars, mean', geometricMean(speedUps), 4),
    atLeast('The same, worst', Math.min(...speedUps), 2),
    atLeast(
      'The dialect on the workload reference, speed-up on Handlebars',
      onReference('Flong, handlebars'),
      6,
    ),
    atLeast('The same for `flong/handlebars`', onReference('flong/handlebars'), 4),
    atLeast(
      'The dialect on published templates, speed-up on Handlebars, mean',
      onPublished('Flong, handlebars'),
      3.5,
    ),
    atLeast('The same for `flong/handlebars`', onPublished('flong/handlebars'), 2.8),
  ];
}

function moduleTargets({ modules, folder }: Results): Row[] {
  const mean = (goal: string): number =>
    geometricMean(
      across(modules, (result) =>
        dialects.map((dialect) => result[`${goal}, ${dialect}`] / byHand(result)),
      ),
    );
  return [
    atMost('Modules for a server over hand-written, mean', mean('speed'), 0.85),
    ...Object.entries(folder).flatMap(([dialect, { flong, handlebars }]) => [
      atMost(
        `A folder's bundle in ${dialect}, over Handlebars'`,
        flong.minified / handlebars.minified,
        1,
      ),
      atMost('The same, gzipped', flong.gzipped / handlebars.gzipped, 1.25),
    ]),
  ];
}

function waitingTargets({ idle, waiting: { stream, helper }, memory }: Results): Row[] {
  const overPlain = across(idle, (result) =>
    dialects.map((each) => result[`${each}, async`] / result[each]),
  );
  const { Flong, ...others } = helper;
  return [
    atMost(
      '`async` with nothing to wait for, over the plain function, mean',
      geometricMean(overPlain),
      1.25,
    ),
    atMost('The same, worst', Math.max(...overPlain), 1.25),
    atMost('`stream` of a cursor, over hand-written', stream.Flong / stream.byHand, 1.39),
    atMost(
      'A page with an async helper, over the fastest peer',
      Flong / Math.min(...Object.values(others)),
      1.35,
    ),
    atMost(
      'A process that streams five million rows to a slow reader',
      memory.stream,
      150,
      inUnit('MB'),
    ),
  ];
}

function growth(what: string, [small, large]: Growth): Row[] {
  return [
    atMost(
      `${what}: time (${Math.round(large.milliseconds)} ms)`,
      large.milliseconds / small.milliseconds,
      12,
    ),
    atMost(
      `${what}: memory (${Math.round(large.megabytes)} MB)`,
      large.megabytes / small.megabytes,
      12,
    ),
  ];
}

const greetingCaps: Figures = {
  lina: 1827,
  luigi: 2005,
  thot: 1833,
  mustache: 2267,
  handlebars: 2945,
};

const most = (figures: Figures): number => Math.max(...dialects.map((dialect) => figures[dialect]));

export function targets(results: Results): Row[] {
  const { cold, source, rows, start, cache, precompile, merge, typecheck } = results;
  const { memory, firstRender } = results;
  return [
    ...warmTargets(results),
    ...moduleTargets(results),
    ...waitingTargets(results),
    atMost(
      'Cold `render` over mustache.js, worst',
      Math.max(...across(cold, (each) => each.render / each['mustache.js'])),
      1,
    ),
    atLeast(
      'Cold `flong/handlebars`, speed-up on Handlebars, worst',
      Math.min(...across(cold, (each) => each.handlebars / each['flong/handlebars'])),
      3,
    ),
    ...growth('10 MB of source over 1 MB', source),
    ...growth('1,000,000 rows over 100,000', rows),
    atMost(
      'A process that renders a million tags of 100 names, worst dialect',
      most(memory),
      400,
      inUnit('MB'),
    ),
    atMost('A process that writes five million rows', memory.write, 150, inUnit('MB')),
    atMost(
      `\`--each\` on a million rows (${Math.round(merge.milliseconds)} ms)`,
      merge.megabytes,
      200,
      inUnit('MB'),
    ),
    atMost(
      `\`tsc\` with 200 templates (${Math.round(typecheck.with)} ms), over the same without`,
      typecheck.with / typecheck.without,
      5,
    ),
    atMost(
      `Importing a built module and rendering once (${Math.round(firstRender.module)} ms), over Handlebars`,
      firstRender.module / firstRender.handlebars,
      0.35,
    ),
    atMost(
      `The same with \`render\` (${Math.round(firstRender.render)} ms)`,
      firstRender.render / firstRender.handlebars,
      0.6,
    ),
    atMost('`flong render` with JSON, over `node -e 0`', start.json / start.node, 2),
    atMost('`flong render` with YAML, over `node -e 0`', start.yaml / start.node, 2),
    atMost('`thot` over `node -e 0`', start.thot / start.node, 2),
    atMost('Heap after 1,000,000 sources, over 100,000', cache[1] / cache[0], 1.1),
    atMost(
      'Precompiling 1,000 templates of 2 kB, over Handlebars',
      precompile.milliseconds.flong / precompile.milliseconds.handlebars,
      1,
    ),
    ...dialects.map((dialect) =>
      atMost(
        `A greeting's bundle in ${dialect}, gzipped`,
        precompile.bytes[dialect],
        greetingCaps[dialect],
        inUnit('B'),
      ),
    ),
  ];
}
