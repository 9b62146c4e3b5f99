// Each peer in its fastest documented mode: compiled ahead, without `with`, debugging or trimming.
import artTemplate from 'art-template';
import doT from 'dot';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import Hogan from 'hogan.js';
import { Liquid } from 'liquidjs';
import Mustache from 'mustache';
import wontache from 'wontache';
import * as syntax from './syntax.js';
import type { Workload } from './workload.js';

type Render = (data: object) => string;
type Prepare = (workload: Workload) => Render;
type Compile = (source: string, root: string, partials: Record<string, Render>) => Render;

const mapValues = <Value>(
  object: Record<string, string>,
  change: (text: string) => Value,
): Record<string, Value> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Compiled partials are reached through a global, as all three embedding engines allow. */
function embedding(id: string, spelling: syntax.Embedding, compile: Compile): Prepare {
  return (workload) => {
    const call = (name: string, item: string): string => `${id}Partials.${name}(${item})`;
    const { source, partials } = syntax.spell(workload, syntax.embedded(spelling, call));
    const compiled: Record<string, Render> = {};
    Object.assign(globalThis, { [`${id}Partials`]: compiled });
    for (const [name, text] of Object.entries(partials))
      compiled[name] = compile(text, 'self', compiled);
    return compile(source, 'data', compiled);
  };
}

function withSyntax(spelling: syntax.Syntax, make: (spelt: syntax.Spelt) => Render): Prepare {
  return (workload) => make(syntax.spell(workload, spelling));
}

export const logicLess = ['hogan.js', 'wontache', 'handlebars', 'mustache.js', 'liquidjs'];

export const peers: Record<string, Prepare> = {
  'art-template': embedding(
    'art',
    {
      raw: (code) => `<%- ${code} %>`,
      html: (code) => `<%= ${code} %>`,
      code: (code) => `<% ${code} %>`,
    },
    (source, root, artPartials) => {
      const options = {
        minimize: false,
        debug: false,
        compileDebug: false,
        imports: { ...artTemplate.defaults.imports, artPartials },
      };
      return artTemplate.compile(
        source.replace(new RegExp(`\\b${root}\\.`, 'g'), '$$data.'),
        options,
      );
    },
  ),
  eta: embedding(
    'eta',
    {
      raw: (code) => `<%~ ${code} %>`,
      html: (code) => `<%= ${code} %>`,
      code: (code) => `<% ${code} %>`,
    },
    (source, varName) => {
      const eta = new Eta({ varName, autoTrim: false });
      return eta.compile(source).bind(eta) as Render;
    },
  ),
  doT: embedding(
    'dot',
    {
      raw: (code) => `{{=${code}}}`,
      html: (code) => `{{!${code}}}`,
      code: (code) => `{{ ${code} }}`,
    },
    (source, varname) => doT.template(source, { ...doT.templateSettings, varname, strip: false }),
  ),
  'hogan.js': withSyntax(syntax.mustache, ({ source, partials }) => {
    const [template, compiled] = [
      Hogan.compile(source),
      mapValues(partials, (text) => Hogan.compile(text)),
    ];
    return (data) => template.render(data, compiled);
  }),
  wontache: withSyntax(syntax.mustache, ({ source, partials }) => {
    const [template, options] = [
      wontache(source),
      { partials: mapValues(partials, (text) => wontache(text)) },
    ];
    return (data) => template(data, options);
  }),
  handlebars: withSyntax(syntax.handlebars, ({ source, partials }) => {
    const engine = Handlebars.create();
    const compile = (text: string): Render =>
      engine.compile(text, { knownHelpersOnly: true, assumeObjects: true });
    engine.registerPartial(mapValues(partials, compile));
    return compile(source);
  }),
  'mustache.js': withSyntax(
    syntax.mustache,
    ({ source, partials }) =>
      (data) =>
        Mustache.render(source, data, partials),
  ),
  liquidjs: withSyntax(syntax.liquid, ({ source, partials }) => {
    const engine = new Liquid({ templates: partials, cache: true });
    const template = engine.parse(source);
    return (data) => engine.renderSync(template, { data });
  }),
};
