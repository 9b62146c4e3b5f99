import { pascal } from '../../runtime/filters/case.js';
import { NOWHERE } from '../../runtime/errors/span.js';
import { Shape } from './shapes.js';

/**
 * All that may be done with one value. `firm` uses surely reach it. `loose` ones reach it only
 * if no inner scope has the name, so they allow keys but cannot constrain them.
 */
interface Uses {
  readonly firm: readonly Shape[];
  readonly loose: readonly Shape[];
}

export interface Description {
  readonly root: string;
  /** The types that `root` refers to. */
  readonly declarations: readonly string[];
}

// Past this much work, what is left is typed `unknown`: templates can combine exponentially.
const MOST_STEPS = 500_000;

/** What the declarations use themselves. */
const RESERVED = [
  'Data',
  'Primitive',
  'NoList',
  'Lambda',
  'Iterable',
  'Record',
  'Symbol',
  'Uint8Array',
];

/** TypeScript for a shape. One type for each distinct set of uses, so recursion closes by itself. */
export function describe(root: Shape, quoteKey: (key: string) => string): Description {
  const ids = new Map<Shape, number>();
  const names = new Map<string, string>();
  const queue: [name: string, uses: Uses][] = [];
  let steps = 0;

  function idsOf(shapes: readonly Shape[]): number[] {
    for (const shape of shapes) if (!ids.has(shape)) ids.set(shape, ids.size);
    return shapes.map((shape) => ids.get(shape)!).sort((x, y) => x - y);
  }

  function close({ firm: given, loose: maybe }: Uses): Uses {
    const firm = new Set(given);
    for (const shape of firm) for (const included of shape.includes) firm.add(included);
    const loose = new Set([...maybe, ...[...firm].flatMap((shape) => [...shape.inner])]);
    for (const shape of loose)
      for (const other of [...shape.includes, ...shape.inner]) loose.add(other);
    steps += firm.size + loose.size;
    return { firm: [...firm], loose: [...loose] };
  }

  const taken = new Map(RESERVED.map((name) => [name, 1]));

  function nameAfter(block: string): string {
    const word = pascal(block, NOWHERE)
      .replace(/[^A-Za-z0-9]/g, '')
      .replace(/^(?![A-Z])/, 'Item');
    const count = (taken.get(word) ?? 0) + 1;
    taken.set(word, count);
    return count === 1 ? word : `${word}_${count}`;
  }

  /** The name of the object type for these uses of the key `block`, if they limit its keys at all. */
  function fieldsType(uses: Uses, block: string): string | undefined {
    const all = [...uses.firm, ...uses.loose];
    if (all.some(({ isOpen }) => isOpen) || all.every(({ members }) => members.size === 0))
      return undefined;
    const key = `${idsOf(uses.firm).join()}/${idsOf(uses.loose).join()}`;
    if (!names.has(key)) {
      names.set(key, names.size === 0 ? 'Data' : nameAfter(block));
      queue.push([names.get(key)!, uses]);
    }
    return names.get(key);
  }

  function valueType(given: Uses, block: string): string {
    if (given.firm.length === 0 || steps > MOST_STEPS) return 'unknown';
    const uses = close(given);
    const all = [...uses.firm, ...uses.loose];
    if (uses.firm.some(({ isInteger }) => isInteger)) return 'number | bigint | null | undefined';

    // A value that opens a block may be the block's one item.
    const items = { firm: itemsOf(uses.firm), loose: itemsOf(uses.loose) };
    const opensBlock = items.firm.length + items.loose.length > 0;
    const alone = close({ firm: uses.firm, loose: [...uses.loose, ...items.loose] });
    const asItem = close({ firm: [...alone.firm, ...items.firm], loose: alone.loose });
    const choices: string[] = [];
    if (items.firm.length > 0) choices.push(`Iterable<${listItemType(items, block)}>`);
    else if (opensBlock) choices.push('Iterable<unknown>');

    if (all.some(({ isRecord }) => isRecord))
      return [...choices, 'NoList', '(Record<string, unknown> & NoList)', 'Primitive'].join(' | ');
    if (asItem.firm.some(({ isInteger }) => isInteger)) {
      return [
        ...choices.map((list) => `(${list} & object)`),
        'number | bigint | null | undefined',
      ].join(' | ');
    }
    const fields = fieldsType(asItem, block);
    if (!fields) return 'unknown';
    // `& object` admits a variable that has none of the keys, since they may all be further out.
    choices.push(opensBlock ? `(${fields} & NoList)` : `(${fields} & object)`);
    if (!hasRequired(uses.firm)) choices.push('Primitive');
    if (all.some(({ isCallable }) => isCallable)) choices.push('Lambda');
    return choices.join(' | ');
  }

  function listItemType(items: Uses, block: string): string {
    // `{{#.}}` makes lists of lists, which may recurse: their items are left untyped.
    const isNested = [...close(items).firm, ...items.loose].some(({ item }) => item);
    return isNested ? 'unknown' : valueType(items, `${block} item`);
  }

  function declare(name: string, { firm, loose }: Uses): string {
    const members = new Map<string, { firm: Shape[]; loose: Shape[] }>();
    for (const [kind, shapes] of [
      ['firm', firm],
      ['loose', loose],
    ] as const) {
      for (const [key, member] of shapes.flatMap((shape) => [...shape.members])) {
        if (!members.has(key)) members.set(key, { firm: [], loose: [] });
        members.get(key)![kind].push(member);
        steps++;
      }
    }
    const lines = Array.from(members, ([key, uses]) => {
      const mark = required.has(uses.firm[0]!) ? '' : '?';
      // Every object has these keys as far as TypeScript knows.
      const type = key in Object.prototype ? 'unknown' : valueType(uses, key);
      return `  readonly ${quoteKey(key)}${mark}: ${type};\n`;
    });
    return `interface ${name} {\n${lines.join('')}}`;
  }

  const required = requiredShapes(root);
  const hasRequired = (shapes: readonly Shape[]): boolean =>
    shapes.some(({ members }) => [...members.values()].some((member) => required.has(member)));

  const rootUses = close({ firm: [root], loose: [] });
  // Data that is itself a block's list (`{{#.}}`) has no keys to check.
  const rootName = rootUses.firm.some(({ item }) => item) ? undefined : fieldsType(rootUses, '');
  const declarations: string[] = [];
  for (const [name, uses] of queue) declarations.push(declare(name, uses));
  return { root: rootName ?? 'unknown', declarations };
}

const itemsOf = (shapes: readonly Shape[]): Shape[] => shapes.flatMap(({ item }) => item ?? []);

/** Keys that no other scope could supply: required ones of the data itself, and of those in turn. */
function requiredShapes(root: Shape): Set<Shape> {
  const required = new Set([root]);
  for (const { members } of required) {
    for (const member of members.values()) if (member.isRequired) required.add(member);
  }
  return required;
}
