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

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Compiled partials are reached through a global, as all three embedding engines allow. */
function embedding(id, spelling, compile) {
  return (workload) => {
    const call = (name, item) => `${id}Partials.${name}(${item})`;
    const { source, partials } = syntax.spell(workload, syntax.embedded({ ...spelling, call }));
    const compiled = (globalThis[`${id}Partials`] = {});
    for (const [name, text] of Object.entries(partials))
      compiled[name] = compile(text, 'self', compiled);
    return compile(source, 'data', compiled);
  };
}

function withSyntax(spelling, make) {
  return (workload) => make(syntax.spell(workload, spelling));
}

export const logicLess = ['hogan.js', 'wontache', 'handlebars', 'mustache.js', 'liquidjs'];

export const peers = {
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
      return eta.compile(source).bind(eta);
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
    const compile = (text) => engine.compile(text, { knownHelpersOnly: true, assumeObjects: true });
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
