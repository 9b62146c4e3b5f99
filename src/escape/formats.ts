import type { FormatName } from '../ir/formats.js';
import type { Program } from '../ir/program.js';
import type { Format } from './format.js';
import { html } from './html/index.js';

const formats: Record<FormatName, (program: Program) => Format> = {
  html: () => html,
};

export const formatNamed = (name: FormatName, program: Program): Format => formats[name](program);
