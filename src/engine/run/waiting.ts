import { instantiate, instantiatePart } from '../../codegen/modules/instantiate.js';
import { pieces, waitingUtf16 } from '../../codegen/output/waiting.js';
import { interpret, interpretPart } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import { bufferingPieces } from '../../runtime/wait/buffer.js';
import { waitingOutputs, type Start, type WaitingOutputs } from '../../runtime/wait/outputs.js';
import { joinText, type Text } from '../../runtime/wait/text.js';
import { markWaits } from '../../wait/index.js';
import { lateParts, type LateParts } from '../link/late-parts.js';
import type { Settings } from '../link/settings.js';
import { compileIfBetter, optimiseFor, tiered } from './backends.js';
import { gains } from './plan.js';

export function waitingLateParts(home: string, settings: Settings): LateParts {
  const { limits, sequential } = settings;
  const late: LateParts = lateParts(home, settings, (program, expand) => {
    const marked = (given: Program): Program =>
      markWaits(given, { limits, sequential, findPart: late.findPart });
    const cold = interpretPart(marked(program), { limits, expand, join: joinText });
    const part = tiered(program, settings, cold, () =>
      instantiatePart(marked(optimiseFor(program, settings, true)), { limits, expand }, pieces),
    );
    return (...args) => part.run(...args);
  });
  return late;
}

function startOf(program: Program, settings: Settings): Start {
  const { limits, sequential } = settings;
  const { findPart, expand } = waitingLateParts(program.main.source.name, settings);
  const generate = (): Start => {
    const optimised = optimiseFor(program, settings);
    const marked = markWaits(optimised, { limits, sequential, findPart });
    const start = instantiate<Text>(marked, { limits, expand }, pieces);
    if (!gains(optimised, settings)) return start;
    return bufferingPieces(start, () =>
      instantiate<number>(marked, { limits, expand }, waitingUtf16),
    );
  };
  return (
    compileIfBetter(program, settings, generate) ??
    interpret(markWaits(program, { limits, sequential, findPart }), {
      limits,
      expand,
      join: joinText,
    })
  );
}

/** A template's `async` and `stream`. */
export const waitingOutputsOf = (program: Program, settings: Settings): WaitingOutputs =>
  waitingOutputs(startOf(program, settings), [program.main.source, 0, 0]);
