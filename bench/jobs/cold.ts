import assert from 'node:assert/strict';
import { render } from 'flong';
import ours from 'flong/handlebars';
import Handlebars from 'handlebars';
import Mustache from 'mustache';
import { withUsualEntities } from '../escape.js';
import { race } from '../measure.js';
import * as syntax from '../syntax.js';
import { workloadNamed } from '../workload.js';

/** Microseconds to render, once, a source that no cache has seen. */
export default async function cold(name: string): Promise<Record<string, number>> {
  const workload = await workloadNamed(name);
  let serial = 0;
  // A comment would leave the generated code as it was, and V8 caches by that.
  const fresh = (spelling: syntax.Syntax): (() => syntax.Spelt) => {
    const { source, partials } = syntax.spell(workload, spelling);
    const renew = (text: string): string => `${text}~${serial++}~`;
    return () => ({
      source: renew(source),
      partials: Object.fromEntries(
        Object.entries(partials).map(([key, text]) => [key, renew(text)]),
      ),
    });
  };
  const [inMustache, inHandlebars] = [fresh(syntax.mustache), fresh(syntax.handlebars)];
  const contenders: Record<string, (data: object) => string> = {
    render(data) {
      const { source, partials } = inMustache();
      return render(source, data, { dialect: 'mustache', partials });
    },
    'mustache.js'(data) {
      const { source, partials } = inMustache();
      // Its cache has no bound.
      if (serial % 1000 < 2) Mustache.clearCache();
      return Mustache.render(source, data, partials);
    },
    'flong/handlebars'(data) {
      const { source, partials } = inHandlebars();
      return ours.compile(source)(data, { partials });
    },
    handlebars(data) {
      const { source, partials } = inHandlebars();
      return Handlebars.compile(source)(data, { partials });
    },
  };
  const [data] = workload.data;
  for (const run of Object.values(contenders))
    assert.equal(withUsualEntities(run(data)).replace(/~\d+~/g, ''), workload.byRun(data));
  return race(contenders, workload.data, { turns: 40, warmUpTurns: 30 });
}
