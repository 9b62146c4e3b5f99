// A stored module with the code that a hot `compile` runs.
import type { Expression } from '../../ir/expressions.js';
import type { Program } from '../../ir/program.js';
import { withOutputs } from '../../runtime/buffer/encode.js';
import { buffered } from '../../runtime/buffer/hot.js';
import type { LookupTag } from '../../runtime/slow-path.js';
import type { Source, Span } from '../../runtime/errors/span.js';
import { withWaiting } from '../../runtime/wait/buffer.js';
import { markWaits } from '../../wait/index.js';
import { partFunction, renderFunction } from '../functions/functions.js';
import { emitNoOpCall } from '../functions/no-op-calls.js';
import { ModuleScope, type Linkage } from '../functions/module-scope.js';
import { utf16, utf8 } from '../output/buffer.js';
import { strings } from '../output/strings.js';
import * as b from '../syntax/builders.js';
import { declare } from '../syntax/statements.js';
import type { StoredCode, Surroundings } from './surroundings.js';

const isConstant = ({ type }: Expression): boolean => type === 'literal' || type === 'imported';

export function fastCode(program: Program, around: Surroundings): StoredCode {
  const media = around.options.mediaFor(program);
  const { limits, sequential, lambdas, role, waitingMediaFor } = around.options;
  const { source: main, body: mainBody } = program.main;

  const source = (value: Source): b.Expression =>
    module.constant('source', value, () => around.source(value));

  const spanCode = ([home, start, end, via, trace]: Span): b.Expression =>
    b.array([
      source(home),
      b.number(start),
      b.number(end),
      via && module.at(via),
      trace && around.helper(trace),
    ]);

  const tagCode = (tag: LookupTag): b.Expression =>
    b.object(
      Object.entries(tag)
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([key, value]) => [key, key === 'at' ? spanCode(tag.at) : around.literal(value)]),
    );

  const linkage: Linkage = {
    helper: (helper) => around.helper(helper),
    imported: (imported, at) => around.imported(imported, at),
    data: (value) => module.constant('constant', value, () => around.literal(value)),
    source,
    span: (span) => module.constant('at', span, () => spanCode(span)),
    tag: (tag) => module.constant('tag', tag, () => tagCode(tag)),
    expand: ({ waiting }) =>
      lambdas &&
      module.constant('expand', waiting ?? lambdas, () => around.expander(main, source, !!waiting)),
    // On first use, since an import may not be ready while the module loads.
    once(call, code) {
      if (!call.isPure || !call.args.every(isConstant)) return undefined;
      const name = b.id(`known${module.constants.length}`);
      module.constants.push(declare('let', name));
      return b.assign(name, code, '??=');
    },
    partial: (partial, medium) => around.partial(partial, 'part' + medium.suffix),
  };

  const twin = waitingMediaFor && markWaits(program, { limits, sequential });
  const partials = new Map([...program.partials, ...(twin?.partials ?? [])]);
  const module: ModuleScope = new ModuleScope(
    { ...program, partials },
    limits,
    linkage,
    emitNoOpCall,
  );
  const formatCheck = around.formatCheck(main, () => source(main));
  module.constants.push(formatCheck);

  function renderCode(): b.Expression {
    const [join, ...fills] = media.map((medium) => renderFunction(module, program.main, medium));
    const plain = around.call(fills.length > 0 ? buffered : withOutputs, join, ...fills);
    if (!twin) return plain;
    const starts = waitingMediaFor(program).map((medium) =>
      renderFunction(module, twin.main, medium),
    );
    return around.call(withWaiting, plain, module.at(module.start), ...starts);
  }

  const render = role === 'part' ? undefined : renderCode();
  // A part cannot know how its includers print.
  const ofParts = role === 'template' ? [] : limits ? [strings] : [strings, utf8, utf16];
  const parts = ofParts.map(
    (medium) => ['part' + medium.suffix, partFunction(mainBody, module, { medium })] as const,
  );
  const functions = [...module.functions()];
  return { body: [...module.constants, ...functions], render, parts };
}
