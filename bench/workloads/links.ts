import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

// The values in addresses are plain, so that every way to escape prints the same.
export default workload({
  dialects: ['handlebars', 'mustache'],
  hasPeers: false,
  escapes: true,
  data: dataSets(({ word, below, list, prose }) => ({
    root: 'https://example.com',
    hits: list(30, () => ({
      id: 1 + below(5000),
      url: `https://${word()}.example/${word()}/${word()}`,
      title: prose(4),
      author: word(),
      topic: word(),
    })),
  })),
  template: ({ html, each }) =>
    `<ol>${each(
      'data.hits',
      'hit',
      `\n<li><a href="${html('hit.url')}">${html('hit.title')}</a>` +
        ` <a href="/users/${html('hit.author')}?topic=${html('hit.topic')}">${html('hit.author')}</a>` +
        ` <img src="${html('data.root')}/icons/${html('hit.id')}.png" alt="${html('hit.topic')}"></li>`,
    )}</ol>`,
  byPiece({ root, hits }) {
    let out = '<ol>';
    for (let i = 0; i < hits.length; i++) {
      const hit = hits[i];
      out += '\n<li><a href="';
      out += escape(hit.url);
      out += '">';
      out += escape(hit.title);
      out += '</a> <a href="/users/';
      out += escape(hit.author);
      out += '?topic=';
      out += escape(hit.topic);
      out += '">';
      out += escape(hit.author);
      out += '</a> <img src="';
      out += escape(root);
      out += '/icons/';
      out += hit.id;
      out += '.png" alt="';
      out += escape(hit.topic);
      out += '"></li>';
    }
    return out + '</ol>';
  },
  byRun({ root, hits }) {
    let out = '<ol>';
    for (let i = 0; i < hits.length; i++) {
      const { id, url, title, author, topic } = hits[i];
      out +=
        '\n<li><a href="' +
        escape(url) +
        '">' +
        escape(title) +
        '</a> <a href="/users/' +
        escape(author) +
        '?topic=' +
        escape(topic) +
        '">' +
        escape(author) +
        '</a> <img src="' +
        escape(root) +
        '/icons/' +
        id +
        '.png" alt="' +
        escape(topic) +
        '"></li>';
    }
    return out + '</ol>';
  },
});
