import type { Binding, Call, Expression, Lookup } from '../../ir/expressions.js';
import { isItem, pathOf, startOf, type Origin } from '../../ir/names.js';
import type { Body, Node, Section } from '../../ir/nodes.js';
import { operandsOf } from '../../ir/operands.js';
import { isMissing, type Program } from '../../ir/program.js';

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
  const bound = new Map<Binding, Shape>();

  function read(body: Body, scopes: Scopes): void {
    for (const node of body) readNode(node, scopes);
  }

  function readNode(node: Node, scopes: Scopes): void {
    const [scope] = scopes;
    switch (node.type) {
      case 'text':
      case 'lineStart':
        return;
      case 'let': {
        const shape = use(node.value, scopes);
        if (node.binding) bound.set(node.binding, shape);
        return;
      }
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

  function itemAt(origin: Origin, scopes: Scopes): Shape {
    if (origin.from === 'data') return root;
    if (origin.from !== 'outerItem') return startOf(origin, { scopes, bound }) ?? new Shape();
    // The scope may be any further out, so each allows the names and none constrains them.
    const item = new Shape();
    for (const outer of scopes) outer.inner.add(item);
    return item;
  }

  /** The shape of a value. One that is not in the data gets a shape that nothing else has. */
  function use(expression: Expression, scopes: Scopes): Shape {
    if (isItem(expression)) return itemAt(pathOf(expression).origin, scopes);
    switch (expression.type) {
      case 'lookup':
        return reach(expression, scopes[0]);
      case 'member':
        return use(expression.holder, scopes).member(expression.name);
      case 'guard': {
        const value = use(expression.value, scopes);
        value.isCallable ||= expression.is === 'function';
        bound.set(expression.binding, value);
        return expression.is === 'present' ? use(expression.then, scopes) : value;
      }
      case 'choice':
        return use(expression.otherwise, scopes);
      case 'merged': {
        const merged = new Shape();
        use(expression.base, scopes).inner.add(merged);
        for (const [, value] of expression.entries) use(value, scopes).isOpen = true;
        return merged;
      }
      case 'invoke':
        return use(expression.call, scopes);
      case 'call':
        return useInCall(
          expression,
          expression.args.map((arg) => use(arg, scopes)),
        );
      default:
        for (const operand of operandsOf(expression))
          use(operand, scopes).isOpen ||= expression.type === 'fields';
        return new Shape();
    }
  }

  read(main.body, [root]);
  for (const [source, { body }] of partials) read(body, [obtain(shared, source)]);
  return root;
}

function reach(lookup: Lookup, scope: Shape): Shape {
  const { origin, steps } = pathOf(lookup);
  let shape = scope;
  if (origin.from === 'search') {
    const { name, alias, ifMissing } = origin;
    shape = scope.member(name);
    if (alias !== undefined) scope.member(alias);
    else shape.isRequired ||= ifMissing === 'error';
    // Its steps may be read from the item itself.
    scope.isOpen ||= ifMissing === 'item' && steps.length > 0;
  }
  for (const step of steps) {
    shape.isOpen ||= typeof step === 'number' && step < 0;
    shape = shape.member(`${step}`);
  }
  shape.isCallable ||= lookup.call !== undefined;
  return shape;
}

function useInCall({ means, typeRule, args }: Call, shapes: readonly Shape[]): Shape {
  const [first = new Shape()] = shapes;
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
