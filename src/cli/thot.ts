import { readVariables } from '../compat/thot/varfiles.js';
import { thot } from '../dialects/thot/index.js';
import { link } from '../engine/link/link.js';
import { plainSettings } from '../engine/link/settings.js';
import { interpret } from '../interpret/index.js';
import { isFile } from '../node/folder.js';
import { readSource } from '../node/text/read.js';
import { writeStandardOutput } from '../node/output/descriptors.js';
import { checkEncoding, readArguments } from './arguments/index.js';
import { complain, main } from './reporting/report.js';

const help = `Usage: thot [OPTION...] [FILE...]

Renders Thot templates, joined, or standard input. Variables come from ~/.thot.env,
./.thot.env and the named files; later ones win.

  -f, --env-var-file FILE  A variables file
      --environment NAME   The section to use in each file (default: development)
  -e FILE_OR_NAME          A file, if it exists or has "." or "/" in it; else an environment
      --allow-missing      Print nothing for a token with no value and no default
      --encoding LABEL     For files that are not Unicode, such as windows-1252
  -v, --verbose            Report what is read, on standard error
  -d, --debug              As -v, with the names of the variables
      --no-verbose, --no-debug  Turn those off again
  -h, --help               Show this
      --version            Show the version
`;

const flags = {
  e: { type: 'string', short: 'e', multiple: true },
  'env-var-file': { type: 'string', short: 'f', multiple: true },
  environment: { type: 'string' },
  'allow-missing': { type: 'boolean' },
  encoding: { type: 'string' },
  verbose: { type: 'boolean', short: 'v' },
  debug: { type: 'boolean', short: 'd' },
} as const;

const namesFile = (word: string): boolean => /[./]/.test(word) || isFile(word);

void main('thot', (args) => {
  const { values, positionals } = readArguments(args, flags, help);
  const encoding = checkEncoding(values.encoding);
  const words = values.e ?? [];
  const report = (line: string): void => {
    if (values.verbose || values.debug) complain(`thot: ${line}\n`);
  };

  const { data, environment, files } = readVariables(
    [...words.filter(namesFile), ...(values['env-var-file'] ?? [])],
    {
      environment: values.environment ?? words.findLast((word) => !namesFile(word)),
      encoding,
    },
    // As tokens are written.
    'toUpperCase',
  );
  report(`environment: ${environment}`);
  report(`variables from: ${files.join(', ') || 'no file'}`);
  // Values are often secrets, and standard error is often logged.
  if (values.debug) report(`variables: ${Object.keys(data).join(', ')}`);

  const settings = plainSettings(thot, { strict: !values['allow-missing'] });
  const rendered = (positionals.length > 0 ? positionals : ['-']).map((path) => {
    const source = readSource(path, encoding);
    report(`rendering ${source.name}`);
    // Each tag runs once, so generating code could only cost time.
    return interpret(link(source, settings), { limits: undefined, expand: undefined })(data);
  });
  const text = rendered.join('');
  writeStandardOutput(text.endsWith('\n') ? text : text + '\n');
  return 0;
});
