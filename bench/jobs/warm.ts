import assert from 'node:assert/strict';
import { compile, render, type DialectName } from 'flong';
import ours from 'flong/handlebars';
import * as lina from 'flong/lina';
import * as luigi from 'flong/luigi';
import mustache from 'flong/mustache';
import Handlebars from 'handlebars';
import { componentPeers } from '../component-peers.js';
import { contentOf, withPlainQuotes, withUsualEntities } from '../escape.js';
import { race, type Contenders } from '../measure.js';
import { peers } from '../peers.js';
import * as syntax from '../syntax.js';
import { workloadNamed, type Workload } from '../workload.js';

type Prepare = (spelt: syntax.Spelt, workload: Workload) => ((data: object) => string) | undefined;

/** With default options, as most programs run it. */
const throughApiOf =
  (library: typeof ours | typeof Handlebars): Prepare =>
  ({ source, partials }, { helpers = {} }) => {
    const engine = library.create() as typeof ours;
    engine.registerHelper(helpers);
    engine.registerPartial(partials);
    return engine.compile(source);
  };

const originalApis: Partial<Record<DialectName, Prepare>> = {
  lina({ source }, { escapes }) {
    const template = new lina.Template(source);
    // That API has no escaping.
    return escapes ? undefined : (data) => template.Render(data);
  },
  luigi({ source }) {
    const template = new luigi.Template(source);
    return (data) => template.run(data);
  },
  mustache:
    ({ source, partials }) =>
    (data) =>
      mustache.render(source, data, partials),
  handlebars: throughApiOf(ours),
};

/** Microseconds a render, for each engine on one workload. `only` is a pattern for their names. */
export default async function warm(name: string, only = ''): Promise<Record<string, number>> {
  const workload = await workloadNamed(name);
  const { byPiece, byRun, helpers } = workload;
  const all: Contenders<object> = {
    byPiece,
    byRun,
    'byPiece, bytes': (data) => Buffer.from(byPiece(data)),
    'byRun, bytes': (data) => Buffer.from(byRun(data)),
  };
  for (const dialect of workload.dialects) {
    const spelt = syntax.spell(workload, syntax[dialect]);
    const options = {
      dialect,
      partials: spelt.partials,
      helpers,
      escape: workload.escapes ? ('html' as const) : undefined,
    };
    const template = compile(spelt.source, options);
    all[`Flong, ${dialect}`] = template;
    all[`Flong, ${dialect}, bytes`] = template.bytes;
    if (workload.escapes)
      all[`Flong, ${dialect}, auto`] = compile(spelt.source, { ...options, escape: 'auto:html' });
    if (dialect === workload.dialects.at(-1))
      all['render()'] = (data) => render(spelt.source, data, options);
    const original = originalApis[dialect]?.(spelt, workload);
    if (original) all[`flong/${dialect}`] = original;
    if (dialect === 'handlebars')
      all['handlebars, by default'] = throughApiOf(Handlebars)(spelt, workload)!;
  }
  if (workload.hasPeers !== false) {
    const suited = { ...peers, ...(workload.escapes && componentPeers) };
    for (const [peer, prepare] of Object.entries(suited)) all[peer] = prepare(workload);
  }

  const contenders = Object.entries(all).filter(([contender]) => new RegExp(only).test(contender));
  // Often enough that hot code is what is checked.
  for (const [contender, run] of contenders) {
    const spelt = contender.endsWith('auto') ? withPlainQuotes : withUsualEntities;
    const usual = contender in componentPeers ? contentOf : spelt;
    for (const data of Array<readonly object[]>(8).fill(workload.data).flat()) {
      assert.equal(usual(`${run(data)}`), usual(byRun(data)), `${contender} on ${name}`);
    }
  }
  return race(Object.fromEntries(contenders), workload.data);
}
