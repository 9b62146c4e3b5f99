import type { FormatName } from '../ir/formats.js';
import type { Program } from '../ir/program.js';
import { separatorsOf } from './config/csv-separators.js';
import { csv } from './config/csv.js';
import { env } from './config/env.js';
import { json } from './config/json.js';
import { formatOf } from './config/lexer.js';
import { shell } from './config/shell/index.js';
import { toml } from './config/toml.js';
import { xml } from './config/xml.js';
import { compose } from './config/yaml/compose.js';
import { yaml } from './config/yaml/index.js';
import type { Format } from './format.js';
import { html, xmlPage } from './html/index.js';

function table(program: Program, fixed?: string): Format {
  const found = separatorsOf(program);
  const hasOneColumn = found.length === 0;
  return formatOf(csv(fixed ? [fixed] : hasOneColumn ? [','] : found, hasOneColumn));
}

const formats: Record<FormatName, (program: Program) => Format> = {
  html: () => html,
  svg: () => xmlPage,
  xhtml: () => xmlPage,
  json: () => formatOf(json),
  yaml: () => formatOf(yaml),
  compose: () => formatOf(compose),
  toml: () => formatOf(toml),
  shell: () => formatOf(shell),
  xml: () => formatOf(xml),
  csv: (program) => table(program),
  tsv: (program) => table(program, '\t'),
  env: () => formatOf(env),
};

export const formatNamed = (name: FormatName, program: Program): Format => formats[name](program);
