import type { Body, Node, Print } from '../ir/nodes.js';
import { isMissing, type Program } from '../ir/program.js';
import type { Lookup } from '../ir/values.js';
import { hex } from '../runtime/filters/code.js';
import { memberOf } from '../runtime/filters/collections.js';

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

/** The shape of a program's data. */
export function shapeOf({ main, partials }: Program): Shape {
  // By source for a template, and by name for all the fills of one slot.
  const shared = new Map<unknown, Shape>();

  function read(body: Body, scope: Shape): void {
    for (const node of body) readNode(node, scope);
  }

  function readNode(node: Node, scope: Shape): void {
    switch (node.type) {
      case 'text':
      case 'lineStart':
        return;
      case 'print':
        return readPrint(node, scope);
      case 'section': {
        const item = (reach(node.value, scope).item ??= new Shape());
        scope.inner.add(item);
        return read(node.body, item);
      }
      case 'inverted':
        reach(node.value, scope);
        return read(node.body, scope);
      case 'mark':
      case 'wrap':
        return read(node.body, scope);
      case 'slot':
        scope.includes.add(obtain(shared, node.name));
        return read(node.body, scope);
      case 'lateInclude':
      case 'include':
        if (node.type === 'lateInclude') scope.isOpen = true;
        else if (!isMissing(node.target)) scope.includes.add(obtain(shared, node.target));
        for (const fill of node.fills) read(fill.body, obtain(shared, fill.name));
    }
  }

  const root = new Shape();
  read(main.body, root);
  for (const [source, { body }] of partials) read(body, obtain(shared, source));
  return root;
}

function reach({ name, alias, path, onMissing, call }: Lookup, scope: Shape): Shape {
  let shape = name === undefined ? scope : scope.member(name);
  if (alias !== undefined) scope.member(alias);
  else if (name !== undefined) shape.isRequired ||= onMissing !== undefined;
  for (const step of path) {
    shape.isOpen ||= typeof step === 'number' && step < 0;
    shape = shape.member(`${step}`);
  }
  shape.isCallable ||= call !== undefined;
  return shape;
}

function readPrint({ value, stages }: Print, scope: Shape): void {
  let shape = reach(value, scope);
  // Only the first filter that is no member access sees the value itself.
  for (const filter of stages.flatMap(({ filters }) => filters)) {
    if (filter.apply === memberOf) {
      const key = String(filter.args[0]);
      shape = shape.member(key);
      // A list has its items and its length without declaring them as keys.
      shape.isRequired ||= !/^(\d+|length)$/.test(key);
      continue;
    }
    if (filter.apply === hex) shape.isInteger = true;
    else if (filter.takes === 'value') shape.isOpen = true;
    return;
  }
}
