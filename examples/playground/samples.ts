import type { DialectName } from 'flong';

/** The name of the template that is rendered. The others are its partials. */
export const MAIN = 'main';

export interface Draft {
  readonly templates: Map<string, string>;
  data: string;
}

interface Sample {
  readonly purpose: string;
  readonly extension: string;
  /** Whether it makes HTML, and so is escaped by place and starts with the preview. */
  readonly isHtml?: boolean;
  readonly templates: Readonly<Record<string, string>>;
  readonly data: string;
}

export const samples: Readonly<Record<DialectName, Sample>> = {
  handlebars: {
    purpose: 'Pages and mail, with else, helpers and partials',
    extension: 'hbs',
    isHtml: true,
    templates: {
      [MAIN]: `{{! An order mail }}
<h2>Thank you, {{customer.name}}</h2>
<p>Your order of {{date placed "long"}}:</p>
<table cellpadding="8" cellspacing="0" width="100%">
  {{#each lines}}
  {{> line shaded=(even @index)}}
  {{else}}
  <tr><td>Nothing yet.</td></tr>
  {{/each}}
</table>
{{#unless paid}}
<p>Please pay <b>{{currency total "EUR"}}</b>.</p>
{{/unless}}
{{! Each value is escaped for its place, so this hostile link is harmless. }}
<p><a href="{{customer.site}}">Your site</a></p>
`,
      line: `<tr{{#if shaded}} bgcolor="#f6f3ee"{{/if}}>
  <td>{{quantity}} × {{title}}</td>
  <td align="right">{{currency price "EUR"}}</td>
</tr>
`,
    },
    data: `customer: { name: Ada, site: "javascript:alert(1)" }
placed: 2027-01-31
lines:
  - { title: Type & Paper, quantity: 1, price: 24.5 }
  - { title: The Hand Press, quantity: 2, price: 18 }
  - { title: Ink <black>, quantity: 1, price: 6 }
total: 66.5
paid: false
`,
  },
  mustache: {
    purpose: 'Pages without logic, with layouts',
    extension: 'mustache',
    isHtml: true,
    templates: {
      [MAIN]: `{{<layout}}
  {{$title}}Our books{{/title}}
  {{$content}}
  <ul>
    {{#books}}
    <li>{{title}}{{^inStock}} <i>sold out</i>{{/inStock}}</li>
    {{/books}}
  </ul>
  {{/content}}
{{/layout}}
`,
      layout: `<h2>{{$title}}Welcome{{/title}}</h2>
{{$content}}
{{/content}}
<hr>
<small>{{shop}}</small>
`,
    },
    data: `{
  "shop": "Ada's Bookshop",
  "books": [
    { "title": "Type & Paper", "inStock": true },
    { "title": "The Hand Press", "inStock": false }
  ]
}
`,
  },
  lina: {
    purpose: 'Source code, with separators, padding and indentation',
    extension: 'lina',
    templates: {
      [MAIN]: `#ifndef {{module:constant}}_H
#define {{module:constant}}_H
{{#enums}}
{{>enum}}{{/enums}}
#endif
`,
      enum: `typedef enum {
{{#members:indent=1:list-separator=,NEWLINE}}{{id:uc:width=6}} = {{value:hex}}{{/members}}
} {{name:snake}};
`,
    },
    data: `module: tinyVm
enums:
  - name: OpCode
    members:
      - { id: push, value: 1 }
      - { id: add, value: 16 }
      - { id: return, value: 255 }
`,
  },
  luigi: {
    purpose: 'Messages, with pipes of filters',
    extension: 'luigi',
    templates: {
      [MAIN]: `Hello %{name | trim | uc},

you have %{count} new message%{count | s}, from %{senders | list}.
Your balance is %{balance | currency EUR}.
`,
    },
    data: `name: ' Ada '
count: 3
senders: [Grace, Alan, Edsger]
balance: 1234.5
`,
  },
  thot: {
    purpose: 'Configuration files, with defaults',
    extension: 'thot',
    templates: {
      [MAIN]: `server {
    listen %%PORT(80)%%;
    server_name %%HOST.downcase%%;
    access_log /var/log/nginx/%%APP.snake%%.log;
}

# What is meant for another tool stays: \${{ github.sha }}
`,
    },
    data: `host: Shop.Example
app: BookShop
`,
  },
};

export const dialects = Object.keys(samples) as DialectName[];

export function sampleOf(dialect: DialectName): Draft {
  const { templates, data } = samples[dialect];
  return { templates: new Map(Object.entries(templates)), data };
}
