import assert from 'node:assert/strict';
import { compile } from 'flong';
import ours from 'flong/handlebars';
import Handlebars from 'handlebars';
import { race, type Contenders } from '../measure.js';
import { publishedTemplates, type Published } from '../published/packages.js';
import type { ByWorkload } from '../results.js';

function throughApi(
  library: typeof ours | typeof Handlebars,
  { source, partials, helpers }: Published,
): (data: object) => string {
  const engine = library.create() as typeof ours;
  engine.registerHelper(helpers);
  engine.registerPartial(partials);
  return engine.compile(source);
}

/** Microseconds a render of each published template. `only` is a pattern for their names. */
export default function published(only = ''): ByWorkload {
  const chosen = publishedTemplates().filter(([name]) => new RegExp(only).test(name));
  const results = chosen.map(([name, template]) => {
    const { source, partials, helpers, data } = template;
    const contenders: Contenders<object> = {
      'Flong, handlebars': compile(source, { dialect: 'handlebars', partials, helpers }),
      'flong/handlebars': throughApi(ours, template),
      handlebars: throughApi(Handlebars, template),
    };
    // Often enough that hot code is what is checked.
    for (const each of Array.from({ length: 64 }, (_, turn) => data[turn % data.length])) {
      const expected = contenders.handlebars(each);
      for (const [engine, render] of Object.entries(contenders))
        assert.equal(render(each), expected, `${engine} on ${name}`);
    }
    return [name, race(contenders, data, { warmUpTurns: 200 })];
  });
  return Object.fromEntries(results);
}
