import { setTimeout as sleep } from 'node:timers/promises';
import { compile } from 'flong';

function* rows(count: number): Generator<object> {
  for (let id = 0; id < count; id++) yield { id, name: `row ${id % 1000}` };
}

async function* cursor(count: number): AsyncGenerator<object> {
  for (const row of rows(count)) yield row;
}

/** It pauses after every eighth chunk, which makes it a few times slower than the render. */
async function readSlowly(stream: ReadableStream): Promise<void> {
  const reader = stream.getReader();
  for (let chunks = 0; !(await reader.read()).done; chunks++) if (chunks % 8 === 0) await sleep(2);
}

const tags = {
  lina: '{{name#}} ',
  luigi: '%{name#} ',
  thot: '%%NAME#%% ',
  mustache: '{{name#}} ',
  handlebars: '{{name#}} ',
};

const names = Array.from({ length: 100 }, (_, at) => at);

/** A million tags, which go round the names. */
const sourceOf = (tag: string): string =>
  names
    .map((at) => tag.replace('#', `${at}`))
    .join('')
    .repeat(1e6 / names.length);

/** The whole process's peak, in MB: to write or stream five million rows, or to render a million tags in a dialect. */
export default async function memory(
  what: 'write' | 'stream' | keyof typeof tags,
): Promise<number> {
  if (what === 'write' || what === 'stream') {
    const template = compile('{{#rows}}<tr><td>{{id}}</td><td>{{name}}</td></tr>\n{{/rows}}', {
      dialect: 'mustache',
    });
    if (what === 'write') template.write({ rows: rows(5e6) }, () => undefined);
    else await readSlowly(template.stream({ rows: cursor(5e6) }));
  } else {
    const data = Object.fromEntries(names.map((at) => [`name${at}`, at]));
    compile(sourceOf(tags[what]), { dialect: what })(data);
  }
  return (process.resourceUsage().maxRSS * 1024) / 1e6;
}
