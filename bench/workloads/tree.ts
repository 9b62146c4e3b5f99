import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

interface Node {
  name: string;
  children: Node[];
}

function nodeByPiece(node: Node): string {
  let out = '<li>';
  out += escape(node.name);
  out += '<ul>';
  for (let i = 0; i < node.children.length; i++) out += nodeByPiece(node.children[i]);
  out += '</ul></li>';
  return out;
}

function nodeByRun(node: Node): string {
  let out = '<li>' + escape(node.name) + '<ul>';
  for (let i = 0; i < node.children.length; i++) out += nodeByRun(node.children[i]);
  return out + '</ul></li>';
}

function forest(data: Node, renderNode: (node: Node) => string): string {
  let out = '<ul>';
  for (let i = 0; i < data.children.length; i++) out += renderNode(data.children[i]);
  return out + '</ul>';
}

export default workload({
  dialects: ['lina', 'handlebars', 'mustache'],
  escapes: true,
  data: dataSets(({ below, list, prose }) => {
    const node = (depth: number): Node => ({
      name: prose(1),
      children: list(depth === 0 ? 0 : 2 + below(3), () => node(depth - 1)),
    });
    return node(4);
  }),
  template: ({ each, include }) =>
    `<ul>${each('data.children', 'child', include('node', 'child'))}</ul>`,
  partials: {
    node: ({ html, each, include }) =>
      `<li>${html('self.name')}<ul>${each('self.children', 'child', include('node', 'child'))}</ul></li>`,
  },
  byPiece: (data) => forest(data, nodeByPiece),
  byRun: (data) => forest(data, nodeByRun),
});
