import * as acorn from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as b from '../../src/codegen/syntax/builders.js';
import { printTerse } from '../../src/codegen/syntax/print-terse.js';
import { print } from '../../src/codegen/syntax/print.js';
import * as s from '../../src/codegen/syntax/statements.js';
import { runs } from '../support/arbitraries.js';

const name = fc.constantFrom('a', 'b').map(b.id);
const key = fc.oneof(fc.constantFrom('a', '__proto__', 'class'), fc.string());
const built = (builder, ...parts) => fc.tuple(...parts).map((args) => builder(...args));

const { body } = fc.letrec((tie) => {
  const [value, body] = [tie('value'), tie('body')];
  return {
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        name,
        fc
          .oneof(fc.string(), fc.double(), fc.boolean(), fc.constantFrom(null, undefined))
          .map(b.constant),
      ),
      built(b.unary, fc.constantFrom('-', '!', 'typeof'), value),
      built(b.binary, value, fc.constantFrom('+', '-', '<<', '<', '===', 'in'), value),
      built(b.logical, value, fc.constantFrom('&&', '||', '??'), value),
      built(b.choose, value, value, value),
      built(b.assign, name, value, fc.constantFrom('=', '+=')),
      built(b.increment, name),
      built(b.member, value, fc.oneof(key, fc.nat())),
      built((holder, own) => b.isNullish(b.optionalMember(holder, own)), value, key),
      built(b.call, value, value),
      built(b.sequence, value, value),
      built(b.array, fc.array(value, { maxLength: 2 })),
      built(b.object, fc.array(fc.tuple(key, value), { maxLength: 2 })),
      built(b.arrow, fc.constant([]), value),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        built(s.give, value),
        built((code) => s.block([s.declare('let', b.id('c'), code)]), value),
      ),
      built(s.when, value, body, body),
      built(s.loop, fc.constant(undefined), value, value, body),
      built(
        (own, code, last) => s.rethrowing(own, () => code, last),
        body,
        value,
        fc.option(built(s.give, value), { nil: undefined }),
      ),
    ),
    body: fc.array(tie('statement'), { maxLength: 2 }),
  };
});

const meaning = (field, value) =>
  ['start', 'end', 'shorthand'].includes(field) ? undefined : value;

const treeOf = (code) =>
  JSON.stringify(
    acorn.parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }),
    meaning,
  );

test('terse code means what the full printer makes of the same tree', () => {
  fc.assert(
    fc.property(body, (statements) => {
      expect(treeOf(printTerse(statements)), printTerse(statements)).toBe(
        treeOf(print(statements)),
      );
    }),
    runs(1000),
  );
});
