import type { HelperOptions } from 'flong';
import { escape } from '../escape.js';
import { dataSets } from '../sample-data.js';
import { workload } from '../workload.js';

const words: Record<string, string> = { since: 'Since', returns: 'Returns', more: 'More' };
const t = (key: string): string => words[key];

const holds = (left: number | string, operator: string, right: number | string): boolean =>
  operator === '===' ? left === right : operator === '>' ? left > right : left !== right;

function compare(
  this: unknown,
  left: number | string,
  operator: string,
  right: number | string,
  options: HelperOptions,
): string {
  return holds(left, operator, right) ? options.fn(this) : options.inverse(this);
}

/** Fields that the template never reads. */
const unread = (word: () => string): object =>
  Object.fromEntries(
    'id file line column order module owner hash'.split(' ').map((key) => [key, word()]),
  );

const data = dataSets(({ below, list, prose, word }) => {
  const sometimes = <Fields>(fields: Fields): Partial<Fields> => (below(3) === 0 ? fields : {});
  return {
    ...unread(word),
    base: word(),
    sections: list(3, () => ({
      ...unread(word),
      title: prose(2),
      ...sometimes({ summary: prose(6) }),
      members: list(5, () => ({
        ...unread(word),
        name: word(),
        kind: ['method', 'field'][below(2)],
        uses: below(6),
        ...sometimes({ deprecated: prose(3) }),
        ...sometimes({ since: word() }),
        ...sometimes({ type: word() }),
      })),
    })),
  };
});

type Member = (typeof data)[0]['sections'][0]['members'][0];

const badge = (tone: string, text: string): string =>
  '<b class="' + escape(tone) + '">' + escape(text) + '</b>';

const notes = ({ deprecated, since }: Member): string =>
  (deprecated ? badge('warning', deprecated) : '') +
  (since ? '<i>' + escape(t('since')) + ' ' + escape(since) + '</i>' : '');

const signature = ({ kind, type }: Member): string =>
  holds(kind, '===', 'method')
    ? '()' + (type ? ' ' + escape(t('returns')) + ' ' + badge('type', type) : '')
    : ': ' + escape(type ?? '');

const more = ({ uses }: Member): string =>
  holds(uses, '>', 2) ? '<u>' + escape(t('more')) + '</u>' : '';

// As published templates are: mostly helpers, conditions on names that are missing, and partials.
export default workload({
  dialects: ['handlebars'],
  hasPeers: false,
  escapes: true,
  helpers: { t, compare },
  data,
  template: () =>
    '<main>{{#if banner}}{{banner}}{{/if}}{{#each sections}}{{> section base=../base}}{{/each}}</main>',
  partials: {
    section: () =>
      '<h2 class="{{styleModifier}}">{{title}}</h2>{{#if summary}}<p>{{summary}}</p>{{/if}}' +
      '{{#unless hidden}}<ul>{{#each members}}{{> member base=../base}}{{/each}}</ul>{{/unless}}',
    member: () =>
      '<li class="{{styleModifier}}"><a href="/{{base}}/{{name}}">{{name}}</a>' +
      '{{#compare kind "===" "method"}}(){{#if type}} {{t "returns"}} {{> badge tone="type" text=type}}{{/if}}' +
      '{{else}}: {{type}}{{/compare}}{{#if optional}}?{{/if}}{{#each decorators}}@{{name}}{{/each}}' +
      '{{#if deprecated}}{{> badge tone="warning" text=deprecated}}{{/if}}' +
      '{{#if since}}<i>{{t "since"}} {{since}}</i>{{/if}}{{#compare uses ">" 2}}<u>{{t "more"}}</u>{{/compare}}</li>',
    badge: () => '<b class="{{tone}}{{styleModifier}}">{{#if icon}}{{icon}}{{/if}}{{text}}</b>',
  },
  byPiece({ base, sections }) {
    let out = '<main>';
    for (const section of sections) {
      out += '<h2 class="">';
      out += escape(section.title);
      out += '</h2>';
      if (section.summary) out += '<p>' + escape(section.summary) + '</p>';
      out += '<ul>';
      for (const member of section.members) {
        out += '<li class=""><a href="/';
        out += escape(base);
        out += '/';
        out += escape(member.name);
        out += '">';
        out += escape(member.name);
        out += '</a>';
        out += signature(member);
        out += notes(member);
        out += more(member);
        out += '</li>';
      }
      out += '</ul>';
    }
    return out + '</main>';
  },
  byRun({ base, sections }) {
    let out = '<main>';
    for (const { title, summary, members } of sections) {
      out +=
        '<h2 class="">' +
        escape(title) +
        '</h2>' +
        (summary ? '<p>' + escape(summary) + '</p>' : '') +
        '<ul>';
      for (const member of members) {
        const name = escape(member.name);
        out +=
          '<li class=""><a href="/' +
          escape(base) +
          '/' +
          name +
          '">' +
          name +
          '</a>' +
          signature(member) +
          notes(member) +
          more(member) +
          '</li>';
      }
      out += '</ul>';
    }
    return out + '</main>';
  },
});
