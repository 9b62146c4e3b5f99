import { expect, test } from 'vitest';
import * as b from '../../src/codegen/syntax/builders.js';
import { print } from '../../src/codegen/syntax/print.js';
import { give } from '../../src/codegen/syntax/statements.js';

const valueOf = (expression) => new Function(print([give(expression)]))();

test.each(['a b', 'a;b', '1a', '', 'class', 'eval'])('%j is no variable', (name) => {
  expect(() => b.id(name)).toThrow(TypeError);
});

test.each([NaN, Infinity, 1.5])('%d is no constant', (value) => {
  expect(() => b.number(value)).toThrow(TypeError);
});

test('a negative number survives negation', () => {
  expect(valueOf(b.unary('-', b.number(-1)))).toBe(1);
});

test('any text is a key, and no key sets the prototype', () => {
  const object = b.object([
    ['a b', b.number(1)],
    ['__proto__', b.number(2)],
  ]);
  expect(Object.keys(valueOf(object))).toEqual(['a b', '__proto__']);
  expect(valueOf(b.member(object, 'a b'))).toBe(1);
});
