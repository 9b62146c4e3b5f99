import { cpus } from 'node:os';
import { logicLess, peers } from './peers.js';

const times = (ratio) => (Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : '');

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const byHand = ({ byPiece, byRun }) => Math.min(byPiece, byRun);

const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

const dialects = ['lina', 'luigi', 'thot', 'mustache'];

const inDialects = (result) => dialects.flatMap((dialect) => result[`Flong, ${dialect}`] ?? []);

/** Each engine's mean time over hand-written code, fastest first. Flong's spans its dialects. */
export function summary(warm) {
  const timeOf = (engine, result) => result[engine] ?? geometricMean(inDialects(result));
  const meanOf = (engine) =>
    geometricMean(Object.values(warm).map((result) => timeOf(engine, result) / byHand(result)));
  return ['Flong', ...Object.keys(peers)]
    .map((engine) => [engine, meanOf(engine)])
    .sort(([, a], [, b]) => a - b);
}

function warmTable({ warm, filters }) {
  const results = Object.values({ ...warm, ...filters });
  const engines = [...dialects.map((dialect) => `Flong, ${dialect}`), ...Object.keys(peers)];
  return table(
    ['', ...Object.keys({ ...warm, ...filters })],
    [
      ['by hand, µs', ...results.map((result) => byHand(result).toFixed(2))],
      ...engines.map((engine) => [
        engine,
        ...results.map((result) => times(result[engine] / byHand(result))),
      ]),
    ],
  );
}

function coldTable({ cold }) {
  const row = (label, ours, theirs) => [
    label,
    ...Object.values(cold).map((result) => times(result[ours] / result[theirs])),
  ];
  return table(
    ['', ...Object.keys(cold)],
    [
      row('`render` over mustache.js', 'render', 'mustache.js'),
      row('`compile` and render, over handlebars', 'compile', 'handlebars'),
    ],
  );
}

function targets({ warm, filters, cold, source, rows, start, cache, precompile }) {
  const means = summary(warm);
  const flong = new Map(means).get('Flong');
  const lead = (among) => {
    const [engine, mean] = means.find(([name]) => among.includes(name));
    return [engine, mean / flong];
  };
  const [bestPeer, overBest] = lead(Object.keys(peers));
  const [bestLogicLess, overLogicLess] = lead(logicLess);
  const worst = (results, ratios) =>
    Math.max(...Object.values(results).flatMap(ratios).filter(Number.isFinite));
  const overHand = (result) => inDialects(result).map((time) => time / byHand(result));
  const overCompiled = (result) =>
    ['lina', 'luigi'].map((name) => result[`flong/${name}`] / result[`Flong, ${name}`]);

  const row = (what, value, target, isMet, show = times) => [
    what,
    show(value),
    target,
    isMet ? 'yes' : '**no**',
  ];
  const atMost = (what, value, most, show = times) =>
    row(what, value, `≤ ${show(most)}`, value <= most, show);
  const atLeast = (what, value, least) => row(what, value, `≥ ${times(least)}`, value >= least);
  const growth = (what, [small, large]) => [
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
  const { milliseconds, bytes } = precompile;
  return table(
    ['what', 'measured', 'target', 'met'],
    [
      atMost('Warm over hand-written, worst of the six workloads', worst(warm, overHand), 1.1),
      atMost('The same with built-in filters', worst(filters, overHand), 1.1),
      atLeast(`Warm speed-up on the best peer (${bestPeer})`, overBest, 1.2),
      atLeast(`Warm speed-up on the best logic-less peer (${bestLogicLess})`, overLogicLess, 2),
      atMost(
        '`render()` over the compiled function, message',
        warm.message['render()'] / warm.message['Flong, mustache'],
        2,
      ),
      atMost(
        '`Render` and `Template.run` over the compiled function, worst',
        worst({ ...warm, ...filters }, overCompiled),
        1.3,
      ),
      atMost(
        'Cold `render` over mustache.js, worst',
        worst(cold, (each) => each.render / each['mustache.js']),
        1,
      ),
      atMost(
        '`compile` and render over handlebars, worst',
        worst(cold, (each) => each.compile / each.handlebars),
        0.5,
      ),
      ...growth('10 MB of source over 1 MB', source),
      ...growth('1,000,000 rows over 100,000', rows),
      atMost('`flong render` with JSON, over `node -e 0`', start.json / start.node, 2),
      atMost('`flong render` with YAML, over `node -e 0`', start.yaml / start.node, 2),
      atMost('`thot` over `node -e 0`', start.thot / start.node, 2),
      atMost('Heap after 1,000,000 sources, over 100,000', cache[1] / cache[0], 1.1),
      atMost(
        'Precompiling 1,000 templates of 2 kB, over handlebars',
        milliseconds.flong / milliseconds.handlebars,
        1,
      ),
      ...dialects.map((dialect) =>
        atMost(
          `Bundle of one ${dialect} template, gzipped`,
          bytes[dialect],
          1500,
          (size) => `${size} B`,
        ),
      ),
    ],
  );
}

/** The results as Markdown. */
export function report(results) {
  return [
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
    '### Warm: time over the hand-written function',
    warmTable(results),
    '### Cold: a new source, rendered once',
    coldTable(results),
    '### Targets',
    targets(results),
  ].join('\n\n');
}
