import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

const money = (cents: number): string =>
  '$' + Math.floor(cents / 100) + '.' + (cents % 100 < 10 ? '0' : '') + (cents % 100);
const eq = (left: unknown, right: unknown): boolean => left === right;

const stateOf = (state: string): string =>
  eq(state, 'sent') ? 'On its way' : eq(state, 'held') ? 'Held back' : 'Being packed';

// Only Handlebars has helpers, a partial's arguments and chains of else.
export default workload({
  dialects: ['handlebars'],
  hasPeers: false,
  escapes: true,
  helpers: { money, eq },
  data: dataSets(({ below, list, prose, word }) => ({
    unit: word(),
    lines: list(30, () => ({
      title: prose(3),
      count: 1 + below(9),
      cents: below(20_000),
      state: ['sent', 'held', 'new'][below(3)],
    })),
  })),
  template: () =>
    '<table>{{#each lines}}{{> line number=@index unit=../unit}}{{else}}Nothing{{/each}}</table>',
  partials: {
    line: () =>
      '\n<tr><td>{{number}}</td><td>{{title}}</td><td>{{count}} {{unit}}</td><td>{{money cents}}</td><td>' +
      '{{#if (eq state "sent")}}On its way{{else if (eq state "held")}}Held back{{else}}Being packed{{/if}}</td></tr>',
  },
  byPiece({ lines, unit }) {
    let out = '<table>';
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      out += '\n<tr><td>';
      out += i;
      out += '</td><td>';
      out += escape(line.title);
      out += '</td><td>';
      out += line.count;
      out += ' ';
      out += escape(unit);
      out += '</td><td>';
      out += escape(money(line.cents));
      out += '</td><td>';
      out += stateOf(line.state);
      out += '</td></tr>';
    }
    return out + '</table>';
  },
  byRun({ lines, unit }) {
    let out = '<table>';
    for (let i = 0; i < lines.length; i++) {
      const { title, count, cents, state } = lines[i];
      out +=
        '\n<tr><td>' +
        i +
        '</td><td>' +
        escape(title) +
        '</td><td>' +
        count +
        ' ' +
        escape(unit) +
        '</td><td>' +
        escape(money(cents)) +
        '</td><td>' +
        stateOf(state) +
        '</td></tr>';
    }
    return out + '</table>';
  },
});
