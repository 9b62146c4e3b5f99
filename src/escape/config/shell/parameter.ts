// The inside of `${…}`.
import {
  close,
  contextOf,
  isInQuotedText,
  open,
  openInCommand,
  replace,
  UNKNOWN,
  withPending,
  type Shell,
} from './state.js';

/** Up to the operator. The special parameters, such as `@`, have names of one character. */
export function stepInName(shell: Shell, character: string): Shell {
  const { pending } = shell;
  if (character === '}') return close(shell);
  if (contextOf(shell) === '${')
    return /[!#]/.test(character) && pending === ''
      ? withPending(shell, character)
      : replace(shell, '${a');
  if (/[-=+?]/.test(character)) return replace(shell, '${:-');
  if (character === ':') return withPending(shell, ':');
  if (/[%#/^,]/.test(character)) return replace(shell, '${%');
  return character === '[' ? open(shell, '[') : shell;
}

/** After the operator, at a character that starts no expansion. */
export function stepInOperand(shell: Shell, character: string): Shell {
  // Shells differ on whether these count between such quotes.
  if (contextOf(shell) === '"\'')
    return character === "'"
      ? close(shell)
      : /["}]/.test(character)
        ? UNKNOWN
        : withPending(shell, '');
  if (character === '}') return close(shell);
  if (character === '"') return open(shell, character);
  if (character !== "'") return withPending(shell, '');
  if (!isInQuotedText(shell) || contextOf(shell) === '${%') return open(shell, character);
  return openInCommand(shell).includes('${%') ? UNKNOWN : open(shell, '"\'');
}
