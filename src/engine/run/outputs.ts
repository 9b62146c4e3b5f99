import { utf8 } from '../../codegen/output/buffer.js';
import { interpretOnce } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import { optimise } from '../../optimise/index.js';
import { toBytes, writeText, type Outputs } from '../../runtime/buffer/encode.js';
import { filledBytes, isBufferFree, writeFilled, type Fill } from '../../runtime/buffer/fill.js';
import type { Expand } from '../../runtime/lambdas.js';
import type { WaitingOutputs } from '../../runtime/wait/outputs.js';
import type { Settings } from '../link/settings.js';
import { fillFor, type RenderFunction } from './backends.js';
import { RENDERS_BEFORE_BUFFERING, writesAsItGoes } from './plan.js';
import { waitingOutputsOf } from './waiting.js';

/** A template's methods. Their code is generated when it is first worth it. */
export function outputsOf(
  program: Program,
  settings: Settings,
  expand: Expand | undefined,
  render: RenderFunction,
): Outputs & WaitingOutputs {
  let made: { readonly fill: Fill | undefined } | undefined;
  let streams: boolean | undefined;
  let calls = 0;
  let waiting: WaitingOutputs | undefined;
  const waitingOnce = (): WaitingOutputs => (waiting ??= waitingOutputsOf(program, settings));
  const fillOnce = (): Fill | undefined =>
    (made ??= { fill: fillFor(program, settings, expand, utf8) }).fill;

  return {
    bytes(data) {
      const fill = made ? made.fill : ++calls > RENDERS_BEFORE_BUFFERING ? fillOnce() : undefined;
      return fill && isBufferFree() ? filledBytes(fill, data) : toBytes(render(data));
    },
    async: (data, options) => waitingOnce().async(data, options),
    stream: (data, options) => waitingOnce().stream(data, options),
    write(data, onChunk) {
      if (typeof onChunk !== 'function')
        throw new TypeError('write takes the data, and then a function for the chunks');
      streams ??= settings.backend !== 'interpreter' && writesAsItGoes(optimise(program, false));
      const fill = streams && isBufferFree() ? fillOnce() : undefined;
      if (fill) writeFilled(fill, data, onChunk);
      else
        writeText(
          (emit) => interpretOnce(program, { limits: settings.limits, expand }, data, emit),
          onChunk,
        );
    },
  };
}
