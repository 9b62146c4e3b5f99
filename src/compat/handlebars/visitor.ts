import { isScoped, isSimple } from '../../dialects/handlebars/lower/paths.js';
import type { Path } from '../../dialects/handlebars/syntax/tree.js';
import { Exception } from './exception.js';
import type { ICompiler, SyntaxNode } from './types.js';

/** Each type's children, in the order of their visits. A `!` marks one that cannot be removed. */
const children = {
  Program: 'body',
  MustacheStatement: 'path! params hash',
  Decorator: 'path! params hash',
  BlockStatement: 'path! params hash program inverse',
  DecoratorBlock: 'path! params hash program inverse',
  PartialStatement: 'name! params hash',
  PartialBlockStatement: 'name! params hash program',
  SubExpression: 'path! params hash',
  Hash: 'pairs',
  HashPair: 'value!',
  ContentStatement: '',
  CommentStatement: '',
  PathExpression: '',
  StringLiteral: '',
  NumberLiteral: '',
  BooleanLiteral: '',
  UndefinedLiteral: '',
  NullLiteral: '',
};

type NodeType = keyof typeof children;

/* eslint-disable @typescript-eslint/no-explicit-any -- a visitor's method takes its own type of node */
/** Walks a tree. While `mutating`, what a method returns replaces its node, and `false` removes it. */
export interface Visitor extends ICompiler {
  mutating: boolean;
  parents: SyntaxNode[];
  current: SyntaxNode | undefined;
  HashPair(node: any): unknown;
  acceptKey(node: any, name: string | number): void;
  acceptRequired(node: any, name: string): void;
  acceptArray(nodes: any[]): void;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

// Not a class, since programs subclass it with `Visitor.call(this)` too.
export const Visitor = function (this: Visitor) {
  this.parents = [];
} as unknown as { new (): Visitor; prototype: Visitor };

const walking: Pick<
  Visitor,
  'mutating' | 'accept' | 'acceptKey' | 'acceptRequired' | 'acceptArray'
> &
  ThisType<Visitor> = {
  mutating: false,
  accept(node: SyntaxNode | undefined) {
    if (!node) return undefined;
    const type = node.type as NodeType;
    if (!this[type]) throw new Exception(`Unknown type: ${type}`, node as object);
    const outer = this.current;
    if (outer) this.parents.unshift(outer);
    this.current = node;
    const result = this[type](node);
    this.current = this.parents.shift();
    if (result || !this.mutating) return result;
    return result === false ? undefined : node;
  },
  acceptKey(node: SyntaxNode, name) {
    const result = this.accept(node[name]) as SyntaxNode | undefined;
    if (!this.mutating) return;
    if (result && !Object.hasOwn(children, result.type))
      throw new Exception(
        `Unexpected node type "${result.type}" found when accepting ${name} on ${node.type}`,
      );
    node[name] = result;
  },
  acceptRequired(node: SyntaxNode, name) {
    this.acceptKey(node, name);
    if (!node[name]) throw new Exception(`${node.type} requires ${name}`);
  },
  acceptArray(nodes) {
    for (let index = 0, left = nodes.length; left > 0; left--) {
      this.acceptKey(nodes, index);
      if (nodes[index]) index++;
      else nodes.splice(index, 1);
    }
  },
};

Object.assign(Visitor.prototype, walking);

for (const [type, fields] of Object.entries(children)) {
  Visitor.prototype[type as NodeType] = function (this: Visitor, node: SyntaxNode) {
    for (const field of fields.match(/\S+/g) ?? []) {
      if (field.endsWith('!')) this.acceptRequired(node, field.slice(0, -1));
      else if (Array.isArray(node[field])) this.acceptArray(node[field]);
      else this.acceptKey(node, field);
    }
  };
}

export const AST = {
  helpers: {
    helperExpression: ({ type, params, hash }: SyntaxNode): boolean =>
      type === 'SubExpression' ||
      (/^(Mustache|Block)Statement$/.test(type) && Boolean((params as unknown[])?.length || hash)),
    scopedId: (path: SyntaxNode): boolean => isScoped(path as unknown as Path),
    simpleId: (path: SyntaxNode): boolean => isSimple({ depth: 0, ...path } as unknown as Path),
  },
};
