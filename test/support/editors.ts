import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, project } from './project.js';

/** The path of a program, or an empty string. */
export const found = (program) => spawnSync('which', [program], { encoding: 'utf8' }).stdout.trim();

export const shopFiles = {
  'tsconfig.json': JSON.stringify({
    contentMappers: [{ package: 'flong' }],
    compilerOptions: { strict: true, noEmit: true, module: 'preserve' },
  }),
  'order.ts': `export interface Order {
  customer: { name: string };
  status: 'open' | 'paid';
  lines: { title: string; price: number }[];
}
`,
  'mail.hbs': `{{! @data import('./order').Order }}
<h1>Dear {{customer.name}},</h1>
{{#each lines}}
  <p>{{title}}: {{currency prize "EUR"}}</p>
{{/each}}
{{#if (eq status "payed")}}Thank you.{{/if}}
{{> footer}}
`,
  'footer.hbs': `{{! @data import('./order').Order }}\n<footer>For {{customer.name}}</footer>\n`,
};

/** A project with Flong copied into it, since the language server runs no mapper from outside its folder. */
export function installed(files, typescript = 'typescript7') {
  const own = project(files);
  const flong = own.path('node_modules/flong');
  unlinkSync(flong);
  mkdirSync(flong);
  for (const name of ['package.json', 'dist'])
    cpSync(join(checkout, name), join(flong, name), { recursive: true });
  symlinkSync(join(checkout, 'node_modules'), join(flong, 'node_modules'));
  symlinkSync(join(checkout, 'node_modules', typescript), own.path('node_modules/typescript'));
  symlinkSync('../typescript/bin/tsc', own.path('node_modules/.bin/tsc'));
  return own;
}
