import { suggest } from '../runtime/errors/suggest.js';
import { Answer, UsageError, version } from './arguments/index.js';
import { renderCommand } from './render/index.js';
import { main } from './reporting/report.js';

const help = `Usage: flong COMMAND [OPTION...]

Commands:
  render [TEMPLATE]        Fill a template, or a folder of them, with data
  names TEMPLATE           List the names that a template reads
  build SRC... --out DIR   Precompile templates to typed JavaScript modules
  check SRC...             Find the faults in templates
  init [DIR]               Write a flong.config.json that suits the templates
  replace PACKAGE          Have a project load Flong in place of handlebars or mustache

Options:
  -h, --help               Show this, or after a command, its options
      --version            Show the version

Exit status: 0, 1 for a bad template or data, 2 for bad usage.
`;

// `render` runs in shell loops, so it must not wait for the others to load.
const commands: Readonly<Record<string, (args: string[]) => Promise<number>>> = {
  render: renderCommand,
  build: async (args) => (await import('./build/index.js')).buildCommand(args),
  names: async (args) => (await import('./names.js')).namesCommand(args),
  check: async (args) => (await import('./check/index.js')).checkCommand(args),
  init: async (args) => (await import('./init/index.js')).initCommand(args),
  replace: async (args) => (await import('./replace/index.js')).replaceCommand(args),
};

void main('flong', ([name, ...args]) => {
  if (name === undefined)
    throw new UsageError(`name a command: ${Object.keys(commands).join(', ')}`);
  if (name === '--help' || name === '-h' || name === 'help') throw new Answer(help);
  if (name === '--version') throw new Answer(version());
  if (Object.hasOwn(commands, name)) return commands[name]!(args);
  throw new UsageError(`unknown command "${name}"${suggest(name, Object.keys(commands))}`);
});
