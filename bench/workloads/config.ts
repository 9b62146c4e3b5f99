import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

const keys = Array.from({ length: 60 }, (_, index) => `setting_${index}`);
const leads = keys.map(
  (key, index) => `${index % 10 === 0 ? `\n\n[part${index / 10}]` : ''}\n${key} = `,
);
const pieces = [
  ...keys.flatMap((key, index) => [JSON.stringify(leads[index]), `data.${key}`]),
  '"\\n"',
];

export default workload({
  dialects: ['lina', 'luigi', 'thot', 'handlebars', 'mustache'],
  data: dataSets(({ below, phrase }) =>
    Object.fromEntries(
      keys.map((key, index) => [key, index % 3 ? phrase(1 + below(3)) : below(9000)]),
    ),
  ),
  template: ({ raw }) =>
    keys.map((key, index) => leads[index] + raw(`data.${key}`)).join('') + '\n',
  // What one would type, sixty times over.
  byPiece: new Function(
    'data',
    `let out = ${pieces.join('; out += ')}; return out;`,
  ) as () => string,
  byRun: new Function('data', `return ${pieces.join(' + ')};`) as () => string,
});
