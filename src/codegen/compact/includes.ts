import type { Fill, Include, LateInclude, Margin, Provide, Slot } from '../../ir/nodes.js';
import { depthAdded, isMissing } from '../../ir/program.js';
import { filled, include, includeNamed } from '../../runtime/compact/calls.js';
import type { IncludeRules } from '../../runtime/compact/tags.js';
import { findFill } from '../../runtime/parts.js';
import type { Source } from '../../runtime/errors/span.js';
import * as b from '../syntax/builders.js';
import { block, declare, run, when } from '../syntax/statements.js';
import { printing, statementsOf } from './body.js';
import { locals, onOut, type Site } from './frame.js';
import { functionCode, valueCode } from './values.js';

const marginRules = ({ inherits, text }: Margin): IncludeRules => ({
  inherits,
  margin: text || undefined,
});

function fillsCode(fills: readonly Fill[], site: Site): b.Expression {
  const pairs = fills.map(({ name, body }) =>
    b.array([b.string(name), functionCode(body, `${name.slice(0, 30)} fill`, site)]),
  );
  // The fills learn their source from a tag.
  site.index();
  return site.call(filled, b.array(pairs), locals.out);
}

export function includeCode(node: Include | LateInclude, site: Site): b.Expression {
  const { module } = site.frame;
  const { route, name, fills, context, required } = node;
  if (node.type === 'include' && isMissing(node.target) && !route && !required) return b.string('');
  const isFlat = depthAdded(node, module.program, module.around.options.limits) === 0;
  const rules = { route, isFlat, ...marginRules(node.margin) };
  const slots = fills.length > 0 ? fillsCode(fills, site) : undefined;
  const given = context
    ? [slots ?? onOut('slots'), valueCode(context, site)]
    : slots
      ? [slots]
      : [];

  if (node.type === 'lateInclude') {
    const args = [
      module.finderOf(node.among as ReadonlyMap<string, Source>),
      valueCode(node.value, site),
    ];
    return site.tagged(
      includeNamed,
      args,
      { name: required && !route ? name : undefined, ...rules },
      ...given,
    );
  }
  const { target } = node;
  return isMissing(target)
    ? site.tagged(include, [b.absent], { name, hint: target.hint, ...rules }, ...given)
    : site.tagged(include, [module.partOf(target)], { name: route && name, ...rules }, ...given);
}

export function slotStatements({ name, margin, body }: Slot, site: Site): b.Statement[] {
  const { frame } = site;
  const fill = frame.module.around.names.local(name, frame.inSight);
  frame.inSight.add(fill.name);
  const text = site.tagged(include, [fill], { isFlat: true, ...marginRules(margin) });
  return [
    declare('const', fill, site.call(findFill, onOut('slots'), b.string(name))),
    when(fill, [printing([text])], statementsOf(body, frame)),
  ];
}

export function provideStatements({ fills, body }: Provide, site: Site): b.Statement[] {
  const slots = onOut('slots');
  const provide = run(b.assign(slots, fillsCode(fills, site)));
  return [
    provide,
    block(statementsOf(body, site.frame)),
    run(b.assign(slots, b.member(slots, 'outer'))),
  ];
}
