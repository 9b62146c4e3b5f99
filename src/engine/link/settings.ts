import type { emitNoOpCall } from '../../codegen/functions/no-op-calls.js';
import type { Dialect, ParseContext, Reading } from '../../dialects/dialect.js';
import type { EscapeOptions } from '../../escape/index.js';
import type { FileKind } from '../../ir/formats.js';
import type { Body, Indent } from '../../ir/nodes.js';
import type { Limits, Program } from '../../ir/program.js';
import { member, missing } from '../../runtime/data/member.js';
import type { Filter } from '../../runtime/user-filter.js';
import type { Options, Partials } from '../options/options.js';
import { DEFAULT_READING } from '../options/reading.js';

/** Options, once they are checked and complete. */
export interface Settings extends Pick<
  ParseContext,
  'filter' | 'filterNames' | 'helper' | 'helperNames' | 'spell'
> {
  readonly dialect: Dialect;
  readonly partials: Partials | undefined;
  readonly reading: Reading;
  readonly backend: Options['backend'];
  readonly limits: Limits | undefined;
  readonly sequential?: boolean | undefined;
  /** What the output is, if a name or a config tells. */
  readonly fileKind?: FileKind | undefined;
  /** Whether `escape: 'auto'` found no format for it. */
  readonly isLeftUnescaped?: boolean;
  /** Under the option `fragment`, the part of the main template that is to run. */
  readonly selectFragment?: ((program: Program) => Program) | undefined;
  /** The last change to a program before it runs, for data whose values mean more than their type tells. */
  readonly adaptProgram?: ((program: Program) => Program) | undefined;
  /** These are set only where templates can gain by them, which keeps them out of other bundles. */
  readonly optimise?: (program: Program, isPart: boolean, longest?: number) => Program;
  readonly resolveIndent?: (indent: Indent) => Body;
  readonly emitShortcut?: typeof emitNoOpCall;
  /** Under `escape: 'auto'`, the pass that a linked program needs before it can run. */
  readonly escapeByPlace?: ((program: Program, options?: EscapeOptions) => Program) | undefined;
}

/** A dialect with few options, or none. */
export function plainSettings(
  dialect: Dialect,
  reading: Partial<Reading> = {},
  functions: Pick<Options, 'filters'> = {},
): Settings {
  return {
    dialect,
    partials: undefined,
    ...functionsIn(functions),
    reading: { ...DEFAULT_READING, ...reading },
    backend: undefined,
    limits: undefined,
  };
}

function findFunction(table: object | undefined, kind: string, name: string): Filter | undefined {
  const found = table && member(table, name);
  if (found === missing || found === undefined) return undefined;
  if (typeof found !== 'function') throw new TypeError(`the ${kind} "${name}" must be a function`);
  return found as Filter;
}

export function functionsIn({
  filters,
  helpers,
}: Pick<Options, 'filters' | 'helpers'>): Pick<
  Settings,
  'filter' | 'filterNames' | 'helper' | 'helperNames'
> {
  return {
    filter: (name) => findFunction(filters, 'filter', name),
    filterNames: () => Object.keys(filters ?? {}),
    helper: (name) => findFunction(helpers, 'helper', name),
    helperNames: () => Object.keys(helpers ?? {}),
  };
}
