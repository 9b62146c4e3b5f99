import assert from 'node:assert/strict';
import { Eta } from 'eta';
import { compile } from 'flong';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { escape, withUsualEntities } from '../escape.js';
import { consume, raceAwaited } from '../measure.js';
import { sampler } from '../sample-data.js';
import * as syntax from '../syntax.js';
import { workloadNamed } from '../workload.js';

type Figures = Promise<Record<string, number>>;

const ROUNDS = 20;

/** `async` with nothing to wait for, beside the plain function. Only the first is awaited. */
async function idle(name: string): Figures {
  const workload = await workloadNamed(name);
  const inputs = Array<readonly object[]>(ROUNDS).fill(workload.data).flat();
  const contenders: Parameters<typeof raceAwaited>[0] = {};
  for (const dialect of workload.dialects) {
    const { source, partials } = syntax.spell(workload, syntax[dialect]);
    const template = compile(source, {
      dialect,
      partials,
      helpers: workload.helpers,
      escape: workload.escapes ? 'html' : undefined,
    });
    for (const data of inputs) assert.equal(await template.async(data), template(data));
    contenders[dialect] = async () => inputs.forEach((data) => consume(template(data)));
    contenders[`${dialect}, async`] = async () => {
      for (const data of inputs) consume(await template.async(data));
    };
  }
  return raceAwaited(contenders);
}

const { list, prose, word } = sampler();
const rows = list(10_000, (id) => ({ id, title: prose(4), author: word() }));

async function* cursor(): AsyncGenerator<(typeof rows)[number]> {
  for (const row of rows) yield row;
}

function streamByHand(): ReadableStream<Uint8Array> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let out = '<table>';
    for await (const { id, title, author } of cursor()) {
      out +=
        '<tr><td>' +
        id +
        '</td><td>' +
        escape(title) +
        '</td><td>' +
        escape(author) +
        '</td></tr>\n';
      if (out.length < 1 << 14) continue;
      yield Buffer.from(out);
      out = '';
    }
    yield Buffer.from(out + '</table>');
  }
  const source = chunks();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** Ten thousand rows from an async generator, read to the end. */
async function stream(): Figures {
  const source =
    '<table>{{#each rows}}<tr><td>{{id}}</td><td>{{title}}</td><td>{{author}}</td></tr>\n{{/each}}</table>';
  const template = compile(source, { dialect: 'handlebars' });
  const streams = { byHand: streamByHand, Flong: () => template.stream({ rows: cursor() }) };
  const [own, expected] = await Promise.all(
    [streams.Flong, streams.byHand].map((make) => new Response(make()).text()),
  );
  assert.equal(withUsualEntities(own), expected);
  const read = (make: () => ReadableStream<Uint8Array>) => async () => {
    for (const reader = make().getReader(); !(await reader.read()).done;);
  };
  return raceAwaited({ byHand: read(streams.byHand), Flong: read(streams.Flong) });
}

/** Fifty rows, each of which calls an async helper that has its answer at once. */
async function helper(): Figures {
  const data = { rows: rows.slice(0, 50) };
  const nameOf = async (author: string): Promise<string> => author.toUpperCase();
  const row = (id: string, title: string, name: string): string =>
    `<tr><td>${id}</td><td>${title}</td><td>${name}</td></tr>\n`;

  const flong = compile(
    `{{#each rows}}${row('{{id}}', '{{title}}', '{{nameOf author}}')}{{/each}}`,
    { dialect: 'handlebars', helpers: { nameOf } },
  );
  const eta = new Eta({ autoTrim: false });
  const ofEta = eta.compile(
    `<% for (const r of it.rows) { %>${row('<%= r.id %>', '<%= r.title %>', '<%= await it.nameOf(r.author) %>')}<% } %>`,
    { async: true },
  );
  const liquid = new Liquid({ outputEscape: 'escape' });
  liquid.registerFilter('nameOf', nameOf);
  const ofLiquid = liquid.parse(
    `{% for r in rows %}${row('{{ r.id }}', '{{ r.title }}', '{{ r.author | nameOf }}')}{% endfor %}`,
  );
  const environment = new nunjucks.Environment(null, { autoescape: true });
  environment.addFilter(
    'nameOf',
    (author, done) => void nameOf(author).then((name) => done(null, name)),
    true,
  );
  const ofNunjucks = nunjucks.compile(
    `{% asyncAll r in rows %}${row('{{ r.id }}', '{{ r.title }}', '{{ r.author | nameOf }}')}{% endall %}`,
    environment,
  );

  const engines: Record<string, () => Promise<string>> = {
    Flong: () => flong.async(data),
    eta: () => eta.renderAsync(ofEta, { ...data, nameOf }),
    liquidjs: () => liquid.render(ofLiquid, data),
    nunjucks: () => new Promise((resolve) => ofNunjucks.render(data, (_, text) => resolve(text!))),
  };
  const contenders: Parameters<typeof raceAwaited>[0] = {};
  for (const [name, render] of Object.entries(engines)) {
    assert.equal(withUsualEntities(await render()), withUsualEntities(await engines.Flong()), name);
    contenders[name] = async () => {
      for (let round = 0; round < ROUNDS * 2; round++) consume(await render());
    };
  }
  return raceAwaited(contenders);
}

/** Microseconds a turn: for `stream`, for `helper`, or else for a workload. */
export default (what: string): Figures =>
  what === 'stream' ? stream() : what === 'helper' ? helper() : idle(what);
