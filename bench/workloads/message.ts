import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

export default workload({
  dialects: ['lina', 'luigi', 'thot', 'handlebars', 'mustache'],
  data: dataSets(({ word, below, phrase }) => ({
    name: word(),
    count: below(200),
    folder: phrase(2),
  })),
  template: ({ raw }) =>
    `Hello ${raw('data.name')}, you have ${raw('data.count')} new messages in ${raw('data.folder')}.`,
  byPiece(data) {
    let out = 'Hello ';
    out += data.name;
    out += ', you have ';
    out += data.count;
    out += ' new messages in ';
    out += data.folder;
    out += '.';
    return out;
  },
  byRun: (data) =>
    'Hello ' + data.name + ', you have ' + data.count + ' new messages in ' + data.folder + '.',
});
