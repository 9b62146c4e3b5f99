import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { lowerQuartile, timed } from '../measure.js';
import { checkout, scratch } from '../scratch.js';

const TEMPLATES = 200;

// Each module has types of its own, so that TypeScript can reuse no check.
const moduleText = (index: number, mail: string): string => `${mail}
export interface Line { title: string; price: number; tags: string[]; note${index}?: string }
export interface Order {
  id: number;
  paid: boolean;
  placed: Date;
  customer: { name: string; address?: { street: string; city: string } };
  lines: Line[];
}
export const total = ({ lines }: Order): number => lines.reduce((sum, { price }) => sum + price, 0);
export const send = (order: Order): string => mail(order) + total(order);
`;

const templateText = (index: number): string => `{{! @data import('./order${index}').Order }}
<h1>Order {{id}} of {{date placed}}</h1>
<p>Dear {{customer.name}},</p>
{{#with customer.address}}<address>{{street}}, {{upper city}}</address>{{/with}}
<table>
  {{#each lines}}
  <tr id="{{../id}}-{{@index}}">
    <td>{{title}}{{#if note${index}}} ({{note${index}}}){{/if}}</td>
    <td>{{currency price "EUR"}}</td>
    <td>{{#each tags}}<i>{{this}}</i>{{/each}}</td>
  </tr>
  {{else}}
  <tr><td>Nothing for {{customer.name}}</td></tr>
  {{/each}}
</table>
{{#unless paid}}<p>Please pay for {{lines.length}} items.</p>{{/unless}}
`;

function projectOf(hasTemplates: boolean): string {
  const files = Array.from({ length: TEMPLATES }, (_, index): [string, string][] =>
    hasTemplates
      ? [
          [`order${index}.ts`, moduleText(index, `import mail from './mail${index}.hbs';`)],
          [`mail${index}.hbs`, templateText(index)],
        ]
      : [[`order${index}.ts`, moduleText(index, 'declare const mail: (order: Order) => string;')]],
  );
  const config = {
    contentMappers: hasTemplates ? [{ package: 'flong' }] : undefined,
    compilerOptions: { strict: true, noEmit: true, module: 'preserve', types: [] },
  };
  const folder = scratch([...files.flat(), ['tsconfig.json', JSON.stringify(config)]]);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(checkout, join(folder, 'node_modules/flong'));
  return folder;
}

/** Milliseconds of `tsc` on a project with 200 checked templates, and on the same without them. */
export default function typecheck(): Record<'with' | 'without', number> {
  const args = [join(checkout, 'node_modules/typescript7/bin/tsc'), '--runExternalCode'];
  const folders = [projectOf(true), projectOf(false)];
  const rounds = Array.from({ length: 8 }, () =>
    folders.map((cwd) =>
      timed(() => execFileSync(process.execPath, args, { cwd, env: { PATH: process.env.PATH } })),
    ),
  );
  const timeOf = (place: number): number => lowerQuartile(rounds.map((round) => round[place]));
  return { with: timeOf(0), without: timeOf(1) };
}
