import original from 'handlebars';
import { expect, test } from 'vitest';
import ours from '../../src/compat/handlebars/index.js';
import {
  hasSpec,
  holdsInOriginal,
  parserCases,
  renderCases,
  revived,
  runCase,
} from '../support/handlebars-spec.js';
import { thrownBy } from '../support/ways.js';

if (!hasSpec)
  test.skip('the Handlebars spec needs its JSON files: set HANDLEBARS_SPEC to their folder', () => {});

const cases = renderCases.filter((each) => holdsInOriginal(each, original));

test.each(cases)('$name', (each) => {
  if (each.exception) {
    const { message } = thrownBy(() => runCase(each, original));
    // The engine words a TypeError, and a parse error goes on in Flong's words.
    const wanted = /^Cannot |^Lexical |not a function/.test(message)
      ? ''
      : message.replace(/^(Parse error on line \d+)[^]*/, '$1');
    expect(thrownBy(() => runCase(each, ours)).message).toContain(wanted);
    return;
  }
  const engine = ours.create();
  const { template, compileOptions } = each;
  const specification = new Function(`return ${engine.precompile(template, compileOptions)}`)();
  const compiled = engine.compile(template, compileOptions);
  // Past sixteen renders, it runs generated code.
  for (const render of [engine.template(specification), ...Array(18).fill(compiled)]) {
    const { data, helpers, partials, runtimeOptions } = revived(each, engine);
    expect(render(data, { helpers, partials, ...runtimeOptions })).toBe(each.expected);
  }
});

test.each(parserCases)('$name', ({ template, exception }) => {
  if (exception) expect(() => ours.parse(template)).toThrow();
  else expect(ours.parse(template)).toEqual(original.parse(template));
});
