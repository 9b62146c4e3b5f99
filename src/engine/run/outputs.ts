import { utf8 } from '../../codegen/output/buffer.js';
import { interpretOnce } from '../../interpret/index.js';
import type { Program } from '../../ir/program.js';
import { toBytes, writeText, type Outputs } from '../../runtime/buffer/encode.js';
import {
  writtenBytes,
  isBufferFree,
  writeChunks,
  type BufferWriter,
} from '../../runtime/buffer/writer.js';
import type { Expand } from '../../runtime/lambdas.js';
import type { WaitingOutputs } from '../../runtime/wait/outputs.js';
import type { Settings } from '../link/settings.js';
import { optimiseFor, writerFor, type RenderFunction } from './backends.js';
import { RENDERS_BEFORE_BUFFERING, writesAsItGoes } from './plan.js';
import { waitingOutputsOf } from './waiting.js';

/** A template's methods. Their code is generated when it is first worth it. */
export function outputsOf(
  program: Program,
  settings: Settings,
  expand: Expand | undefined,
  render: RenderFunction,
): Outputs & WaitingOutputs {
  let made: { readonly writer: BufferWriter | undefined } | undefined;
  let streams: boolean | undefined;
  let calls = 0;
  let waiting: WaitingOutputs | undefined;
  const waitingOnce = (): WaitingOutputs => (waiting ??= waitingOutputsOf(program, settings));
  const fillOnce = (): BufferWriter | undefined =>
    (made ??= { writer: writerFor(program, settings, expand, utf8) }).writer;

  return {
    bytes(data) {
      const writer = made
        ? made.writer
        : ++calls > RENDERS_BEFORE_BUFFERING
          ? fillOnce()
          : undefined;
      return writer && isBufferFree() ? writtenBytes(writer, data) : toBytes(render(data));
    },
    async: (data, options) => waitingOnce().async(data, options),
    stream: (data, options) => waitingOnce().stream(data, options),
    write(data, onChunk) {
      if (typeof onChunk !== 'function')
        throw new TypeError('write takes the data, and then a function for the chunks');
      streams ??=
        settings.backend !== 'interpreter' &&
        writesAsItGoes(optimiseFor(program, { ...settings, limits: undefined }));
      const writer = streams && isBufferFree() ? fillOnce() : undefined;
      if (writer) writeChunks(writer, data, onChunk);
      else
        writeText(
          (emit) => interpretOnce(program, { limits: settings.limits, expand }, data, emit),
          onChunk,
        );
    },
  };
}
