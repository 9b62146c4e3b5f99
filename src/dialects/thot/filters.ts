import * as runtime from '../../runtime/index.js';
import { builtin, type FilterTable } from '../shared/filters.js';

export const filters: FilterTable = new Map(
  Object.entries({
    capitalize: runtime.capitalize,
    upcase: runtime.upperCase,
    downcase: runtime.downcase,
    swapcase: runtime.swapcase,
    reverse: runtime.reverse,
    strip: runtime.trim,
    lstrip: runtime.trimStart,
    rstrip: runtime.trimEnd,
    chomp: runtime.chomp,
    chop: runtime.chop,
    chr: runtime.firstCharacter,
    squeeze: runtime.squeeze,
    succ: runtime.succ,
    next: runtime.succ,
    dump: runtime.dump,
    inspect: runtime.inspect,
    unicode_normalize: runtime.normalize,
    to_s: runtime.sameText,
  }).map(([name, apply]) => [name, builtin(apply)]),
);
