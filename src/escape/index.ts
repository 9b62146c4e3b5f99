// Escaping by place: a pass from IR to IR that gives each value the escape for where it stands.
import type { FormatName } from '../ir/formats.js';
import { targetsOf } from '../ir/includes.js';
import type { Body, Node } from '../ir/nodes.js';
import type { Program, LinkedTemplate } from '../ir/program.js';
import { walk } from '../ir/walk.js';
import type { Source, Span } from '../runtime/errors/span.js';
import { addIncludes, type TemplateError } from '../runtime/errors/template-error.js';
import { explain } from '../runtime/parts.js';
import type { Risk } from './format.js';
import { formatNamed } from './formats.js';
import { checkEndsPlain } from './includes.js';
import { OUTERMOST, Pass } from './pass.js';
import { walkBody } from './walk.js';

export interface EscapeOptions {
  /** Whether the program was found while rendering, so that its includer is not known. */
  readonly isLate?: boolean;
  /** Takes each refusal. Without it, the first is thrown. */
  readonly report?: (error: TemplateError) => void;
}

export function escapeByPlace(
  program: Program,
  name: FormatName,
  options: EscapeOptions = {},
): Program {
  const pass = new Pass(formatNamed(name, program), program, options.isLate ?? false);
  const main = { ...program.main, body: walkMain(pass) };
  const partials = new Map<Source, LinkedTemplate>();

  // Only now is it known which walks count: some were tried from states that proved wrong.
  const reached: [Body, Span[]][] = [[main.body, []]];
  for (const [body, includers] of reached) {
    walk(body, (node) => {
      const error = pass.errors.get(node)?.();
      if (error) {
        for (const at of includers) addIncludes(error, at);
        if (!options.report) throw error;
        options.report(error);
      }
      for (const target of targetsOf(node)) {
        if (partials.has(target)) continue;
        partials.set(target, pass.partials.get(target)!);
        reached.push([
          partials.get(target)!.body,
          [node.span, ...includers.slice(0, MOST_INCLUDERS)],
        ]);
      }
    });
  }
  return { main, partials };
}

const MOST_INCLUDERS = 20;

/** The value tags of a page whose place escaping for HTML text does not protect. */
export function risksIn(program: Program): ReadonlyMap<Node, Risk> {
  const pass = new Pass(formatNamed('html', program), program, false);
  walkMain(pass);
  return pass.risks;
}

function walkMain(pass: Pass): Body {
  const { source, body } = pass.program.main;
  const end: Node = { type: 'lineStart', span: [source, source.text.length, source.text.length] };
  try {
    return pass.untilSettled(() => {
      const walked = walkBody(pass, body, [pass.format.start], OUTERMOST);
      if (!pass.isLate) return walked.nodes;
      return pass.attempt(end, walked.end, () => checkEndsPlain(pass, walked)).nodes;
    });
  } catch (error) {
    throw explain(error, [source, 0, 0]);
  }
}
