import { compile } from 'flong';

function* rows(count: number): Generator<object> {
  for (let id = 0; id < count; id++) yield { id, name: `row ${id % 1000}` };
}

const tags = {
  lina: '{{name#}} ',
  luigi: '%{name#} ',
  thot: '%%NAME#%% ',
  mustache: '{{name#}} ',
  handlebars: '{{name#}} ',
};

/** The whole process's peak, in MB: to write five million rows, or to render a million tags in a dialect. */
export default function memory(what: 'write' | keyof typeof tags): number {
  if (what === 'write') {
    const template = compile('{{#rows}}<tr><td>{{id}}</td><td>{{name}}</td></tr>\n{{/rows}}', {
      dialect: 'mustache',
    });
    template.write({ rows: rows(5e6) }, () => undefined);
  } else {
    const numbers = Array.from({ length: 100 }, (_, number) => number);
    const source = numbers
      .map((number) => tags[what].replace('#', `${number}`))
      .join('')
      .repeat(1e4);
    compile(source, { dialect: what })(
      Object.fromEntries(numbers.map((number) => [`name${number}`, number])),
    );
  }
  return (process.resourceUsage().maxRSS * 1024) / 1e6;
}
