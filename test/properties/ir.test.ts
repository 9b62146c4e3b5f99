// Every back end is held to the interpreter on random IR, so that none relies on a dialect's habits.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { utf16, utf8 } from '../../src/codegen/output/buffer.js';
import { emitModule } from '../../src/engine/ahead/precompile.js';
import { link } from '../../src/engine/link/link.js';
import { plainSettings } from '../../src/engine/link/settings.js';
import { writerFor } from '../../src/engine/run/backends.js';
import { compileSource } from '../../src/engine/run/compile.js';
import { TemplateError } from '../../src/index.js';
import { optimise } from '../../src/optimise/index.js';
import { writtenBytes, writtenText } from '../../src/runtime/buffer/writer.js';
import { jsonData, runs } from '../support/arbitraries.js';
import { delayer, dice } from '../support/delays.js';
import { dialectOf, plans } from '../support/ir-arbitraries.js';
import { loadModule, streamed, written } from '../support/ways.js';

const source = { name: 'main', text: 'main' };

function backEndsFor(plan, more = {}) {
  const settings = {
    ...plainSettings(dialectOf(plan)),
    partials: { partial: 'partial' },
    optimise,
    ...more,
  };
  const layout = { nameOf: ({ name }) => name, pathOf: ({ name }) => name };
  const stored = (options) =>
    loadModule(
      emitModule(link(source, settings), settings, { format: 'cjs', ...options }, layout).code,
    );
  return {
    interpreted: compileSource(source, { ...settings, backend: 'interpreter' }),
    compiled: compileSource(source, { ...settings, backend: 'compiler' }),
    stored,
    writer: (medium) => writerFor(link(source, settings), settings, undefined, medium),
  };
}

async function outcome(work) {
  try {
    const result = await work();
    return typeof result === 'string' ? result : `${Buffer.from(result)}`;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { failed: error.code };
  }
}

const limits = fc.constantFrom(undefined, { output: 1_000_000, iterations: 1_000_000 });

test('all plain back ends agree', async () => {
  await fc.assert(
    fc.asyncProperty(plans, jsonData, limits, async (plan, data, limits) => {
      const { interpreted, compiled, stored, writer } = backEndsFor(plan, { limits });
      const [wide, narrow] = [writer(utf16), writer(utf8)];
      const others = {
        compiled,
        written: (given) => written(compiled, given),
        small: stored({ optimize: 'size' }),
        fast: stored({ optimize: 'speed' }),
        ...(wide && { wide: (given) => writtenText(wide, given) }),
        ...(narrow && { narrow: (given) => writtenBytes(narrow, given) }),
      };
      const expected = await outcome(() => interpreted(data));
      for (const [name, render] of Object.entries(others))
        expect(await outcome(() => render(data)), name).toEqual(expected);
    }),
    runs(400),
  );
});

test('all waiting back ends agree with a plain render of the awaited data', async () => {
  await fc.assert(
    fc.asyncProperty(plans, jsonData, dice, fc.boolean(), async (plan, data, rolls, sequential) => {
      const { interpreted, compiled, stored } = backEndsFor(plan, { sequential });
      const expected = await outcome(() => interpreted(data));
      const late = () => delayer(rolls).scattered(data, false);
      const others = { interpreted, compiled, stored: stored({ async: true }) };
      for (const [name, template] of Object.entries(others)) {
        expect(await outcome(() => template.async(late())), name).toEqual(expected);
        expect(await outcome(() => streamed(template.stream(late()))), name).toEqual(expected);
      }
    }),
    runs(300),
  );
});

test('a search sees the keys of a context that has not been merged yet', () => {
  const plan = {
    main: [['include', ['item', 0], ['literal', 'inner'], null]],
    partial: [['print', ['lookup', 'a', []], false]],
  };
  expect(backEndsFor(plan).compiled({ a: 'outer' })).toBe('inner');
});

test('a binding is read past the end of the function that it was made in', async () => {
  const run = Array(200).fill(['print', ['binding', 1], false]);
  const lets = ['a', 'b', 'list'].map((name) => ['let', ['lookup', name, []]]);
  const main = lets.flatMap((each) => [each, ...run]);
  const { interpreted, compiled, stored } = backEndsFor({ main });
  const data = { a: 'a', b: 'b', list: 'c' };
  const expected = 'a'.repeat(400) + 'b'.repeat(200);
  for (const render of [interpreted, compiled, stored({ optimize: 'size' })])
    expect(render(data)).toBe(expected);
  expect(await compiled.async({ ...data, b: Promise.resolve('b') })).toBe(expected);
});
