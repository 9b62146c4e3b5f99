import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { precompile } from 'flong';
import { withUsualEntities } from '../escape.js';
import { race, type Contenders } from '../measure.js';
import { scratch } from '../scratch.js';
import * as syntax from '../syntax.js';
import { workloadNamed } from '../workload.js';

/** Microseconds a render, for the precompiled modules of one workload. */
export default async function modules(name: string, only = ''): Promise<Record<string, number>> {
  const workload = await workloadNamed(name);
  const { byPiece, byRun, helpers = {} } = workload;
  const helpersModule = `import workload from '../workloads/${name}.js';
    export const { ${Object.keys(helpers)} } = workload.helpers ?? {};`;
  const contenders: Contenders<object> = { byPiece, byRun };
  for (const dialect of workload.dialects) {
    const { source, partials } = syntax.spell(workload, syntax[dialect]);
    for (const optimize of ['size', 'speed'] as const) {
      const contender = `${optimize}, ${dialect}`;
      if (!new RegExp(only).test(contender)) continue;
      const { code } = precompile(source, {
        ...{ dialect, partials, helpers, optimize },
        helpersModule: './helpers.js',
        escape: workload.escapes ? 'html' : undefined,
      });
      const folder = scratch(Object.entries({ 'template.js': code, 'helpers.js': helpersModule }));
      const { default: render } = await import(pathToFileURL(join(folder, 'template.js')).href);
      for (const data of Array<readonly object[]>(8).fill(workload.data).flat())
        assert.equal(withUsualEntities(render(data)), byRun(data), `${contender} on ${name}`);
      contenders[contender] = render;
    }
  }
  return race(contenders, workload.data);
}
