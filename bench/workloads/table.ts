import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

const columns = Array.from({ length: 12 }, (_, index) => `column${index}`);
const holdsText = (index: number): boolean => index % 2 === 0;

const cells = columns.flatMap((column, index) => [
  index === 0 ? '"\\n<tr><td>"' : '"</td><td>"',
  holdsText(index) ? `escape(row.${column})` : `row.${column}`,
]);

/** What one would type, twelve times over. */
function handWritten(joiner: string): (data: object) => string {
  const body = `return (data) => {
    let out = '<table>';
    for (let i = 0; i < data.rows.length; i++) {
      const row = data.rows[i];
      out += ${[...cells, '"</td></tr>"'].join(joiner)};
    }
    return out + '\\n</table>\\n';
  }`;
  return new Function('escape', body)(escape);
}

export default workload({
  dialects: ['lina', 'handlebars', 'mustache'],
  escapes: true,
  data: dataSets(({ below, list, prose, word }) => ({
    rows: list(50, () =>
      Object.fromEntries(
        columns.map((column, index) => [
          column,
          holdsText(index) ? (index ? word() : prose(2)) : 1 + below(999),
        ]),
      ),
    ),
  })),
  template: ({ html, each }) =>
    `<table>${each('data.rows', 'row', `\n<tr>${columns.map((column) => `<td>${html(`row.${column}`)}</td>`).join('')}</tr>`)}\n</table>\n`,
  byPiece: handWritten('; out += '),
  byRun: handWritten(' + '),
});
