// What a place in a script demands of a value, beyond the right quotes.
import type { Hindsight, ValueSite } from '../../format.js';
import { assignedIn, hasOpenRange, unquoted, variableNamed, type Command } from './command.js';
import { openInCommand, type Shell } from './state.js';

/**
 * From the weakest to the strongest. `inert` text is quoted, but Bash may read it again as a name
 * or as an array. The others are printed bare, since quotes would break them or would not help.
 */
export const demands = [
  'descriptor',
  'inert',
  'home',
  'default',
  'pattern',
  'range',
  'name',
  'number',
] as const;

export type Demand = (typeof demands)[number];

const builtInIntegers = /^(S?RANDOM|OPTIND|HISTCMD)$/;

function hasAttribute(
  command: Command,
  name: string,
  attribute: string,
  hindsight: Hindsight,
): boolean {
  return (
    command.attributes.includes(attribute) ||
    hindsight.knows(variableNamed(name), attribute) ||
    (attribute === 'i' && builtInIntegers.test(name))
  );
}

function ofSubscript(shell: Shell, hindsight: Hindsight): Demand {
  const { command } = shell;
  const name = command.word || command.variable;
  const isOfWord = openInCommand(shell)[0] === '[';
  // That of an associative array is a key.
  return isOfWord && hasAttribute(command, name, 'A', hindsight) ? 'inert' : 'number';
}

function ofAssignment(command: Command, name: string, hindsight: Hindsight): Demand | undefined {
  const has = (attribute: string): boolean => hasAttribute(command, name, attribute, hindsight);
  if (has('i')) return 'number';
  // Bash expands a prompt each time it shows it.
  if (/^PS[0-4]$/.test(name)) return 'inert';
  return has('n') || (command.role === 'declare' && (has('a') || has('A'))) ? 'inert' : undefined;
}

function ofCommand(command: Command, hindsight: Hindsight): Demand | undefined {
  const { role, operand, word, variable } = command;
  const assigned = role === 'items' ? variable : assignedIn(command);
  if (operand === 'text') return undefined;
  if (role === 'let' || operand === 'number') return 'number';
  if (role === '[[' && hindsight.knows(hindsight.here, 'a number')) return 'number';
  if (assigned !== undefined) return ofAssignment(command, assigned, hindsight);
  if (role === 'function' || role === 'for') return 'name';
  if ((role === 'start' || role === 'declare') && hindsight.knows(hindsight.here, 'a name'))
    return 'name';
  const namesVariable = operand === 'variable' || /^(read|unset|declare)$/.test(role);
  if (!namesVariable) return undefined;
  return /\[[^\]]*$/.test(unquoted(word)) ? 'number' : 'inert';
}

export function demandAt(
  shell: Shell,
  { hindsight, value, next = '' }: ValueSite,
): Demand | undefined {
  const { pending, command } = shell;
  const contexts = openInCommand(shell);
  if (pending === '>&' || contexts.includes('((') || contexts.includes('${:')) return 'number';
  if (contexts.includes('[')) return ofSubscript(shell, hindsight);
  // There, shells differ on quotes within `${…}`.
  if (contexts.includes('document'))
    return contexts.includes('${%') ? 'pattern' : contexts.includes('${:-') ? 'default' : undefined;
  const own = ofCommand(command, hindsight);
  if (own || contexts.length > 0) return own;
  if (hasOpenRange(command.word) && hindsight.knows(hindsight.here, 'in a range')) return 'range';
  const startsCommand = command.role === 'start' && command.word === '' && !command.operand;
  if (startsCommand && value.quotedFor !== 'shell' && /^[<>]/.test(next)) return 'descriptor';
  return /(^|=)~$/.test(command.word) ? 'home' : undefined;
}
