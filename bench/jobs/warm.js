import assert from 'node:assert/strict';
import { compile, render } from 'flong';
import * as lina from 'flong/lina';
import * as luigi from 'flong/luigi';
import mustache from 'flong/mustache';
import { withUsualEntities } from '../escape.js';
import { race } from '../measure.js';
import { peers } from '../peers.js';
import * as syntax from '../syntax.js';

const originalApis = {
  lina({ source }, workload) {
    const template = new lina.Template(source);
    // That API has no escaping.
    return workload.escapes ? undefined : (data) => template.Render(data);
  },
  luigi({ source }) {
    const template = new luigi.Template(source);
    return (data) => template.run(data);
  },
  mustache:
    ({ source, partials }) =>
    (data) =>
      mustache.render(source, data, partials),
};

/** Microseconds a render, for each engine on one workload. */
export default async function warm(name) {
  const { default: workload } = await import(`../workloads/${name}.js`);
  const contenders = { byPiece: workload.byPiece, byRun: workload.byRun };
  for (const dialect of workload.dialects) {
    const spelt = syntax.spell(workload, syntax[dialect]);
    const options = {
      dialect,
      partials: spelt.partials,
      escape: workload.escapes ? 'html' : undefined,
    };
    contenders[`Flong, ${dialect}`] = compile(spelt.source, options);
    if (dialect === workload.dialects.at(-1))
      contenders['render()'] = (data) => render(spelt.source, data, options);
    const original = originalApis[dialect]?.(spelt, workload);
    if (original) contenders[`flong/${dialect}`] = original;
  }
  if (workload.hasPeers !== false) {
    for (const [peer, prepare] of Object.entries(peers)) contenders[peer] = prepare(workload);
  }
  for (const [contender, run] of Object.entries(contenders)) {
    for (const data of workload.data)
      assert.equal(withUsualEntities(run(data)), workload.byRun(data), `${contender} on ${name}`);
  }
  return race(contenders, workload.data);
}
