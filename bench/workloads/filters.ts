import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

// No peer has Luigi's filters, so this runs only beside hand-written code.
export default workload({
  dialects: ['luigi'],
  hasPeers: false,
  data: dataSets(({ word, below, phrase }) => ({
    name: word(),
    count: below(4),
    folder: ` ${phrase(2)}\n`,
  })),
  template: () => 'Dear %{name | uc}, you have %{count} message%{count | s} in %{folder | trim}.',
  byPiece(data) {
    let out = 'Dear ';
    out += data.name.toUpperCase();
    out += ', you have ';
    out += data.count;
    out += data.count === 1 ? ' message in ' : ' messages in ';
    out += data.folder.trim();
    out += '.';
    return out;
  },
  byRun: (data) =>
    'Dear ' +
    data.name.toUpperCase() +
    ', you have ' +
    data.count +
    ' message' +
    (data.count === 1 ? '' : 's') +
    ' in ' +
    data.folder.trim() +
    '.',
});
