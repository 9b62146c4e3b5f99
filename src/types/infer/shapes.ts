import { operandsOf, type Call, type Expression, type Lookup } from '../../ir/expressions.js';
import type { Body, Node, Section } from '../../ir/nodes.js';
import { isMissing, type Program } from '../../ir/program.js';
import { impliedValue } from '../../runtime/data/scope.js';
import { failUnknown } from '../../runtime/errors/unknown-key.js';

/** What a template does with one value. */
export class Shape {
  readonly members = new Map<string, Shape>();
  /** Templates that run with this value as their innermost scope. */
  readonly includes = new Set<Shape>();
  /** Scopes opened inside this one. Any name of theirs may come from here instead. */
  readonly inner = new Set<Shape>();
  /** Present if the value opens a block: what is done with each item. */
  item: Shape | undefined;
  isRequired = false;
  isInteger = false;
  isCallable = false;
  /** Whether a loop may run over its keys. */
  isRecord = false;
  /** Whether keys may be read that the template does not name. */
  isOpen = false;

  member(name: string): Shape {
    return obtain(this.members, name);
  }
}

function obtain<Key>(shapes: Map<Key, Shape>, key: Key): Shape {
  if (!shapes.has(key)) shapes.set(key, new Shape());
  return shapes.get(key)!;
}

/** The shapes of the open scopes, innermost first. */
type Scopes = readonly [Shape, ...Shape[]];

/** The shape of a program's data. */
export function shapeOf({ main, partials }: Program): Shape {
  const root = new Shape();
  // By source for a template, and by name for all the fills of one slot.
  const shared = new Map<unknown, Shape>();

  function read(body: Body, scopes: Scopes): void {
    for (const node of body) readNode(node, scopes);
  }

  function readNode(node: Node, scopes: Scopes): void {
    const [scope] = scopes;
    switch (node.type) {
      case 'text':
      case 'lineStart':
        return;
      case 'print':
        use(node.value, scopes);
        // A function chooses what its blocks see: perhaps the current item.
        scope.isOpen ||= node.body !== undefined;
        return read([...(node.body ?? []), ...(node.otherwise ?? [])], [new Shape(), ...scopes]);
      case 'section':
        read(node.body, [itemOf(node, scopes), ...scopes]);
        return read(node.otherwise, [scope, ...scopes]);
      case 'condition':
        use(node.value, scopes);
        return read([...node.body, ...node.otherwise], scopes);
      case 'indent':
      case 'wait':
        return read(node.body, scopes);
      case 'slot':
        scope.includes.add(obtain(shared, node.name));
        return read(node.body, scopes);
      case 'provide':
        for (const fill of node.fills) read(fill.body, [obtain(shared, fill.name), ...scopes]);
        return read(node.body, scopes);
      case 'lateInclude':
      case 'include': {
        const context = node.context ? use(node.context, scopes) : scope;
        if (node.type === 'lateInclude') use(node.value, scopes);
        if (node.type === 'lateInclude') context.isOpen = true;
        else if (!isMissing(node.target)) context.includes.add(obtain(shared, node.target));
        if (node.route) context.includes.add(obtain(shared, node.name));
        for (const fill of node.fills) read(fill.body, [obtain(shared, fill.name), ...scopes]);
      }
    }
  }

  function itemOf({ value, listOf, keysOf, runsOn }: Section, scopes: Scopes): Shape {
    const shape = use(value, scopes);
    if (!listOf) return shape;
    shape.isRecord ||= keysOf !== undefined && runsOn === 'nothing';
    const item = (shape.item ??= new Shape());
    if (runsOn !== 'nothing') scopes[0].inner.add(item);
    return item;
  }

  /** The shape of a value. One that is not in the data gets a shape that nothing else has. */
  function use(expression: Expression, scopes: Scopes, held = new Shape()): Shape {
    switch (expression.type) {
      case 'lookup':
        return reach(expression, scopes[0]);
      case 'item':
      case 'parameter':
        return (
          ((expression.type === 'item' || expression.index === 0) && scopes[expression.up]) ||
          new Shape()
        );
      case 'position':
        return expression.part === 'root' ? root : new Shape();
      case 'member':
        return use(expression.holder, scopes, held).member(expression.name);
      case 'ambient':
        return expression.name === 'held' ? held : new Shape();
      case 'guard': {
        const value = use(expression.value, scopes, held);
        value.isCallable ||= expression.is === 'function';
        return expression.is === 'present' ? use(expression.then, scopes, value) : value;
      }
      case 'choice':
        if (expression.otherwise.type !== 'call' || expression.otherwise.means !== 'outerItem')
          return use(expression.otherwise, scopes, held);
        // The scope may be any further out, so each allows the names and none constrains them.
        for (const outer of scopes) outer.inner.add(held);
        return held;
      case 'merged': {
        const merged = new Shape();
        use(expression.base, scopes).inner.add(merged);
        for (const [, value] of expression.entries) use(value, scopes).isOpen = true;
        return merged;
      }
      case 'invoke':
        return use(expression.call, scopes, held);
      case 'call':
        return useInCall(
          expression,
          expression.args.map((arg) => use(arg, scopes, held)),
        );
      default:
        for (const operand of operandsOf(expression))
          use(operand, scopes, held).isOpen ||= expression.type === 'fields';
        return new Shape();
    }
  }

  read(main.body, [root]);
  for (const [source, { body }] of partials) read(body, [obtain(shared, source)]);
  return root;
}

function reach({ name, alias, path, onMissing, call }: Lookup, scope: Shape): Shape {
  let shape = name === undefined ? scope : scope.member(name);
  if (alias !== undefined) scope.member(alias);
  else if (name !== undefined) shape.isRequired ||= onMissing === failUnknown;
  // Its steps may be read from the item itself.
  scope.isOpen ||= onMissing === impliedValue && path.length > 0;
  for (const step of path) {
    shape.isOpen ||= typeof step === 'number' && step < 0;
    shape = shape.member(`${step}`);
  }
  shape.isCallable ||= call !== undefined;
  return shape;
}

function useInCall({ means, typeRule, args }: Call, shapes: readonly Shape[]): Shape {
  const [first = new Shape()] = shapes;
  if (means === 'item') return first;
  if (means === 'field' && args[1]?.type === 'literal') {
    const key = String(args[1].value);
    // A list has its items and its length without declaring them as keys.
    first.member(key).isRequired ||= !/^(\d+|length)$/.test(key);
    return first.member(key);
  }
  if (typeRule === 'hex') first.isInteger = true;
  else for (const shape of shapes) shape.isOpen = true;
  return new Shape();
}
