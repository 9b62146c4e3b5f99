import assert from 'node:assert/strict';
import { compile, render } from 'flong';
import Handlebars from 'handlebars';
import Mustache from 'mustache';
import { withUsualEntities } from '../escape.js';
import { race } from '../measure.js';
import * as syntax from '../syntax.js';

/** Microseconds to render, once, a source that no cache has seen. */
export default async function cold(name) {
  const { default: workload } = await import(`../workloads/${name}.js`);
  let serial = 0;
  // A comment would leave the generated code as it was, and V8 caches by that.
  const fresh = (spelling) => {
    const { source, partials } = syntax.spell(workload, spelling);
    const renew = (text) => `${text}~${serial++}~`;
    return () => ({
      source: renew(source),
      partials: Object.fromEntries(
        Object.entries(partials).map(([key, text]) => [key, renew(text)]),
      ),
    });
  };
  const [inMustache, inHandlebars] = [fresh(syntax.mustache), fresh(syntax.handlebars)];
  const contenders = {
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
    compile(data) {
      const { source, partials } = inMustache();
      return compile(source, { dialect: 'mustache', partials })(data);
    },
    handlebars(data) {
      const { source, partials } = inHandlebars();
      return Handlebars.compile(source)(data, { partials });
    },
  };
  const [data] = workload.data;
  for (const run of Object.values(contenders))
    assert.equal(withUsualEntities(run(data)).replace(/~\d+~/g, ''), workload.byRun(data));
  return race(contenders, workload.data, { turns: 60, warmUpTurns: 30 });
}
