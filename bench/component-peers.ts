// The server renderers of two component frameworks. They parse HTML, so they run only workloads in HTML.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileSync } from '@marko/compiler';
import type { Component } from 'svelte';
import { compile } from 'svelte/compiler';
import { render } from 'svelte/server';
import { scratch } from './scratch.js';
import { spell, type Syntax } from './syntax.js';
import type { Workload } from './workload.js';

type Render = (data: object) => string;

const require = createRequire(import.meta.url);

function loaded<Module>(name: string, code: string): Module {
  return require(join(scratch([[name, code]]), name)).default;
}

const svelte: Syntax = {
  raw: (path) => `{@html ${path}}`,
  html: (path) => `{${path}}`,
  each: (path, item, body) => `{#each ${path} as ${item}}${body}{/each}`,
  when: (path, body) => `{#if ${path}}${body}{/if}`,
  include: (name, item) => `{@render ${name}(${item})}`,
};

const marko: Syntax = {
  raw: (path) => `$!{${path}}`,
  html: (path) => `\${${path}}`,
  each: (path, item, body) => `<for|${item}| of=${path}>${body}</for>`,
  when: (path, body) => `<if(${path})>${body}</if>`,
  include: (name, item) => `<${name}-macro self=${item}/>`,
};

/** Svelte refuses rows that stand directly in a table, where a browser would add this element. */
const withTableBody = (html: string): string =>
  html.replace('<table>', '<table><tbody>').replace('</table>', '</tbody></table>');

export const componentPeers: Record<string, (workload: Workload) => Render> = {
  svelte(workload) {
    const { source, partials } = spell(workload, svelte);
    const snippets = Object.entries(partials).map(
      ([name, text]) => `{#snippet ${name}(self)}${text}{/snippet}`,
    );
    const text = `<script>let { data } = $props();</script>${snippets.join('')}${withTableBody(source)}`;
    const { js } = compile(text, { generate: 'server', preserveWhitespace: true });
    const page = loaded<Component<{ data: object }>>('page.js', js.code);
    return (data) => render(page, { props: { data } }).body;
  },
  marko(workload) {
    const { source, partials } = spell(workload, marko);
    const macros = Object.entries(partials).map(
      ([name, text]) => `<macro|{ self }| name="${name}-macro">${text}</macro>`,
    );
    // An attribute's value is JavaScript, so one with tags in it must be a template literal.
    const markup = (macros.join('') + source).replace(/="([^"]*\${[^"]*)"/g, '=`$1`');
    const text = `$ const { data } = input;\n${markup}`;
    const { code } = compileSync(text, join(import.meta.dirname, 'page.marko'), {
      output: 'html',
      modules: 'cjs',
      optimize: true,
    });
    const page = loaded<{ renderToString(input: object): string }>('page.cjs', code);
    return (data) => page.renderToString({ data });
  },
};
