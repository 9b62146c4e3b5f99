import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

export default workload({
  dialects: ['handlebars', 'mustache'],
  escapes: true,
  data: dataSets(({ word, below, list, prose }) => ({
    site: prose(2),
    posts: list(20, () => ({
      id: 1 + below(5000),
      title: prose(4),
      author: word(),
      summary: prose(20),
      pinned: below(4) === 0,
      tags: list(below(4), () => ({ label: word() })),
    })),
  })),
  template: ({ html, each, when }) =>
    `<!doctype html>\n<title>${html('data.site')}</title>\n<main>` +
    each(
      'data.posts',
      'post',
      `\n<article id="post-${html('post.id')}">${when('post.pinned', '<b>Pinned</b>')}\n` +
        `<h2>${html('post.title')}</h2>\n<p>By ${html('post.author')}</p>\n<p>${html('post.summary')}</p>\n` +
        `<ul>${each('post.tags', 'tag', `<li>${html('tag.label')}</li>`)}</ul>\n</article>`,
    ) +
    '\n</main>\n',
  byPiece(data) {
    let out = '<!doctype html>\n<title>';
    out += escape(data.site);
    out += '</title>\n<main>';
    for (let i = 0; i < data.posts.length; i++) {
      const post = data.posts[i];
      out += '\n<article id="post-';
      out += post.id;
      out += '">';
      if (post.pinned) out += '<b>Pinned</b>';
      out += '\n<h2>';
      out += escape(post.title);
      out += '</h2>\n<p>By ';
      out += escape(post.author);
      out += '</p>\n<p>';
      out += escape(post.summary);
      out += '</p>\n<ul>';
      for (let j = 0; j < post.tags.length; j++) {
        out += '<li>';
        out += escape(post.tags[j].label);
        out += '</li>';
      }
      out += '</ul>\n</article>';
    }
    return out + '\n</main>\n';
  },
  byRun(data) {
    let out = '<!doctype html>\n<title>' + escape(data.site) + '</title>\n<main>';
    for (let i = 0; i < data.posts.length; i++) {
      const post = data.posts[i];
      out +=
        '\n<article id="post-' +
        post.id +
        '">' +
        (post.pinned ? '<b>Pinned</b>' : '') +
        '\n<h2>' +
        escape(post.title) +
        '</h2>\n<p>By ' +
        escape(post.author) +
        '</p>\n<p>' +
        escape(post.summary) +
        '</p>\n<ul>';
      for (let j = 0; j < post.tags.length; j++)
        out += '<li>' + escape(post.tags[j].label) + '</li>';
      out += '</ul>\n</article>';
    }
    return out + '\n</main>\n';
  },
});
