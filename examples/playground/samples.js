export const samples = {
  lina: {
    template: `enum {{name}} {
{{#members:indent=1:list-separator=,NEWLINE}}{{id:uc:width=6}} = {{value:hex}}{{/members}}
};`,
    data: {
      name: 'opcode',
      members: [
        { id: 'push', value: 1 },
        { id: 'return', value: 255 },
      ],
    },
  },
  luigi: {
    template: 'Hello %{name | uc}, you have %{count} message%{count | s}.',
    data: { name: 'Ada', count: 3 },
  },
  thot: {
    template: 'server_name %%HOST.downcase%%;\nlisten %%PORT(80)%%;',
    data: { host: 'Shop.Example' },
  },
  handlebars: {
    template: '{{#each books}}\n{{@index}}. {{title}}\n{{else}}\nNo books\n{{/each}}',
    data: { books: [{ title: 'Type & Paper' }, { title: 'The Hand Press' }] },
  },
  mustache: {
    template: '<ul>\n  {{#books}}\n  <li>{{title}}</li>\n  {{/books}}\n</ul>',
    data: { books: [{ title: 'Type & Paper' }, { title: 'The Hand Press' }] },
  },
};
