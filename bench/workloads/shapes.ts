import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

// Items of twelve shapes, every third without a prototype.
export default workload({
  dialects: ['lina', 'handlebars', 'mustache'],
  hasPeers: false,
  escapes: true,
  data: dataSets(({ below, list, word }) => ({
    items: list(100, (index) => ({ [`extra${index % 12}`]: 1, name: word(), size: below(999) })),
  })).map(({ items }) => ({
    items: items.map((item, index): typeof item =>
      index % 3 ? item : Object.assign(Object.create(null), item),
    ),
  })),
  template: ({ html, each }) =>
    each('data.items', 'item', `<li>${html('item.name')}: ${html('item.size')}</li>\n`),
  byPiece({ items }) {
    let out = '';
    for (let i = 0; i < items.length; i++) {
      out += '<li>';
      out += escape(items[i].name);
      out += ': ';
      out += items[i].size;
      out += '</li>\n';
    }
    return out;
  },
  byRun({ items }) {
    let out = '';
    for (let i = 0; i < items.length; i++)
      out += '<li>' + escape(items[i].name) + ': ' + items[i].size + '</li>\n';
    return out;
  },
});
