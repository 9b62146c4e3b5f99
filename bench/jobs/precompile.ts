import { precompile, type DialectName } from 'flong';
import Handlebars from 'handlebars';
import { bundleSize } from '../bundle.js';
import { timed } from '../measure.js';
import * as syntax from '../syntax.js';
import page from '../workloads/page.js';

const simpleTemplates = {
  lina: 'Hello {{name}}!',
  luigi: 'Hello %{name}!',
  thot: 'Hello %%NAME%%!',
  mustache: 'Hello {{name}}!',
  handlebars: 'Hello {{name}}!',
};

/** Milliseconds for 1,000 templates of 2 kB, and the bytes of a minified, gzipped bundle. */
export default function precompileJob(): Record<'milliseconds' | 'bytes', Record<string, number>> {
  const copies = Math.ceil(2000 / page.template(syntax.mustache).length);
  const [ours, theirs] = [syntax.mustache, syntax.handlebars].map((spelling) =>
    page.template(spelling).repeat(copies),
  );
  const milliseconds = { flong: 0, handlebars: 0 };
  for (let serial = 0; serial < 1000; serial++) {
    milliseconds.flong += timed(() => precompile(ours + serial, { dialect: 'mustache' }));
    milliseconds.handlebars += timed(() => Handlebars.precompile(theirs + serial));
  }
  const sizes = Object.entries(simpleTemplates).map(([dialect, source]) => [
    dialect,
    bundleSize(precompile(source, { dialect: dialect as DialectName }).code).gzipped,
  ]);
  return { milliseconds, bytes: Object.fromEntries(sizes) };
}
